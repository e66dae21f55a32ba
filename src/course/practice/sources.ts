// What practice problems are drawn from: a built-in kind, or a problem of the student's homework.

import type { Recipe } from '../../problems/exercise.js';
import type { BuiltInName } from '../../problems/index.js';
import { DEFAULT_SETTINGS, type Difficulty, type Given } from '../../problems/kind.js';
import type { Origin } from '../../store/practice.js';
import { requireAllowed } from '../homework/allowed-actions.js';
import { instanceFor } from '../homework/dealing.js';
import type { OwnProblem } from '../homework/own-work.js';
import { requireHelpAllowed } from '../homework/sittings.js';
import type { Context } from '../record/context.js';

/** One that the student may practise on now. The functions that give one refuse any other. */
export interface Source {
  name: string;
  recipe: Recipe;
  origin: Origin;
  /** The student's own instance, which a variant should differ from. */
  own?: Given;
}

export function kindSource(
  context: Context,
  kind: BuiltInName,
  difficulty: Difficulty = 'easy',
  settings = DEFAULT_SETTINGS,
): Source {
  requireHelpAllowed(context, kind);
  return { name: kind, recipe: { kind, difficulty, settings }, origin: { kind, assignment: null, problem: null } };
}

/** Their own instance is dealt first, so that they cannot practise on what they will be set. */
export async function homeworkSource(context: Context, own: OwnProblem): Promise<Source> {
  const { assignment, problem, slot } = own;
  const { exercise } = await instanceFor(context.store, context.jobs, slot, context.user.id);
  await requireAllowed(context, own, 'practice');
  return {
    name: `${assignment.id} problem ${problem.label}`,
    recipe: problem,
    origin: { kind: problem.kind, assignment: assignment.key, problem: problem.id },
    own: exercise.given,
  };
}
