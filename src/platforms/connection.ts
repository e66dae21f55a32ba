import { LRUCache } from 'lru-cache';
import { describeError, log } from '../log.js';

/** A running platform. */
export interface Connection {
  isUp(): boolean;
  /** Gives the reason if the platform ever refuses the bot for good, as when a token is revoked. */
  lost: Promise<string>;
  /** Finishes the requests in hand, and disconnects. */
  close(): Promise<void>;
}

const REMEMBERED_DELIVERIES = 20_000;

/** The requests that a platform has in hand. A second delivery of one is dropped, and a failure is only logged. */
export class Deliveries {
  private readonly seen = new LRUCache<string, true>({ max: REMEMBERED_DELIVERIES });
  private readonly inHand = new Set<Promise<void>>();

  constructor(private readonly platform: string) {}

  /** Gives false for a repeat. */
  take(id: string, handle: () => Promise<void>): boolean {
    if (this.seen.get(id)) return false;
    this.seen.set(id, true);
    const work = handle()
      .catch((error) =>
        log('warn', 'A reply could not be delivered', { platform: this.platform, ...describeError(error) }),
      )
      .finally(() => this.inHand.delete(work));
    this.inHand.add(work);
    return true;
  }

  /** Stays connected until the work in hand is done, then also finishes whatever came meanwhile. */
  async drain(disconnect: () => Promise<unknown>): Promise<void> {
    await Promise.all(this.inHand);
    await disconnect();
    await Promise.all(this.inHand);
  }
}

const PROGRESS_PER_SECOND = 10;
let progress = { second: 0, shown: 0 };

/** In a rush everything is slow at once, and reporting on all of it would slow it further. */
export function mayShowProgress(): boolean {
  const second = Math.floor(performance.now() / 1000);
  if (progress.second !== second) progress = { second, shown: 0 };
  return progress.shown++ < PROGRESS_PER_SECOND;
}
