import type { StoredAssignment } from '../store/assignments.js';
import type { Instance, Slot } from '../store/instances.js';
import type { Store } from '../store/store.js';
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
  // What is given to all has been guarded since its upload.
  const { kind, settings, given } = problem;
  const dealt = given ? { exercise: { kind, settings, given }, subjects: [] } : await jobs.deal(problem);
  const instance = await store.write(() => {
    const edited = changesInstance(problem, store.assignments.byKey(assignment.key).problems[slot.problem - 1]);
    return store.instances.of(slot) ?? (edited ? undefined : store.instances.add(slot, account, dealt));
  });
  return instance ?? instanceFor(store, jobs, store.assignments.byKey(assignment.key), slot, account);
}
