// Drains the outbox through one platform's sender, at that platform's pace.
import { setTimeout as sleep } from 'node:timers/promises';
import { ifReadyWithin } from '../chat/timing.js';
import type { Notice, Outbox } from '../course/record/outbox.js';
import { describeError, log } from '../log.js';
import type { Sender } from './sender.js';

const LOOK_EVERY_MS = 5000;
/** A notice is checked when it is taken, so only as many are taken as go out in this time. */
const BATCH_SECONDS = 0.1;
/** Discord recognizes a repeat for only some minutes, so the first tries come soon. */
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 15 * 60_000;
/** About two days of tries. */
const MOST_TRIES = 200;

/** Starts sending. Gives the function that finishes the notices in hand, and stops. */
export function sendNotices(outbox: Outbox, sender: Sender): () => Promise<void> {
  const drain = new Drain(outbox, sender);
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
  /** When the soonest of the notices that were put off falls due. */
  private retryAt = Number.POSITIVE_INFINITY;
  wake: () => void = () => {};

  constructor(
    private readonly outbox: Outbox,
    private readonly sender: Sender,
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
        this.rest(LOOK_EVERY_MS);
      });
      if (!tried) await ifReadyWithin(Math.max(0, Math.min(LOOK_EVERY_MS, this.retryAt - Date.now())), woken);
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
    const now = Date.now();
    if (this.retryAt <= now) this.retryAt = Number.POSITIVE_INFINITY;
    const notices = await this.outbox.take(prefix, now, Math.ceil(perSecond * BATCH_SECONDS));
    this.rest((1000 * notices.length) / perSecond);
    // All must have ended before any is taken again.
    const endings = await Promise.allSettled(notices.map((notice) => this.deliver(notice)));
    for (const ending of endings) if (ending.status === 'rejected') throw ending.reason;
    return notices.length;
  }

  private async deliver(notice: Notice): Promise<void> {
    await this.outbox.begin(notice);
    const receipt = await this.sender.send(notice).catch((error) => this.settleFailure(notice, error));
    if (receipt) await this.recordPatiently(() => this.outbox.sent(notice, receipt));
  }

  /** If the database is full, taking the notice again would send it again. */
  private async recordPatiently(record: () => Promise<void>): Promise<void> {
    const { signal } = this.stopping;
    for (;;) {
      try {
        return await record();
      } catch {
        await sleep(LOOK_EVERY_MS, undefined, { signal });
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
      this.retryAt = Math.min(this.retryAt, until);
      await this.outbox.postpone(notice, until, reason);
    }
    return undefined;
  }
}
