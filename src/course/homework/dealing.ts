import type { Problem } from '../../problems/assignment.js';
import type { Dealt } from '../../problems/exercise.js';
import { changesInstance, exerciseOf, isSameForAll } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Instance, Slot } from '../../store/instances.js';
import type { Store } from '../../store/store.js';
import type { Jobs } from '../record/jobs.js';
import { workSlot } from '../record/owners.js';

const MOST_DRAWS = 30;

/** The student's instance, dealt and stored the first time that it is needed. */
export async function instanceFor(store: Store, jobs: Jobs, own: Slot, account: string): Promise<Instance> {
  const assignment = store.assignments.byKey(own.assignment);
  const problem = assignment?.problems.find(({ id }) => id === own.problem);
  if (!problem || !store.students.byId(own.student)) throw justChanged();
  const slot = workSlot(store, assignment, own);
  const stored = store.instances.of(slot);
  if (stored) return { id: stored.id, exercise: exerciseOf(problem, stored.exercise) };
  const dealt = problem.given ? undefined : await dealUnseen(store, jobs, assignment, problem, account);
  await store.write(() => store.students.byId(slot.student) && keepInstance(store, problem, slot, account, dealt));
  return instanceFor(store, jobs, own, account);
}

export function justChanged(): Error {
  return badInput('Staff have just changed this problem, or your enrolment. Open it again.', { suggestion: 'hw list' });
}

/** Easy instances repeat, so one is drawn again if they have practised on it, or a classmate has been shown its solution. */
async function dealUnseen(
  store: Store,
  jobs: Jobs,
  { key, course }: StoredAssignment,
  problem: Problem,
  account: string,
): Promise<Dealt> {
  for (let draws = 1; ; draws++) {
    const dealt = await jobs.deal(problem);
    if (isSameForAll(problem) || draws === MOST_DRAWS) return dealt;
    const [itself] = dealt.subjects;
    if (!store.practice.hasSeen(course, account, itself) && !store.guards.isSolved(key, itself)) return dealt;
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
  const { kind, settings, given } = problem;
  const exercise = given ? { kind, settings, given } : dealt?.exercise;
  const stored = store.instances.of(slot);
  if (stored || !exercise || !isStillSet(store, problem, slot)) return stored;
  // What is the same for all has been guarded since its upload.
  return store.instances.add(slot, account, {
    exercise,
    subjects: isSameForAll(problem) ? [] : (dealt?.subjects ?? []),
  });
}
