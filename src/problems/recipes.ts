// How a problem's recipe relates to the instances dealt from it. The main thread uses these, so they do no mathematics.
import { isDeepStrictEqual } from 'node:util';
import type { Authored } from './authored/definition.js';
import type { Difficulty, Given, Settings } from './kind.js';

/** What to set: one `given` instance for all, or a new one for each student. */
export interface Recipe {
  kind: string;
  settings: Settings;
  difficulty: Difficulty;
  given?: Given;
  /** An instructor's own problem, as plain JSON that mirrors its keys in the assignment file. */
  authored?: Authored;
}

/** One instance, as one student has it. */
export interface Exercise {
  kind: string;
  settings: Settings;
  given: Given;
  /** Never stored with the instance: it comes from the assignment as it is now, so that it can be corrected. */
  authored?: Authored;
}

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
