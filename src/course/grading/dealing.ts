import type { Problem } from '../../problems/assignment.js';
import type { Dealt } from '../../problems/exercise.js';
import { changesInstance } from '../../problems/recipes.js';
import type { Instance, Slot } from '../../store/instances.js';
import type { Store } from '../../store/store.js';
import type { Jobs } from '../jobs.js';

const MOST_DRAWS = 30;

/** The student's instance, dealt and stored the first time that it is needed. */
export async function instanceFor(store: Store, jobs: Jobs, slot: Slot, account: string): Promise<Instance> {
  const stored = store.instances.of(slot);
  if (stored) return stored;
  const problem = store.assignments.byKey(slot.assignment).problems[slot.problem - 1];
  const dealt = problem.given ? undefined : await dealUnsolved(store, jobs, slot.assignment, problem);
  const instance = await store.write(() => keepInstance(store, problem, slot, account, dealt));
  return instance ?? instanceFor(store, jobs, slot, account);
}

/** Easy instances repeat, so one whose solution a classmate has been shown is drawn again. */
async function dealUnsolved(store: Store, jobs: Jobs, assignment: number, problem: Problem): Promise<Dealt> {
  const informed = new Set<number | null>(store.events.studentsWith(assignment, 'solution'));
  for (let draws = 1; ; draws++) {
    const dealt = await jobs.deal(problem);
    const solved =
      informed.size > 0 &&
      store.instances.holders(assignment, dealt.subjects[0]).some(({ student }) => informed.has(student));
    if (!solved || draws === MOST_DRAWS) return dealt;
  }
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
  // What is given to all has been guarded since its upload.
  const kept = given ? { exercise: { kind, settings, given }, subjects: [] } : dealt;
  const stored = store.instances.of(slot);
  if (stored || !kept || changesInstance(problem, store.assignments.byKey(slot.assignment).problems[slot.problem - 1]))
    return stored;
  return store.instances.add(slot, account, kept);
}
