import type { Interaction } from 'discord.js';
import { log } from '../../log.js';

export const SECOND_COPY =
  'Two copies of Witness are running with one DISCORD_TOKEN, so the course is being split between two databases. Stop one of them now. If you cannot find it, reset the token';

/** It shows only when somebody uses the bot, so a quiet spell is no proof that it has gone. */
const REMEMBERED_MS = 30 * 60_000;
const LOG_EVERY_MS = 60_000;

/** Discord gives each interaction to every copy of a bot, and tells all but the quickest that it is answered. */
export class SecondCopy {
  private readonly startedAt = Date.now();
  private seenAt = Number.NEGATIVE_INFINITY;
  private loggedAt = Number.NEGATIVE_INFINITY;

  get isRunning(): boolean {
    return performance.now() - this.seenAt < REMEMBERED_MS;
  }

  /** Gives false if this same bot could have answered it, before a restart. */
  answered({ createdTimestamp }: Interaction): boolean {
    if (createdTimestamp < this.startedAt) return false;
    this.seenAt = performance.now();
    if (this.seenAt - this.loggedAt >= LOG_EVERY_MS) {
      this.loggedAt = this.seenAt;
      log('error', SECOND_COPY, { platform: 'discord' });
    }
    return true;
  }
}
