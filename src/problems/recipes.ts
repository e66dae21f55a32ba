// How a problem's recipe relates to the instances dealt from it. The main thread uses these, so they do no mathematics.

import { isDeepStrictEqual } from 'node:util';
import type { Preamble } from '../document/parse.js';
import { type Authored, drawingLines } from './authored/definition.js';
import { lockedChange } from './authored/locked.js';
import type { BuiltInName } from './index.js';
import type { Difficulty, Given, Settings } from './kind.js';

/** An instructor's own problem has its definition, as plain JSON that mirrors its keys in the assignment file. */
type Family =
  | { kind: BuiltInName; authored?: undefined }
  | { kind: 'custom'; authored: Authored }
  | { kind: 'written'; authored: Authored };

/** What the parts of one problem share. Its solution serves for those that have none. */
export type Stem = Pick<Authored, 'let' | 'require' | 'text' | 'graph' | 'guard' | 'attach' | 'solution'> & {
  title?: string;
};

/** What to set: one `given` instance for all, or a new one for each student. */
export type Recipe = Family & {
  settings: Settings;
  difficulty: Difficulty;
  given?: Given;
  stem?: Stem;
  preamble?: Preamble;
};

/** One instance, as it is stored. */
export interface StoredExercise {
  kind: string;
  settings: Settings;
  given: Given;
  /** For a part: the values that its stem drew. */
  shared?: Given;
}

/** One instance, as one student has it. Its texts and answers come from the assignment as it is now, so that they can be corrected. */
export type Exercise = Family &
  Omit<StoredExercise, 'kind'> & {
    /** Stated before a built-in part. */
    stem?: Authored;
    /** Its verdict is held, so no answer is sent back for a reason that depends on the key. */
    held?: boolean;
  };

/** What the bot itself can grade. */
export type Gradable<T> = Exclude<T, { kind: 'written' }>;

export function isWritten<T extends { kind: string }>(problem: T): problem is T & { kind: 'written' } {
  return problem.kind === 'written';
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
  if (before.authored && after.authored)
    return lockedChange(withStem(before.authored, before.stem), withStem(after.authored, after.stem));
  const inStem = lockedChange(before.stem ?? { text: '' }, after.stem ?? { text: '' });
  if (inStem) return inStem;
  const essence = ({ settings, difficulty, given }: Recipe): unknown => [settings, given ?? difficulty];
  return isDeepStrictEqual(essence(before), essence(after))
    ? undefined
    : 'Its given values, difficulty or settings differ.';
}

/** Whether every student is asked the same thing, though perhaps with the options in another order. */
export function isSameForAll({ given, authored, stem }: Recipe): boolean {
  return authored ? drawingLines(withStem(authored, stem)).length === 0 : given !== undefined;
}

/** Whether it is a part whose numbers must agree with the other parts'. */
export function sharesDraws({ stem }: Recipe): boolean {
  return stem !== undefined && drawingLines(stem).length > 0;
}

/** A stored instance, with the texts and answers that its problem has now. */
export function exerciseOf(recipe: Recipe, stored: StoredExercise): Exercise {
  if (recipe.authored) return { ...stored, kind: recipe.kind, authored: wholeOf(recipe) };
  const stem = stemOf(recipe);
  return { ...stored, kind: recipe.kind, ...(stem && { stem }) };
}

export function toStore({ kind, settings, given, shared }: StoredExercise): StoredExercise {
  return { kind, settings, given, ...(shared && { shared }) };
}

/** All that is needed to pose an instructor's own problem. */
export function wholeOf(problem: { authored: Authored; stem?: Stem; preamble?: Preamble }): Authored {
  const { authored, stem, preamble } = problem;
  return { ...withStem(authored, stem), ...(preamble && { preamble }) };
}

/** A stem, to be posed by itself. */
export function stemOf({ stem, preamble }: Recipe): Authored | undefined {
  return stem && wholeOf({ authored: stem, preamble });
}

/** A part as one whole problem: the stem's values come first, and its text leads. */
function withStem(part: Authored, stem: Stem | undefined): Authored {
  if (!stem) return part;
  const both = [stem.require, part.require].filter(Boolean);
  return {
    ...part,
    let: { ...stem.let, ...part.let },
    require: both.length > 1 ? both.map((condition) => `(${condition})`).join(' and ') : both[0],
    preface: stem.text,
    graph: part.graph ?? stem.graph,
    guard: part.guard ?? stem.guard,
    attach: { ...stem.attach, ...part.attach },
    solution: part.solution ?? stem.solution,
  };
}
