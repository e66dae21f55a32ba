// Who marks which written answer. Markers know an answer only by its number.

import { type Problem, problemWithId, staffLabel } from '../../problems/assignment.js';
import { isWritten } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Marker, Place, Queue } from '../../store/marking.js';
import type { Store } from '../../store/store.js';
import type { Submission } from '../../store/submissions.js';
import type { Context } from '../record/context.js';
import { findAssignment, findProblem } from '../record/find-assignment.js';
import { ownerOf } from '../record/owners.js';
import type { Scope } from '../record/scope.js';

export const HOLD_MINUTES = 30;

export interface Written {
  assignment: StoredAssignment;
  problem: Problem;
}

export interface Answer extends Written {
  submission: Submission;
}

export function queueOf({ assignment, problem }: Written): Queue {
  return { assignment: assignment.key, problem: problem.id };
}

export function findWritten(scope: Scope, id: string, label: string): Written {
  const assignment = findAssignment(scope, id);
  const problem = findProblem(assignment, label);
  if (isWritten(problem)) return { assignment, problem };
  const written = assignment.problems.filter(isWritten).map(staffLabel);
  if (written.length === 0) throw badInput(`${assignment.id} has no written problem.`, { wellTyped: true });
  throw badInput(`Problem ${label} is graded by the bot. Written: problem ${written.join(', ')}.`, {
    suggestion: `mark next ${assignment.id} ${written[0]}`,
  });
}

/** The answer with that number, or the one in the marker's hand. */
export function findAnswer({ store, course }: Scope, account: string, number: number | undefined): Answer {
  const id = number ?? store.marking.heldBy({ course: course.id, account }, 'in hand');
  if (id === undefined)
    throw badInput('You have no answer in hand. Take one, or give its number as answer:.', {
      suggestion: 'mark status',
    });
  store.refuseIfSkipped('submissions', id);
  const submission = store.submissions.byId(id);
  const assignment = submission && store.assignments.byKey(submission.assignment);
  if (submission?.state !== 'written' || assignment?.course !== course.id)
    throw badInput(`There is no written answer ${id}.`, { suggestion: 'mark status' });
  const problem = problemWithId(assignment, submission.problem);
  if (latestAnswer(store, { assignment, problem }, submission.student)?.id !== id)
    throw badInput(`The student has since replaced answer ${id}, so it needs no mark.`, {
      suggestion: `mark next ${assignment.id} ${staffLabel(problem)}`,
    });
  return { submission, assignment, problem };
}

/** A student's own, or their group's. */
export function latestAnswer(store: Store, { assignment, problem }: Written, student: number): Submission | undefined {
  const owner = ownerOf(store, assignment, problem, student);
  return store.submissions.of(owner, assignment.key, problem.id).findLast(({ state }) => state === 'written');
}

/** Whether another marker has it, and so nobody else can mark it. */
export function isWithAnother(
  { store, now }: Pick<Context, 'store' | 'now'>,
  account: string,
  answer: number,
): boolean {
  return (store.marking.lockedBy(answer, lockedSince(now)) ?? account) !== account;
}

/**
 * Holds an unmarked answer for the marker. `next` is the one that they hold already, or else the oldest that is free.
 * `skip` puts back the one in hand for the one after it, and `ahead` holds that one as well.
 */
export function takeNext(
  context: Context,
  written: Written,
  which: 'next' | 'skip' | 'ahead',
): Promise<{ answer?: number; left: number }> {
  const { store, now } = context;
  const marker = markerIn(context);
  return store.write(() => {
    const [inHand, ahead] = [store.marking.heldBy(marker, 'in hand'), store.marking.heldBy(marker, 'ahead')];
    const free = freeFor(context, written).filter((id) => which !== 'ahead' || id !== inHand);
    const wanted =
      which === 'next'
        ? [inHand, ahead].find((id) => id !== undefined && free.includes(id))
        : inHand && free.find((id) => id > inHand);
    const answer = wanted ?? free.at(0);
    const [place, old]: [Place, number | undefined] = which === 'ahead' ? ['ahead', ahead] : ['in hand', inHand];
    if (answer !== undefined) store.marking.hold(marker, place, answer, now);
    else if (old !== undefined) store.marking.letGo(marker, old);
    return { answer, left: Math.max(0, free.length - 1) };
  });
}

/**
 * Puts any answer in the marker's hand, so that `mark give` means the one that they last saw. It is locked only if it is
 * free. An unmarked one that they put down for it stays theirs, to take next.
 */
export function takeInHand(context: Context, answer: Answer): Promise<void> {
  const { store, now } = context;
  const [marker, { id }] = [markerIn(context), answer.submission];
  return store.write(() => {
    const free = freeFor(context, answer);
    const putDown = store.marking.heldBy(marker, 'in hand');
    if (putDown !== undefined && putDown !== id && free.includes(putDown))
      store.marking.hold(marker, 'ahead', putDown, now);
    store.marking.hold(marker, 'in hand', id, free.includes(id) ? now : undefined);
  });
}

/** A marker who is also a student never gets their own answer, nor their group's. */
function freeFor({ store, course, user, now }: Context, written: Written): number[] {
  const own = store.students.byAccount(course.id, user.id);
  const ownAnswers = own ? store.standings.of(own.id, written.assignment.key).map(({ answer }) => answer) : [];
  return store.marking.free(queueOf(written), user.id, lockedSince(now)).filter((id) => !ownAnswers.includes(id));
}

function markerIn({ course, user }: Context): Marker {
  return { course: course.id, account: user.id };
}

function lockedSince(now: number): number {
  return now - HOLD_MINUTES * 60_000;
}
