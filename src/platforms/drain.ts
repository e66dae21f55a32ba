// Drains the outbox for one destination, at that destination's pace.
import { setTimeout as sleep } from 'node:timers/promises';
import { ifReadyWithin } from '../chat/timing.js';
import type { Arrival, Outbox, Taken } from '../course/record/outbox.js';
import { describeError, log } from '../log.js';
import type { Failure } from './sender.js';

/** The way to one destination. */
export interface Outlet<Item extends Taken> {
  perSecond: number;
  /** The most that may be under way together, if the pace alone would allow more. */
  atOnce?: number;
  take(now: number, most: number): Item[] | Promise<Item[]>;
  send(item: Item): Promise<Arrival>;
  explain(error: unknown, item: Item): Failure;
}

const LOOK_EVERY_MS = 500;
const WAIT_FOR_DATABASE_MS = 5000;
/** Smaller corrections of the clock delay nothing that anyone would notice. */
const SET_BACK_MS = 2000;
/** A delivery is checked when it is taken, so only as many are taken as go out in this time. */
const BATCH_SECONDS = 0.1;
/** Discord recognizes a repeat for only some minutes, so the first tries come soon. */
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 15 * 60_000;
/** About two days of tries. */
const MOST_TRIES = 200;

/** Starts sending. Gives the function that finishes the deliveries in hand, and stops. */
export function keepDraining<Item extends Taken>(outbox: Outbox, outlet: Outlet<Item>): () => Promise<void> {
  const drain = new Drain(outbox, outlet, () => Date.now());
  const stopListening = outbox.onWake(() => drain.wake());
  const running = drain.run();
  return () => {
    stopListening();
    drain.stop();
    return running;
  };
}

/** For a script, whose clock stands at `now`: tries each delivery that is due once, unless the destination calls a pause. */
export function drainOnce<Item extends Taken>(outbox: Outbox, outlet: Outlet<Item>, now: number): Promise<void> {
  return new Drain(outbox, outlet, () => now).runOnce();
}

class Drain<Item extends Taken> {
  private readonly stopping = new AbortController();
  /** Nothing is sent before this. */
  private restUntil = 0;
  private lastLook = { wall: Date.now(), steady: performance.now() };
  wake: () => void = () => {};

  constructor(
    private readonly outbox: Outbox,
    private readonly outlet: Outlet<Item>,
    private readonly clock: () => number,
  ) {}

  async run(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      // Made before the outbox is read, so that a delivery queued meanwhile is not left waiting.
      const woken = new Promise<void>((resolve) => {
        this.wake = resolve;
      });
      const tried = await this.sendAtPace().catch((error) => {
        log('error', 'The outbox could not be read or written', describeError(error));
        this.rest(WAIT_FOR_DATABASE_MS);
      });
      if (!tried) await ifReadyWithin(LOOK_EVERY_MS, woken);
      await sleep(Math.max(0, this.restUntil - performance.now()), undefined, { signal }).catch(() => {});
    }
  }

  async runOnce(): Promise<void> {
    // A script does not wait for a full database.
    this.stopping.abort();
    for (let isPaused = false; !isPaused; isPaused = this.restUntil > 0) {
      const items = await this.take(this.clock());
      if (items.length === 0) return;
      await this.deliverAll(items);
    }
  }

  stop(): void {
    this.stopping.abort();
    this.wake();
  }

  private rest(milliseconds: number): void {
    this.restUntil = Math.max(this.restUntil, performance.now() + milliseconds);
  }

  /** Gives how many it tried. */
  private async sendAtPace(): Promise<number> {
    const items = await this.take(await this.readClock());
    this.rest((1000 * items.length) / this.outlet.perSecond);
    await this.deliverAll(items);
    return items.length;
  }

  private async take(now: number): Promise<Item[]> {
    const { perSecond, atOnce = Number.POSITIVE_INFINITY } = this.outlet;
    return this.outlet.take(now, Math.min(atOnce, Math.ceil(perSecond * BATCH_SECONDS)));
  }

  /** All must have ended before any is taken again. */
  private async deliverAll(items: Item[]): Promise<void> {
    const endings = await Promise.allSettled(items.map((item) => this.deliver(item)));
    for (const ending of endings) if (ending.status === 'rejected') throw ending.reason;
  }

  private async readClock(): Promise<number> {
    const look = { wall: Date.now(), steady: performance.now() };
    const expected = Math.round(this.lastLook.wall + look.steady - this.lastLook.steady);
    if (look.wall < expected - SET_BACK_MS) await this.outbox.followClock(expected, look.wall);
    this.lastLook = look;
    return look.wall;
  }

  private async deliver(item: Item): Promise<void> {
    await this.outbox.begin(item);
    const receipt = await this.outlet.send(item).catch((error) => this.settleFailure(item, error));
    if (receipt) await this.recordPatiently(() => this.outbox.sent(item, receipt));
  }

  /** If the database is full, taking it again would send it again. */
  private async recordPatiently(record: () => Promise<void>): Promise<void> {
    const { signal } = this.stopping;
    for (;;) {
      try {
        return await record();
      } catch {
        await sleep(WAIT_FOR_DATABASE_MS, undefined, { signal });
      }
    }
  }

  private async settleFailure(item: Item, error: unknown): Promise<undefined> {
    const failure = this.outlet.explain(error, item);
    const { kind, reason } = failure;
    const willRetry = (kind === 'passing' || kind === 'pause') && item.tries < MOST_TRIES;
    log('warn', 'A notice was not sent', { server: item.server, reason, willRetry });
    if (kind === 'final') await this.outbox.abandon(item, reason, { closed: failure.closed });
    else if (!willRetry) await this.outbox.abandon(item, reason);
    else {
      if (kind === 'pause') this.rest(failure.milliseconds);
      const until = this.clock() + Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** item.tries);
      await this.outbox.postpone(item, until, reason);
    }
    return undefined;
  }
}
