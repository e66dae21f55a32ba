// What the caller may open, and whose work it then is.

import { writeTime } from '../../notation/time/time.js';
import type { Problem } from '../../problems/assignment.js';
import { isUnasked } from '../../problems/deck.js';
import { Refusal } from '../../refusal.js';
import { RefusalWithOffer } from '../../reply/offer.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Slot } from '../../store/instances.js';
import type { Student } from '../../store/students.js';
import { change } from '../record/change.js';
import { type Context, isStaff } from '../record/context.js';
import { findMembers, findProblemOf, noSuchAssignment } from '../record/find-assignment.js';
import { awaitsStart } from '../record/scoring.js';
import { isHidden, standingOf } from '../record/standings.js';
import { startOffer } from './score-table.js';
import { setTrial } from './trials.js';

export interface OwnProblem {
  assignment: StoredAssignment;
  problem: Problem;
  slot: Slot;
}

/** Staff can open any assignment. To students, a draft does not exist. */
export async function findOpened(context: Context, name: string): Promise<StoredAssignment> {
  const { store, course, now } = context;
  const found = store.assignments.named(course.id, name);
  const opens = found?.opens ?? now;
  if (found && ((found.published && now >= opens) || (await isStaff(context)))) return found;
  if (!found?.published) throw noSuchAssignment(name, store.assignments.published(course.id), 'published');
  throw new Refusal('closed', `${found.id} opens on ${writeTime(opens, found.zone)} (${found.zone}).`);
}

export function ownRow({ store, course, user }: Context): Student | undefined {
  return store.students.byAccount(course.id, user.id);
}

export function needsEnrolment(context: Context): boolean {
  return context.course.gradebooks !== null && (ownRow(context)?.listed ?? null) === null;
}

/** With a roster, a student enrols first, so that a second account buys no more attempts. */
export async function requireEnrolment(context: Context): Promise<void> {
  if (!needsEnrolment(context) || (await isStaff(context))) return;
  throw new RefusalWithOffer(
    'denied',
    'This course has a roster, so enrol first, with the code from your instructor. Any work that you have done is kept.',
    { buttons: [{ label: 'Enrol', command: 'enroll', options: {}, style: 'main' }] },
  );
}

/** The caller's row, made if need be. Staff who are not on the roster get one whose work counts nowhere. */
export async function ownStudent(context: Context): Promise<Student> {
  const { store, course, user } = context;
  const known = ownRow(context);
  if (known && known.listed !== null) return known;
  await requireEnrolment(context);
  const trial = await context.isKnownStaff();
  if (known && known.trial !== trial) await change(context, setTrial, { student: known.id, trial });
  if (known && (known.name === user.name || user.name === user.id)) return { ...known, trial };
  return store.write(() => store.students.ensure(course.id, user.id, user.name, trial));
}

/** The caller's own place in a problem, even on timed work that they have not started. */
export async function findOwnSlot(
  context: Context,
  options: { assignment: string; problem: string },
): Promise<OwnProblem> {
  const assignment = await findOpened(context, options.assignment);
  findMembers(assignment, options.problem);
  const student = await ownStudent(context);
  const problem = findProblemOf(context.store, assignment, options.problem, student.id);
  if (isUnasked(problem) && !student.trial)
    throw new Refusal('closed', `Question ${problem.label} of ${assignment.id} has not been asked yet.`);
  return { assignment, problem, slot: { assignment: assignment.key, student: student.id, problem: problem.id } };
}

/** The caller's own place in a problem that they may see. */
export async function findOwnProblem(
  context: Context,
  options: { assignment: string; problem: string },
): Promise<OwnProblem> {
  const { store, now } = context;
  const own = await findOwnSlot(context, options);
  const { assignment, slot } = own;
  if (assignment.timeLimit === undefined) return own;
  const standing = standingOf(store, assignment, slot.student, slot.problem, now);
  if (awaitsStart(standing, now))
    throw new RefusalWithOffer(
      'closed',
      `${assignment.id} is timed, so its problems open when you start.`,
      startOffer(assignment, standing, now),
    );
  if (isHidden(store, assignment, standing, now))
    throw new Refusal(
      'closed',
      `${assignment.id} has closed, and you did not start it. Its problems show once nobody can still sit it.`,
    );
  return own;
}

/** Someone whom the roster has dropped can still read their work, but add nothing to it. */
export function isDropped(context: Context): boolean {
  return ownRow(context)?.listed === 0;
}

export function requireListed(context: Context): void {
  if (isDropped(context))
    throw new Refusal(
      'denied',
      'You are no longer on this course’s roster, so that was not taken. Your work is kept. If this is a mistake, ask the course staff.',
    );
}
