import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';

const MINUTE = 60_000;

/** The per-user limits. Queries and homework are counted apart, so a student's queries never block their answers. */
export class Meter {
  private readonly users = new Map<string, { times: number[]; running: number }>();
  private sweptAt = 0;

  /** Refuses a request past the limits; otherwise gives the function to call when it ends. */
  admit(key: string, now: number): () => void {
    this.forgetIdle(now);
    const user = this.users.get(key) ?? { times: [], running: 0 };
    this.users.set(key, user);
    user.times = user.times.filter((time) => now - time < MINUTE);
    if (user.times.length >= LIMITS.commandsPerMinute) {
      const wait = Math.ceil((user.times[0] + MINUTE - now) / 1000);
      throw new Refusal(
        'limit',
        `That is past the limit of ${LIMITS.commandsPerMinute} commands a minute, so it was not taken. Send it again in ${wait} seconds.`,
      );
    }
    if (user.running >= LIMITS.jobsPerUser) {
      throw new Refusal(
        'limit',
        `You are at the limit of ${LIMITS.jobsPerUser} commands running at once, so this one was not taken. Send it again when one has finished.`,
      );
    }
    user.times.push(now);
    user.running++;
    return () => {
      user.running--;
    };
  }

  private forgetIdle(now: number): void {
    if (now - this.sweptAt < MINUTE) return;
    this.sweptAt = now;
    for (const [key, { times, running }] of this.users)
      if (running === 0 && times.every((time) => now - time >= MINUTE)) this.users.delete(key);
  }
}
