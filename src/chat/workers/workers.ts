import { availableParallelism } from 'node:os';
import type { Jobs, JobTable, Remote } from '../../course/record/jobs.js';
import { EXERCISE_JOBS, PICTURE_JOBS } from '../../course/record/jobs.js';
import { LIMITS } from '../../limits.js';
import { describeError, log } from '../../log.js';
import type { Refusal } from '../../refusal.js';
import type { Picture } from '../../reply/pictures/picture.js';
import type { ReplyFile } from '../../reply/reply.js';
import { ifReadyWithin } from '../timing.js';
import { Lane } from './lane.js';
import { type QueryResult, type QueryTask, receiveRefusal } from './protocol.js';

const HOMEWORK_THREADS = 2;
const PICTURE_PATIENCE_MS = 2000;
/** The writer's work grows with the course, which no user's input can make endless. */
const WRITER_SECONDS = 900;
const WRITER_MIB = 2048;

/** Separate lanes, so that neither a query nor a large change can occupy the workers that homework needs. */
export class Workers {
  readonly jobs: Jobs;
  private readonly general: Lane;
  private readonly homework: Lane;
  private readonly writer: Lane;

  constructor(filename: string) {
    this.general = new Lane({
      filename,
      threads: Math.min(4, Math.max(2, availableParallelism() - 1)),
      queue: LIMITS.waitingQueries,
      background: true,
    });
    this.homework = new Lane({ filename, threads: HOMEWORK_THREADS, queue: Number.POSITIVE_INFINITY });
    this.writer = new Lane({
      filename,
      threads: 1,
      queue: Number.POSITIVE_INFINITY,
      seconds: WRITER_SECONDS,
      mebibytes: WRITER_MIB,
    });
    this.jobs = this.remote(EXERCISE_JOBS);
  }

  remote<Table extends JobTable>({ lane, jobs }: Table): Remote<Table> {
    const calls = Object.keys(jobs).map((name) => [name, (...args: unknown[]) => this[lane].run(name, args)]);
    return Object.fromEntries(calls);
  }

  /** Starts the students’ threads now, so that the first request is as quick as the rest. */
  warmUp(): void {
    this.general.start();
    this.homework.start();
    for (let thread = 0; thread < HOMEWORK_THREADS; thread++) this.jobs.loadKinds().catch(() => {});
  }

  async query(task: QueryTask, onProgress?: (status: string) => void): Promise<QueryResult<Refusal>> {
    const result = (await this.general.run('query', [task], onProgress)) as QueryResult;
    return { ...result, refusal: result.refusal && receiveRefusal(result.refusal) };
  }

  /** A problem's text is complete without its picture, so in chat it never waits long for one. */
  drawIfFree(picture: Picture, patient: boolean): Promise<ReplyFile | undefined> {
    if (this.general.backlog > 2 && !patient) return Promise.resolve(undefined);
    const drawing = this.remote(PICTURE_JOBS)
      .draw(picture)
      .catch((error) => void log('warn', 'A picture could not be drawn', describeError(error)));
    return patient ? drawing : ifReadyWithin(PICTURE_PATIENCE_MS, drawing);
  }

  async close(): Promise<void> {
    await Promise.all([this.general.close(), this.homework.close(), this.writer.close()]);
  }
}
