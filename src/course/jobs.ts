// The course's work whose cost depends on input or on the class. It runs on workers; what is heavy loads only when needed.
import type { Assignment } from '../problems/assignment.js';
import {
  deal,
  type Exercise,
  mark,
  markEach,
  meaningOf,
  selfTest,
  solve,
  state,
  subjectsOf,
} from '../problems/exercise.js';
import { isDistinctive, revealsOwn } from '../problems/guard/screen.js';
import { draw } from '../reply/pictures/draw.js';
import type { Store } from '../store/store.js';
import type { Uploaded } from './assignment-file/read.js';
import { carryOut, type Order, type Verdict } from './changes/carry-out.js';
import type { Roster, RosterOptions } from './roster/read.js';

/** What showing an exercise's solution would give away. */
function exposure(
  exercise: Exercise,
  open: Exercise[],
): { subjects: string[]; revealsOwn: boolean; isDistinctive: boolean } {
  return {
    subjects: subjectsOf(exercise),
    revealsOwn: revealsOwn(exercise, open),
    isDistinctive: isDistinctive(exercise),
  };
}

/** Quick work that a student is waiting for. It has workers of its own. */
export const HOMEWORK_JOBS = { deal, state, mark, markEach, meaningOf, solve, exposure };

/** Work that shares its workers with the queries. */
export const GENERAL_JOBS = {
  draw,
  selfTest,
  async readAssignment(bytes: Uint8Array, defaults: { zone?: string; due?: string }): Promise<Uploaded> {
    return (await import('./assignment-file/read.js')).readAssignment(bytes, defaults);
  },
  async writeAssignment(assignment: Assignment): Promise<string> {
    return (await import('./assignment-file/write.js')).writeAssignment(assignment);
  },
  async readRoster(bytes: Uint8Array, options: RosterOptions): Promise<Roster> {
    return (await import('./roster/read.js')).readRoster(bytes, options);
  },
};

/** Writes that grow with the course. They have one worker, the clerk, with its own connection to the database. */
export const CLERK_JOBS = {
  async wakeClerk(): Promise<void> {
    await import('../store/store.js');
  },
  carryOut: (path: string, order: Order): Promise<Verdict> => withStore(path, (store) => carryOut(store, order)),
  scrub: (path: string): Promise<ReturnType<Store['scrub']>> => withStore(path, async (store) => store.scrub()),
};

async function withStore<T>(path: string, use: (store: Store) => Promise<T>): Promise<T> {
  const store = new (await import('../store/store.js')).Store(path);
  return use(store).finally(() => store.close());
}

type Remote<Table> = {
  [Name in keyof Table]: Table[Name] extends (...args: infer A) => infer R
    ? (...args: A) => Promise<Awaited<R>>
    : never;
};

export type Jobs = Remote<typeof HOMEWORK_JOBS & typeof GENERAL_JOBS & typeof CLERK_JOBS>;
