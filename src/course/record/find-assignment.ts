// From what people type to assignments and problems, with a clear refusal for each miss.

import { didYouMean } from '../../notation/text/choice.js';
import { quote } from '../../notation/text/clean.js';
import type { Problem } from '../../problems/assignment.js';
import { badInput, type Refusal } from '../../refusal.js';
import type { Appeal } from '../../store/appeals.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Scope } from './scope.js';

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

export function findProblem({ id, problems }: StoredAssignment, number: number): Problem {
  if (!problems[number - 1])
    throw badInput(`${id} has ${problems.length === 1 ? 'only problem 1' : `problems 1 to ${problems.length}`}.`);
  return problems[number - 1];
}

export function findAppeal({ store, course }: Scope, id: number): Appeal {
  const appeal = store.appeals.byId(id);
  if (appeal?.response === null && store.assignments.byKey(appeal.assignment).course === course.id) return appeal;
  throw badInput(`There is no open appeal ${id}.`, { suggestion: 'assignment appeals' });
}
