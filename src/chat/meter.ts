import { LIMITS } from '../limits.js';
import { Refusal } from '../refusal.js';
import type { Command } from './command.js';

const MINUTE = 60_000;

/** Each is counted apart, so that nothing else a student does can block their answers. */
const ALLOWANCES = {
  queries: { perMinute: LIMITS.commandsPerMinute, atOnce: LIMITS.jobsPerUser, noun: 'commands' },
  commands: { perMinute: LIMITS.commandsPerMinute, atOnce: LIMITS.jobsPerUser, noun: 'commands' },
  answers: { perMinute: LIMITS.answersPerMinute, atOnce: LIMITS.answersPerUser, noun: 'answers' },
};

type Use = keyof typeof ALLOWANCES;

export function useOf(command: Command): Use {
  if ('run' in command) return 'queries';
  return command.isAnswer ? 'answers' : 'commands';
}

/** The per-user limits, timed by a clock that is never set back. */
export class Meter {
  private readonly users = new Map<string, { times: number[]; running: number }>();
  private sweptAt = 0;

  /** Refuses a request past the limits; otherwise gives the function to call when it ends. */
  admit(sender: string, use: Use): () => void {
    const { perMinute, atOnce, noun } = ALLOWANCES[use];
    const [key, now] = [`${sender}/${use}`, performance.now()];
    this.forgetIdle(now);
    const user = this.users.get(key) ?? { times: [], running: 0 };
    this.users.set(key, user);
    user.times = user.times.filter((time) => now - time < MINUTE);
    if (user.times.length >= perMinute) {
      const wait = Math.ceil((user.times[0] + MINUTE - now) / 1000);
      throw new Refusal(
        'limit',
        `That is past the limit of ${perMinute} ${noun} a minute, so it was not taken. Send it again in ${wait} seconds.`,
      );
    }
    if (user.running >= atOnce) {
      throw new Refusal(
        'limit',
        `You are at the limit of ${atOnce} ${noun} running at once, so this one was not taken. Send it again when one has finished.`,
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
