import { isDeepStrictEqual } from 'node:util';
import type { Problem } from '../../problems/assignment.js';
import { numberOf, problemWithId } from '../../problems/assignment.js';
import type { Dealt } from '../../problems/exercise.js';
import type { Given } from '../../problems/kind.js';
import type { Exercise, StoredExercise } from '../../problems/recipes.js';
import { changesInstance, exerciseOf, isSameForAll, sharesDraws } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Instance, Slot } from '../../store/instances.js';
import type { Store } from '../../store/store.js';
import type { Jobs } from '../record/jobs.js';
import { workSlot } from '../record/owners.js';
import { problemsIn } from '../record/scoring.js';
import { logOf } from '../record/standings.js';

const MOST_DRAWS = 30;

/** The student's instance, dealt and stored the first time that it is needed. */
export async function instanceFor(
  store: Store,
  jobs: Jobs,
  own: Slot,
  account: string,
): Promise<{ id: number; exercise: Exercise }> {
  const assignment = store.assignments.byKey(own.assignment);
  const problem = assignment?.problems.find(({ id }) => id === own.problem);
  if (!problem || !store.students.byId(own.student)) throw justChanged();
  const slot = workSlot(store, assignment, own);
  const stored = store.instances.of(slot);
  if (stored) return { id: stored.id, exercise: exerciseIn(assignment, problem.id, stored.exercise) };
  const parts = sharesDraws(problem) ? partsBeside(store, assignment, problem, own.student) : [problem];
  const sharedNow = (): Given | undefined =>
    parts.map(({ id }) => store.instances.of({ ...slot, problem: id })?.exercise.shared).find(Boolean);
  const shared = sharedNow();
  const undealt = parts.filter(({ id }) => !store.instances.of({ ...slot, problem: id }));
  const dealt = givenToAll(problem) ? [] : await dealUnseen(store, jobs, assignment, undealt, account, shared);
  await store.write(() => {
    // Another part may have been opened meanwhile, and then its values hold.
    if (!store.students.byId(slot.student) || !isDeepStrictEqual(shared, sharedNow())) return;
    for (const [i, part] of undealt.entries())
      keepInstance(store, part, { ...slot, problem: part.id }, account, dealt[i]);
  });
  return instanceFor(store, jobs, own, account);
}

/** A stored instance, as its assignment now poses and grades it. */
export function exerciseIn(assignment: StoredAssignment, problem: number, stored: StoredExercise): Exercise {
  const exercise = exerciseOf(problemWithId(assignment, problem), stored);
  return assignment.feedback === 'held' ? { ...exercise, held: true } : exercise;
}

export function justChanged(): Error {
  return badInput('Staff have just changed this problem, or your enrolment. Open it again.', { suggestion: 'hw list' });
}

/** Its values, if it needs no dealing. A deck's options are never shuffled, so a question with no draws has none. */
function givenToAll(problem: Problem): Given | undefined {
  if (sharesDraws(problem)) return undefined;
  return problem.given ?? (problem.question && isSameForAll(problem) ? {} : undefined);
}

/** The parts of one problem are dealt together, since they share its numbers. */
function partsBeside(store: Store, assignment: StoredAssignment, part: Problem, student: number): Problem[] {
  const others = problemsIn(assignment, logOf(store, assignment, student)).filter(
    (other) => numberOf(other) === numberOf(part) && other.label !== part.label,
  );
  return [part, ...others];
}

/** Easy instances repeat, so one is drawn again if they have practised on it, or a classmate has been shown its solution. */
async function dealUnseen(
  store: Store,
  jobs: Jobs,
  { key, course }: StoredAssignment,
  parts: Problem[],
  account: string,
  shared?: Given,
): Promise<Dealt[]> {
  const isUnseen = ({ subjects: [itself] }: Dealt, i: number): boolean =>
    isSameForAll(parts[i]) || (!store.practice.hasSeen(course, account, itself) && !store.guards.isSolved(key, itself));
  for (let draws = 1; ; draws++) {
    const dealt = sharesDraws(parts[0]) ? await jobs.dealParts(parts, shared) : [await jobs.deal(parts[0])];
    if (draws === MOST_DRAWS || dealt.every(isUnseen)) return dealt;
  }
}

export function isStillSet(store: Store, problem: Problem, slot: Omit<Slot, 'student'>): boolean {
  return !changesInstance(
    problem,
    store.assignments.byKey(slot.assignment)?.problems.find(({ id }) => id === slot.problem),
  );
}

/** Stores the dealt or given instance, unless the student has one or staff have just changed the problem. Call it inside a write. */
export function keepInstance(
  store: Store,
  problem: Problem,
  slot: Slot,
  account: string,
  dealt?: Dealt,
): Instance | undefined {
  const [{ kind, settings }, given] = [problem, givenToAll(problem)];
  const exercise = given ? { kind, settings, given } : dealt?.exercise;
  const stored = store.instances.of(slot);
  if (stored || !exercise || !isStillSet(store, problem, slot)) return stored;
  // What is the same for all has been guarded since its upload.
  return store.instances.add(slot, account, {
    exercise,
    subjects: isSameForAll(problem) ? [] : (dealt?.subjects ?? []),
  });
}
