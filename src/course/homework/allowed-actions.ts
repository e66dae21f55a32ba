// What a student may do with one of their problems. Views offer what these rules allow, and commands refuse the rest.

import type { Problem } from '../../problems/assignment.js';
import type { Exercise } from '../../problems/exercise.js';
import { exerciseOf, isSameForAll, isWritten } from '../../problems/recipes.js';
import { badInput, Refusal } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Context } from '../record/context.js';
import { workSlot } from '../record/owners.js';
import { isOpen, type Standing } from '../record/scoring.js';
import { lastClose, standingOf } from '../record/standings.js';
import { whyClosed } from './closed.js';
import { freeVariant } from './free-variant.js';
import { Guard } from './guard.js';
import type { OwnProblem } from './own-work.js';
import { type Sitting, sittingsOf, whyNoHelp } from './sittings.js';

const ACTIONS = ['answer', 'hint', 'solution', 'practice'] as const;
export type Action = (typeof ACTIONS)[number];

/** What the rules go by. */
export interface Situation {
  assignment: StoredAssignment;
  standing: Standing;
  sittings: readonly Sitting[];
  /** When the last student's work closes. */
  lastClose: number;
  now: number;
}

const RULES: Record<Action, (situation: Situation) => Refusal | undefined> = {
  answer: whyNoAnswer,
  hint: whyNoHint,
  solution: whyNoSolution,
  practice: whyNoPractice,
};

/** It writes nothing. */
export async function allowedActions(context: Context, own: OwnProblem, standing: Standing): Promise<Set<Action>> {
  const situation = situationOf(context, own, standing);
  // A worker that is busy or fails costs a button, and never the reply that the button would have been under.
  const refusals = await Promise.all(
    ACTIONS.map((action) => whyNot(context, own, situation, action).catch(() => true)),
  );
  return new Set(ACTIONS.filter((_, i) => !refusals[i]));
}

export async function requireAllowed(context: Context, own: OwnProblem, action: Action): Promise<void> {
  const standing = standingOf(context.store, own.assignment, own.slot.student, own.problem.id, context.now);
  const refusal = await whyNot(context, own, situationOf(context, own, standing), action);
  if (refusal) throw refusal;
}

function situationOf(context: Context, { assignment }: OwnProblem, standing: Standing): Situation {
  const { store, now } = context;
  return { assignment, standing, sittings: sittingsOf(context), lastClose: lastClose(store, assignment), now };
}

/** The guard is asked last, since it needs a worker. It knows what would give away other work that is open. */
async function whyNot(
  context: Context,
  own: OwnProblem,
  situation: Situation,
  action: Action,
): Promise<Refusal | undefined> {
  const { assignment } = own;
  const refusal = RULES[action](situation);
  if (refusal) return refusal;
  if (action === 'practice' && own.problem.authored)
    return (await freeVariant(context, own.problem)) ? undefined : Guard.noFreeVariant();
  if (action !== 'solution' || situation.standing.trial) return undefined;
  const exercise = dealtExercise(context, own);
  const isFree = exercise && !(await new Guard(context).withholdsSolution(assignment, exercise));
  return isFree ? undefined : solutionWaits(situation);
}

function dealtExercise({ store }: Context, { assignment, problem, slot }: OwnProblem): Exercise | undefined {
  const instance = store.instances.of(workSlot(store, assignment, slot));
  return instance && exerciseOf(problem, instance.exercise);
}

function whyNoAnswer({ assignment, standing, now }: Situation): Refusal | undefined {
  const closed = whyClosed(assignment, standing, now);
  return closed ? new Refusal('closed', closed) : undefined;
}

function whyNoHint(situation: Situation): Refusal | undefined {
  const { assignment, standing, sittings, now } = situation;
  const { problem, attempts, closes, trial, isHeld } = standing;
  const inExam = whyNoHelp(sittings);
  if (inExam || trial) return inExam;
  if (isHeld) return awaitsRelease(problem, 'A hint');
  // A written answer is never wrong until it is marked, so its hint cannot wait for that.
  if (attempts.length > 0 || now > closes || assignment.live || isWritten(problem)) return undefined;
  return closedUnlessPractice(situation, 'The hint, if there is one, opens after a wrong attempt.');
}

function whyNoSolution(situation: Situation): Refusal | undefined {
  const { assignment, standing, sittings, now } = situation;
  const { problem } = standing;
  const inSitting = whyNoHelp(sittings, problem.kind);
  if (inSitting || standing.trial) return inSitting;
  if (standing.isHeld && !assignment.solutionsReleased) return awaitsRelease(problem, 'The solution');
  const isWorking = isOpen(standing, now) && !problem.dropped;
  return isWorking || keepsMethodBack(situation) ? solutionWaits(situation) : undefined;
}

export function whyNoPractice(situation: Situation): Refusal | undefined {
  const { assignment, standing, sittings, now } = situation;
  const { problem } = standing;
  const inExam = whyNoHelp(sittings);
  if (inExam) return inExam;
  if (isWritten(problem)) return badInput('A written problem has no variants to practise on.', { wellTyped: true });
  if (standing.isHeld && !assignment.solutionsReleased) return awaitsRelease(problem, 'Practice on this problem');
  if (!standing.trial && keepsMethodBack(situation, problem.authored && !problem.practice))
    return new Refusal('closed', 'Practice on this problem opens once nobody can still submit it.');
  if (isFixedQuestion(situation) && !assignment.live && now <= situation.lastClose)
    return new Refusal(
      'guarded',
      'This problem is the same for everyone, so it can be practised once nobody can still submit it.',
    );
  return whyNoHelp(sittings, problem.kind);
}

/** Any variant's solution shows how the problem is solved, which a quiz must not teach while someone can still sit it. */
function keepsMethodBack({ assignment, standing, lastClose, now }: Situation, isAskedTo = false): boolean {
  if (assignment.live) return false;
  const isQuiz = assignment.timeLimit !== undefined || assignment.feedback === 'held';
  const isOver = now > (assignment.solutionsReleased ? standing.closes : lastClose);
  return !isOver && (isQuiz || isAskedTo || standing.problem.practice === false);
}

/** A built-in kind has other instances, even where the class was given one. */
function isFixedQuestion({ standing: { problem } }: Situation): boolean {
  return problem.authored !== undefined && isSameForAll(problem);
}

function awaitsRelease({ question }: Problem, what: string): Refusal {
  if (question) return new Refusal('closed', `${what} waits until the lecturer has revealed the answer.`);
  return new Refusal('closed', `${what} waits until your work has closed and staff have released the results.`);
}

function solutionWaits(situation: Situation): Refusal {
  return closedUnlessPractice(situation, 'The solution opens once nobody can still submit this problem.');
}

function closedUnlessPractice(situation: Situation, message: string): Refusal {
  if (whyNoPractice(situation) || isFixedQuestion(situation)) return new Refusal('closed', message);
  return new Refusal('closed', `${message} Until then, you can practise on a variant, which comes with its solution.`, {
    suggestion: `hw practice ${situation.assignment.id} ${situation.standing.problem.label}`,
  });
}
