// Drains the outbox through one platform's sender, at that platform's pace.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Router } from '../chat/router.js';
import { ifReadyWithin } from '../chat/timing.js';
import type { Notice, Outbox } from '../course/record/outbox.js';
import { describeError, log } from '../log.js';
import type { Receipt, Sender } from './sender.js';

const LOOK_EVERY_MS = 500;
const WAIT_FOR_DATABASE_MS = 5000;
/** Smaller corrections of the clock delay nothing that anyone would notice. */
const SET_BACK_MS = 2000;
/** A notice is checked when it is taken, so only as many are taken as go out in this time. */
const BATCH_SECONDS = 0.1;
/** Discord recognizes a repeat for only some minutes, so the first tries come soon. */
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 15 * 60_000;
/** About two days of tries. */
const MOST_TRIES = 200;

/** Starts sending. Gives the function that finishes the notices in hand, and stops. */
export function sendNotices(router: Router, sender: Sender): () => Promise<void> {
  const { outbox } = router;
  const send = async (notice: Notice): Promise<Receipt> =>
    sender.send({ ...notice, reply: await router.withPictures(notice.reply, 'always') });
  const drain = new Drain(outbox, sender, send);
  const stopListening = outbox.onWake(() => drain.wake());
  const running = drain.run();
  return () => {
    stopListening();
    drain.stop();
    return running;
  };
}

class Drain {
  private readonly stopping = new AbortController();
  /** Nothing is sent before this. */
  private restUntil = 0;
  private lastLook = { wall: Date.now(), steady: performance.now() };
  wake: () => void = () => {};

  constructor(
    private readonly outbox: Outbox,
    private readonly sender: Sender,
    private readonly send: (notice: Notice) => Promise<Receipt>,
  ) {}

  async run(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      // Made before the outbox is read, so that a notice queued meanwhile is not left waiting.
      const woken = new Promise<void>((resolve) => {
        this.wake = resolve;
      });
      const tried = await this.sendBatch().catch((error) => {
        log('error', 'The outbox could not be read or written', describeError(error));
        this.rest(WAIT_FOR_DATABASE_MS);
      });
      if (!tried) await ifReadyWithin(LOOK_EVERY_MS, woken);
      await sleep(Math.max(0, this.restUntil - performance.now()), undefined, { signal }).catch(() => {});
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
  private async sendBatch(): Promise<number> {
    const { prefix, perSecond } = this.sender;
    const now = await this.readClock();
    const notices = await this.outbox.take(prefix, now, Math.ceil(perSecond * BATCH_SECONDS));
    this.rest((1000 * notices.length) / perSecond);
    // All must have ended before any is taken again.
    const endings = await Promise.allSettled(notices.map((notice) => this.deliver(notice)));
    for (const ending of endings) if (ending.status === 'rejected') throw ending.reason;
    return notices.length;
  }

  private async readClock(): Promise<number> {
    const look = { wall: Date.now(), steady: performance.now() };
    const expected = Math.round(this.lastLook.wall + look.steady - this.lastLook.steady);
    if (look.wall < expected - SET_BACK_MS) await this.outbox.followClock(expected, look.wall);
    this.lastLook = look;
    return look.wall;
  }

  private async deliver(notice: Notice): Promise<void> {
    await this.outbox.begin(notice);
    const receipt = await this.send(notice).catch((error) => this.settleFailure(notice, error));
    if (receipt) await this.recordPatiently(() => this.outbox.sent(notice, receipt));
  }

  /** If the database is full, taking the notice again would send it again. */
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

  private async settleFailure(notice: Notice, error: unknown): Promise<undefined> {
    const failure = this.sender.explain(error, notice);
    const { kind, reason } = failure;
    const willRetry = (kind === 'passing' || kind === 'pause') && notice.tries < MOST_TRIES;
    log('warn', 'A notice was not sent', { server: notice.server, reason, willRetry });
    if (kind === 'final') await this.outbox.abandon(notice, reason, { closed: failure.closed });
    else if (!willRetry) await this.outbox.abandon(notice, reason);
    else {
      if (kind === 'pause') this.rest(failure.milliseconds);
      const until = Date.now() + Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** notice.tries);
      await this.outbox.postpone(notice, until, reason);
    }
    return undefined;
  }
}
