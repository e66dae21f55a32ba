import { eventsOfType } from '../../store/events.js';
import type { Context } from '../record/context.js';
import { stamp } from '../record/scope.js';
import { requireAllowed } from './allowed-actions.js';
import { instanceFor } from './dealing.js';
import type { OwnProblem } from './own-work.js';
import { type Answered, questionAndSolution } from './statement.js';

/** The worked solution, once it can help nobody who is still working. That it was seen goes in the log. */
export async function revealSolution(context: Context, own: OwnProblem): Promise<Answered> {
  const { store, jobs, user } = context;
  const { assignment, problem, slot } = own;
  const { exercise } = await instanceFor(store, jobs, slot, user.id);
  await requireAllowed(context, own, 'solution');
  const solution = await questionAndSolution(context, exercise, problem);
  await store.write(() => {
    const seen = eventsOfType(store.events.of(slot.student, slot.assignment), 'solution');
    if (seen.some((event) => event.problem === slot.problem)) return;
    store.names.keep(assignment.course, user);
    store.events.add({ ...slot, account: user.id }, { ...stamp(context), type: 'solution', problem: slot.problem });
  });
  return solution;
}
