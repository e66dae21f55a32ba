import type { Dealt } from '../problems/exercise.js';
import type { StoredAssignment } from '../store/assignments.js';
import type { Instance, Slot } from '../store/instances.js';
import type { Store } from '../store/store.js';
import type { Problem } from './assignment.js';
import { changesInstance } from './edits.js';
import type { Jobs } from './jobs.js';

/** The student's instance, dealt and stored the first time that it is needed. */
export async function instanceFor(
  store: Store,
  jobs: Jobs,
  assignment: StoredAssignment,
  slot: Slot,
  account: string,
): Promise<Instance> {
  const stored = store.instances.of(slot);
  if (stored) return stored;
  const problem = assignment.problems[slot.problem - 1];
  const dealt = problem.given ? undefined : await jobs.deal(problem);
  const instance = await store.write(() => keepInstance(store, problem, slot, account, dealt));
  return instance ?? instanceFor(store, jobs, store.assignments.byKey(assignment.key), slot, account);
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
