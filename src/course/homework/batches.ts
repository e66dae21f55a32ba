import type { Exercise, Graded } from '../../problems/exercise.js';
import type { Gradable } from '../../problems/recipes.js';
import type { Jobs } from '../record/jobs.js';

interface Waiting {
  exercise: Gradable<Exercise>;
  answer: string;
  resolve(graded: Graded | Promise<Graded>): void;
}

const SHORT_ANSWER = 500;
const LARGEST_BATCH = 50;

/**
 * Short answers that arrive together go to a worker together, so their results also share one sync to disk.
 * Any that does not come back graded is sent again alone, so one answer's failure is never another's.
 */
export class Batches {
  private readonly waiting: Waiting[] = [];

  constructor(private readonly jobs: Jobs) {}

  grade(exercise: Gradable<Exercise>, answer: string): Promise<Graded> {
    if (answer.length > SHORT_ANSWER) return this.jobs.grade(exercise, answer);
    return new Promise((resolve) => {
      if (this.waiting.push({ exercise, answer, resolve }) > 1) return;
      setImmediate(() => {
        while (this.waiting.length > 0) void this.send(this.waiting.splice(0, LARGEST_BATCH));
      });
    });
  }

  private async send(batch: Waiting[]): Promise<void> {
    const tasks = batch.map(({ exercise, answer }) => ({ exercise, answer }));
    const results = batch.length > 1 ? await this.jobs.gradeEach(tasks).catch(() => []) : [];
    for (const [i, { exercise, answer, resolve }] of batch.entries())
      resolve(results[i] ?? this.jobs.grade(exercise, answer));
  }
}
