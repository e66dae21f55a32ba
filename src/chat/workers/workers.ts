import { availableParallelism } from 'node:os';
import { GENERAL_JOBS, HOMEWORK_JOBS, type Jobs } from '../../course/jobs.js';
import { LIMITS } from '../../limits.js';
import { describeError, log } from '../../log.js';
import type { Refusal } from '../../refusal.js';
import type { Picture } from '../../reply/pictures/picture.js';
import type { ReplyFile } from '../../reply/reply.js';
import { ifReadyWithin } from '../timing.js';
import { Lane } from './lane.js';
import { type QueryResult, type QueryTask, receiveRefusal } from './protocol.js';

const PICTURE_PATIENCE_MS = 2000;

/** Two lanes, so that queries can never occupy the workers that homework needs. */
export class Workers {
  readonly jobs: Jobs;
  private readonly general: Lane;
  private readonly homework: Lane;

  constructor(filename: string) {
    this.general = new Lane({
      filename,
      threads: Math.min(4, Math.max(2, availableParallelism() - 1)),
      queue: LIMITS.waitingQueries,
      background: true,
    });
    this.homework = new Lane({ filename, threads: 2, queue: Number.POSITIVE_INFINITY });
    const remote = (table: object, lane: Lane): [string, unknown][] =>
      Object.keys(table).map((name) => [name, (...args: unknown[]) => lane.run(name, args)]);
    this.jobs = Object.fromEntries([
      ...remote(GENERAL_JOBS, this.general),
      ...remote(HOMEWORK_JOBS, this.homework),
    ]) as Jobs;
  }

  /** Starts every thread now, so that the first request is as quick as the rest. */
  warmUp(): void {
    this.general.start();
    this.homework.start();
  }

  async query(task: QueryTask, onProgress?: (status: string) => void): Promise<QueryResult<Refusal>> {
    const result = (await this.general.run('query', [task], onProgress)) as QueryResult;
    return { ...result, refusal: result.refusal && receiveRefusal(result.refusal) };
  }

  /** A problem's text is complete without its picture, so in chat it never waits long for one. */
  drawIfFree(picture: Picture, patient: boolean): Promise<ReplyFile | undefined> {
    if (this.general.backlog > 2 && !patient) return Promise.resolve(undefined);
    const drawing = this.jobs
      .draw(picture)
      .catch((error) => void log('warn', 'A picture could not be drawn', describeError(error)));
    return patient ? drawing : ifReadyWithin(PICTURE_PATIENCE_MS, drawing);
  }

  async close(): Promise<void> {
    await Promise.all([this.general.close(), this.homework.close()]);
  }
}
