// How long a student may appeal.

import { writeTime } from '../../notation/time/time.js';
import { problemWithId } from '../../problems/assignment.js';
import { isWritten } from '../../problems/recipes.js';
import { Refusal } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { eventsOfType } from '../../store/events.js';
import type { Slot } from '../../store/instances.js';
import type { Store } from '../../store/store.js';
import { deadlinesOf } from './due-times.js';

/** The log's entry for a release, from which the time for appeals runs. */
export const MARKS_RELEASED = 'released the marks';

export function requireAppealsOpen(store: Store, slot: Slot, now: number): void {
  const refusal = whyNoAppeal(store, store.assignments.byKey(slot.assignment), slot, now);
  if (refusal) throw refusal;
}

/** An appeal that is waiting can still be added to. */
export function whyNoAppeal(store: Store, assignment: StoredAssignment, slot: Slot, now: number): Refusal | undefined {
  const closes = appealsClose(store, assignment, slot);
  if (closes === undefined || now <= closes) return undefined;
  const earlier = store.appeals.of(slot.student, slot.assignment);
  if (earlier.some(({ problem, response }) => problem === slot.problem && response === null)) return undefined;
  const [{ zone }, { label }] = [assignment, problemWithId(assignment, slot.problem)];
  return new Refusal(
    'closed',
    `Appeals on problem ${label} closed on ${writeTime(closes, zone)} (${zone}). If it cannot rest, speak to the course staff.`,
  );
}

/** The time runs from the release of what was held back, and otherwise from the student's own close. */
function appealsClose(store: Store, assignment: StoredAssignment, { student, problem }: Slot): number | undefined {
  if (assignment.appeals === undefined) return undefined;
  const { question } = problemWithId(assignment, problem);
  if (question) return question.revealed && question.revealed + assignment.appeals;
  const release = eventsOfType(store.events.of(null, assignment.key), 'note').find(
    ({ text }) => text === MARKS_RELEASED,
  );
  const { closes } = deadlinesOf(assignment, store.events.bearingOn(student, assignment.key));
  const ordinary = isWritten(problemWithId(assignment, problem)) ? release?.at : closes;
  const start = assignment.feedback === 'held' ? release && Math.max(release.at, closes) : ordinary;
  return start === undefined ? undefined : start + assignment.appeals;
}
