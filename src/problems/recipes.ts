// How a problem's recipe relates to the instances dealt from it. The main thread uses these, so they do no mathematics.
import { isDeepStrictEqual } from 'node:util';
import { type Authored, drawingLines } from './authored/definition.js';
import { lockedChange } from './authored/locked.js';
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
  return whatChanges(before, after) !== undefined;
}

/** Why they would not, as a sentence. */
export function whatChanges(before: Recipe, after: Recipe | undefined): string | undefined {
  if (before === after) return undefined;
  if (!after) return 'It has been removed.';
  if (before.kind !== after.kind) return `Its kind was ${before.kind}.`;
  if (before.authored && after.authored) return lockedChange(before.authored, after.authored);
  const essence = ({ settings, difficulty, given }: Recipe): unknown => [settings, given ?? difficulty];
  return isDeepStrictEqual(essence(before), essence(after))
    ? undefined
    : 'Its given values, difficulty or settings differ.';
}

/** Whether every student is asked the same thing, though perhaps with the options in another order. */
export function isSameForAll({ given, authored }: Recipe): boolean {
  return authored ? drawingLines(authored).length === 0 : given !== undefined;
}

/** A stored instance, with the texts and answers that its problem has now. */
export function exerciseOf({ authored }: Recipe, stored: Exercise): Exercise {
  return authored ? { ...stored, authored } : stored;
}
