// What the bot does for an LMS unasked: it sends the scores that wait, and reads the members every day.
import { isTied } from '../course/lms/link.js';
import { LmsFault } from '../course/lms/lti/fault.js';
import { syncIfDue } from '../course/lms/roster.js';
import { Outage, ScoreSender } from '../course/lms/score-sender.js';
import type { Score } from '../course/lms/scores.js';
import type { Services } from '../course/record/context.js';
import type { Taken } from '../course/record/outbox.js';
import { describeError, log } from '../log.js';
import type { Course } from '../store/courses.js';
import type { StoredDelivery } from '../store/deliveries.js';
import { drainOnce, keepDraining, type Outlet } from './drain.js';
import type { Failure } from './sender.js';

/** Only an LMS that answers at once gets this many. Any other sets the pace, with so many calls in hand. */
const SCORES_PER_SECOND = 300;
const AT_ONCE = 12;
const PAUSE_MS = 5000;
const LONGEST_PAUSE_MS = 15 * 60_000;
const LOOK_EVERY_MS = 2000;

/** Each course has a sender of its own, so that one slow LMS holds up no other. Gives the function that stops them. */
export function serveLmsLinks(services: Services): () => Promise<void> {
  const { store, outbox } = services;
  const senders = new Map<string, () => Promise<void>>();
  const syncing = new Set<number>();
  const look = (): void => {
    for (const { course } of store.lms.current().filter(isTied)) {
      const { server } = store.courses.byId(course) as Course;
      if (!senders.has(server)) senders.set(server, keepDraining(outbox, outletFor(services, server)));
      if (syncing.has(course)) continue;
      syncing.add(course);
      void syncIfDue(services, course, Date.now()).finally(() => syncing.delete(course));
    }
  };
  const timer = setInterval(look, LOOK_EVERY_MS).unref();
  look();
  return async () => {
    clearInterval(timer);
    await Promise.all([...senders.values()].map((stop) => stop()));
  };
}

/** For a script: whatever is due in one course. */
export async function catchUp(services: Services, { id, server }: Course, now: number): Promise<void> {
  await drainOnce(services.outbox, outletFor(services, server), now);
  await syncIfDue(services, id, now);
}

function outletFor(services: Services, server: string): Outlet<Taken & { delivery: StoredDelivery<Score> }> {
  const sender = new ScoreSender(services);
  return {
    perSecond: SCORES_PER_SECOND,
    atOnce: AT_ONCE,
    take: (now, most) => services.outbox.takeFor<Score>('lms', now, most, server),
    send: async ({ delivery }) => ({ posted: JSON.stringify(await sender.send(delivery)) }),
    explain,
  };
}

function explain(error: unknown): Failure {
  if (!(error instanceof LmsFault)) {
    log('error', 'A score could not be sent', describeError(error));
    return { kind: 'passing', reason: 'Something went wrong in the bot. Its log says where.' };
  }
  const { message: reason, isPassing, isSilent, status, waitMs = PAUSE_MS } = error;
  if (!isPassing) return { kind: 'final', reason };
  // Moodle answers 500 for one locked grade, which must stop nobody else's.
  const concernsAll = error instanceof Outage || isSilent || status === 429 || status === 403;
  return concernsAll
    ? { kind: 'pause', reason, milliseconds: Math.min(waitMs, LONGEST_PAUSE_MS) }
    : { kind: 'passing', reason };
}
