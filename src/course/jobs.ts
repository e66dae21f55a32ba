// The course's work whose cost depends on input or on the class. It runs on workers; what is heavy loads only when needed.
import type { Assignment } from '../problems/assignment.js';
import type { Exercise } from '../problems/exercise.js';
import { draw } from '../reply/pictures/draw.js';
import type { Store } from '../store/store.js';
import type { Uploaded } from './assignment-file/read.js';
import { carryOut, type Order, type Verdict } from './changes/carry-out.js';
import type { Roster, RosterOptions } from './roster/read.js';

type Exercises = typeof import('../problems/exercise.js');
type OnExercises<Name extends keyof Exercises> = (
  ...args: Parameters<Exercises[Name]>
) => Promise<ReturnType<Exercises[Name]>>;

/** A job of problems/exercise.ts, which brings every kind and the formula language with it. */
function onExercises<Name extends keyof Exercises>(name: Name): OnExercises<Name> {
  return async (...args) => Reflect.apply((await import('../problems/exercise.js'))[name], undefined, args);
}

/** What showing an exercise's solution would give away. */
async function exposure(
  exercise: Exercise,
  open: Exercise[],
): Promise<{ subjects: string[]; revealsOwn: boolean; isDistinctive: boolean }> {
  const { isDistinctive, revealsOwn } = await import('../problems/guard/screen.js');
  return {
    subjects: await onExercises('subjectsOf')(exercise),
    revealsOwn: revealsOwn(exercise, open),
    isDistinctive: isDistinctive(exercise),
  };
}

/** Quick work that a student is waiting for. It has workers of its own. */
export const HOMEWORK_JOBS = {
  async loadKinds(): Promise<void> {
    await import('../problems/guard/screen.js');
  },
  deal: onExercises('deal'),
  state: onExercises('state'),
  mark: onExercises('mark'),
  markEach: onExercises('markEach'),
  meaningOf: onExercises('meaningOf'),
  solve: onExercises('solve'),
  exposure,
};

/** Work that shares its workers with the queries. */
export const GENERAL_JOBS = {
  draw,
  selfTest: onExercises('selfTest'),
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
