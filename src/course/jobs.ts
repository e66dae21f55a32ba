// The course's work whose cost depends on input. It runs on workers; the file readers load only when needed.
import { deal, mark, markEach, meaningOf, selfTest, solve, state, subjectsOf } from '../problems/exercise.js';
import { draw } from '../reply/pictures/draw.js';
import type { Uploaded } from './assignment-file/read.js';
import type { Roster } from './roster/read.js';

/** Quick work that a student is waiting for. It has workers of its own. */
export const HOMEWORK_JOBS = { deal, state, mark, markEach, meaningOf, solve, subjectsOf };

/** Work that shares its workers with the queries. */
export const GENERAL_JOBS = {
  draw,
  selfTest,
  async readAssignment(bytes: Uint8Array, defaults: { zone?: string; due?: string }): Promise<Uploaded> {
    return (await import('./assignment-file/read.js')).readAssignment(bytes, defaults);
  },
  async readRoster(bytes: Uint8Array): Promise<Roster> {
    return (await import('./roster/read.js')).readRoster(bytes);
  },
};

type Remote<Table> = {
  [Name in keyof Table]: Table[Name] extends (...args: infer A) => infer R
    ? (...args: A) => Promise<Awaited<R>>
    : never;
};

export type Jobs = Remote<typeof HOMEWORK_JOBS & typeof GENERAL_JOBS>;
