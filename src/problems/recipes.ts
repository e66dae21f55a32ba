// How a problem's recipe relates to the instances dealt from it. The main thread uses these, so they do no mathematics.
import { isDeepStrictEqual } from 'node:util';
import type { Exercise, Recipe } from './exercise.js';

/** Whether instances dealt from `before` would no longer be instances of `after`. */
export function changesInstance(before: Recipe, after: Recipe | undefined): boolean {
  const essence = ({ kind, settings, difficulty, given }: Recipe): unknown => [kind, settings, given ?? difficulty];
  return before !== after && (!after || !isDeepStrictEqual(essence(before), essence(after)));
}

/** Whether every student gets the same instance. */
export function isSameForAll(recipe: Recipe): boolean {
  return recipe.given !== undefined;
}

/** A stored instance, with the texts and answers that its problem has now. */
export function exerciseOf({ authored }: Recipe, stored: Exercise): Exercise {
  return authored ? { ...stored, authored } : stored;
}
