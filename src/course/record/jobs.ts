import { parseAnswer } from '../../document/parse.js';
import type { Exercise } from '../../problems/exercise.js';
import type { Images } from '../../reply/html.js';
import { draw } from '../../reply/pictures/draw.js';
import type { Sheet } from '../../reply/sheet.js';

/** Each lane has workers of its own, so that work in one never waits for work in another. */
export type LaneName = 'homework' | 'general' | 'pages' | 'writer';

/** A feature's jobs. Their names are unique in the program, and they take and give plain data. */
export interface JobTable<Table = object> {
  lane: LaneName;
  jobs: Table;
}

export function jobsOn<Table>(lane: LaneName, jobs: Table): JobTable<Table> {
  return { lane, jobs };
}

/** A table's jobs, as the main thread calls them. */
export type Remote<Table extends JobTable> = {
  [Name in keyof Table['jobs']]: Table['jobs'][Name] extends (...args: infer A) => infer R
    ? (...args: A) => Promise<Awaited<R>>
    : never;
};

type Exercises = typeof import('../../problems/exercise.js');
type OnExercises<Name extends keyof Exercises> = (
  ...args: Parameters<Exercises[Name]>
) => Promise<ReturnType<Exercises[Name]>>;

/** A job of problems/exercise.ts, which brings every kind and the formula language with it. */
function onExercises<Name extends keyof Exercises>(name: Name): OnExercises<Name> {
  return async (...args) => Reflect.apply((await import('../../problems/exercise.js'))[name], undefined, args);
}

/** What showing an exercise's solution would give away. */
async function exposure(
  exercise: Exercise,
  open: Exercise[],
): Promise<{ subjects: string[]; revealsOwn: boolean; isDistinctive: boolean }> {
  const { isDistinctive, revealsOwn } = await import('../../problems/guard/screen.js');
  return {
    subjects: await onExercises('guardedSubjects')(exercise),
    revealsOwn: revealsOwn(exercise, open),
    isDistinctive: isDistinctive(exercise),
  };
}

/** Quick work that a student is waiting for. */
export const EXERCISE_JOBS = jobsOn('homework', {
  async loadKinds(): Promise<void> {
    await import('../../problems/guard/screen.js');
  },
  deal: onExercises('deal'),
  dealParts: onExercises('dealParts'),
  state: onExercises('state'),
  grade: onExercises('grade'),
  gradeEach: onExercises('gradeEach'),
  meaningOf: onExercises('meaningOf'),
  solve: onExercises('solve'),
  exposure,
});

export type Jobs = Remote<typeof EXERCISE_JOBS>;

/** What only affects how something looks, so that no grade waits for it. */
export const PICTURE_JOBS = jobsOn('general', {
  draw,
  parseAnswer,
  async sheetHtml(sheet: Sheet, images: Images): Promise<string> {
    return (await import('../../reply/sheet.js')).sheetHtml(sheet, images);
  },
});
