// From what people type to assignments and problems, with a clear refusal for each miss.

import { didYouMean } from '../../notation/text/choice.js';
import { quote } from '../../notation/text/clean.js';
import type { Assignment, Problem } from '../../problems/assignment.js';
import { countProblems, itemsOf, numberOf, staffLabel } from '../../problems/assignment.js';
import { badInput, type Refusal } from '../../refusal.js';
import type { Appeal } from '../../store/appeals.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Store } from '../../store/store.js';
import type { Scope } from './scope.js';
import { problemsIn } from './scoring.js';
import { logOf } from './standings.js';

/** Any assignment, drafts included: for staff. */
export function findAssignment({ store, course }: Scope, name: string): StoredAssignment {
  const found = store.assignments.named(course.id, name);
  if (!found) throw noSuchAssignment(name, store.assignments.all(course.id), 'uploaded');
  return found;
}

export function noSuchAssignment(name: string, known: StoredAssignment[], verb: 'uploaded' | 'published'): Refusal {
  const names = known.map(({ id }) => id);
  const advice = names.length > 0 ? didYouMean(name, names) : `None has been ${verb} here yet.`;
  return badInput(`There is no assignment ${quote(name)}. ${advice}`);
}

/** For what has no meaning where questions are asked in the lecture. */
export function refuseIfDeck({ id, live }: Assignment, consequence: string): void {
  if (live)
    throw badInput(`${id} is a deck, whose questions are asked in the lecture, so ${consequence}.`, {
      wellTyped: true,
      suggestion: 'help live',
    });
}

/** For staff, who name a pool's member as 3.2. */
export function findProblem(assignment: Assignment, typed: string): Problem {
  const found = findMembers(assignment, typed);
  if (found.length === 1) return found[0];
  throw badInput(`Problem ${typed} is a pool. Name one of its members: ${found.map(staffLabel).join(', ')}.`);
}

/** The problem with that label, or all the members of that pool. */
export function findMembers(assignment: Assignment, typed: string): Problem[] {
  const found = assignment.problems.filter((problem) => typed === problem.label || typed === staffLabel(problem));
  if (found.length > 0) return found;
  const number = Number.parseInt(typed, 10);
  const labels = itemsOf(assignment).flatMap((problem) => (numberOf(problem) === number ? [problem.label] : []));
  if (labels.length > 0)
    throw badInput(
      `There is no problem ${typed} by itself. Name ${labels.length > 1 ? 'one of ' : ''}${labels.join(', ')}.`,
    );
  const count = countProblems(assignment);
  throw badInput(`${assignment.id} has ${count === 1 ? 'only problem 1' : `problems 1 to ${count}`}.`);
}

/** Of a pool, the member that this student is dealt. */
export function findProblemOf(store: Store, assignment: StoredAssignment, typed: string, student: number): Problem {
  const [named] = findMembers(assignment, typed);
  if (named.pick === undefined) return named;
  return problemsIn(assignment, logOf(store, assignment, student)).find(
    ({ label }) => label === named.label,
  ) as Problem;
}

export function findAppeal({ store, course }: Scope, id: number): Appeal {
  store.refuseIfSkipped('appeals', id);
  const appeal = store.appeals.byId(id);
  if (appeal?.response === null && store.assignments.byKey(appeal.assignment).course === course.id) return appeal;
  throw badInput(`There is no open appeal ${id}.`, { suggestion: 'assignment appeals' });
}
