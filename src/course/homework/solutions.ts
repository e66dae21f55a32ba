import { Refusal } from '../../refusal.js';
import { eventsOfType } from '../../store/events.js';
import type { Context } from '../record/context.js';
import { stamp } from '../record/scope.js';
import { isOpen } from '../record/scoring.js';
import { standingOf } from '../record/standings.js';
import { instanceFor } from './dealing.js';
import { Guard } from './guard.js';
import type { OwnProblem } from './own-work.js';
import { type Answered, questionAndSolution } from './statement.js';

/** The worked solution, once it can help nobody who is still working. That it was seen goes in the log. */
export async function revealSolution(context: Context, { assignment, problem, slot }: OwnProblem): Promise<Answered> {
  const { store, jobs, user, now } = context;
  const { exercise } = await instanceFor(store, jobs, slot, user.id);
  const standing = standingOf(store, assignment, slot.student, slot.problem);
  const isWorking = isOpen(standing, now) && !problem.dropped;
  if (!standing.trial && (isWorking || (await new Guard(context).withholdsSolution(assignment, exercise)))) {
    const practice = problem.authored ? '' : ' Practice problems come with solutions at once.';
    throw new Refusal('closed', `The solution opens once nobody can still submit this problem.${practice}`, {
      suggestion: problem.authored ? undefined : `hw practice ${assignment.id} ${problem.label}`,
    });
  }
  const solution = await questionAndSolution(context, exercise, problem);
  await store.write(() => {
    const seen = eventsOfType(store.events.of(slot.student, slot.assignment), 'solution');
    if (seen.some((event) => event.problem === slot.problem)) return;
    store.names.keep(assignment.course, user);
    store.events.add({ ...slot, account: user.id }, { ...stamp(context), type: 'solution', problem: slot.problem });
  });
  return solution;
}
