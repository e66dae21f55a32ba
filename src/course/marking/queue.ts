// Who marks which written answer. Markers know an answer only by its number.

import type { Problem } from '../../problems/assignment.js';
import { problemWithId, staffLabel } from '../../problems/assignment.js';
import { badInput } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Submission } from '../../store/submissions.js';
import { findProblem } from '../record/find-assignment.js';
import type { Scope } from '../record/scope.js';
import { isWritten } from '../record/scoring.js';

export const HOLD_MINUTES = 30;

export function heldSince(now: number): number {
  return now - HOLD_MINUTES * 60_000;
}

export interface Answer {
  submission: Submission;
  assignment: StoredAssignment;
  problem: Problem;
}

export function findWritten(assignment: StoredAssignment, label: string): Problem {
  const problem = findProblem(assignment, label);
  if (isWritten(problem)) return problem;
  const written = assignment.problems.filter(isWritten).map(staffLabel);
  if (written.length === 0) throw badInput(`${assignment.id} has no written problem.`, { wellTyped: true });
  throw badInput(`Problem ${label} is graded by the bot. Written: problem ${written.join(', ')}.`, {
    suggestion: `mark next ${assignment.id} ${written[0]}`,
  });
}

/** The answer with that number, or the one in the marker's hand. */
export function findAnswer({ store, course }: Scope, marker: string, number: number | undefined): Answer {
  const id = number ?? store.marking.heldBy(course.id, marker);
  if (id === undefined)
    throw badInput('You have no answer in hand. Take one, or give its number as answer:.', {
      suggestion: 'mark status',
    });
  const submission = store.submissions.byId(id);
  const assignment = submission && store.assignments.byKey(submission.assignment);
  if (submission?.state !== 'written' || assignment?.course !== course.id)
    throw badInput(`There is no written answer ${id}.`, { suggestion: 'mark status' });
  const problem = problemWithId(assignment, submission.problem);
  const latest = store.submissions.of(submission.student, assignment.key, submission.problem).at(-1);
  if (latest?.id !== id)
    throw badInput(`The student has since replaced answer ${id}, so it needs no mark.`, {
      suggestion: `mark next ${assignment.id} ${staffLabel(problem)}`,
    });
  return { submission, assignment, problem };
}

/**
 * Puts an unmarked answer in the marker's hand: the one that they hold already, unless they pass it over, or else the
 * oldest that nobody holds. A marker who is also a student never gets their own.
 */
export function takeNext(
  scope: Scope,
  marker: string,
  now: number,
  queue: { assignment: number; problem: number },
  skip = false,
): Promise<{ answer?: number; left: number }> {
  const { store, course } = scope;
  return store.write(() => {
    const held = store.marking.heldBy(course.id, marker);
    if (held !== undefined) store.marking.letGo(held);
    const own = store.students.byAccount(course.id, marker);
    const ownAnswers = own ? store.standings.of(own.id, queue.assignment).map(({ answer }) => answer) : [];
    const free = store.marking.free({ ...queue, heldSince: heldSince(now) }).filter((id) => !ownAnswers.includes(id));
    const following = held === undefined ? undefined : free.find((id) => (skip ? id > held : id === held));
    const answer = following ?? free.at(0);
    if (answer !== undefined) store.marking.hold(answer, course.id, marker, now);
    return { answer, left: Math.max(0, free.length - 1) };
  });
}
