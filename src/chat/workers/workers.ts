import { availableParallelism } from 'node:os';
import type { Jobs, JobTable, Remote } from '../../course/record/jobs.js';
import { EXERCISE_JOBS, PICTURE_JOBS } from '../../course/record/jobs.js';
import { LIMITS } from '../../limits.js';
import { describeError, log } from '../../log.js';
import type { Refusal } from '../../refusal.js';
import type { Picture } from '../../reply/pictures/picture.js';
import type { ReplyFile } from '../../reply/reply.js';
import type { Upload } from '../options.js';
import { ifReadyWithin } from '../timing.js';
import { Lane } from './lane.js';
import { type QueryResult, type QueryTask, receiveRefusal } from './protocol.js';

const HOMEWORK_THREADS = 2;
/** Two people can each run as many slow queries as they may, and take no thread from the rest. */
const SPARE_QUERY_THREADS = 2 * LIMITS.jobsPerUser;
/** However busy the machine, a query ends within a minute. */
const QUERY_STRETCH = 3;
/** Low enough to give way in a rush, and high enough to get on when other programs keep every core busy. */
const BACKGROUND = 13;
const PICTURE_PATIENCE_MS = 2000;
/** For the longest PDF, of scans. */
const PAGES_SECONDS = 60;
/** The writer's work grows with the course, which no user's input can make endless. */
const WRITER_SECONDS = 900;
const WRITER_MIB = 2048;

/** Separate lanes, so that homework, staff's files, pages and large changes never wait for queries, or for each other. */
export class Workers {
  readonly jobs: Jobs;
  private readonly queries: Lane;
  private readonly general: Lane;
  private readonly homework: Lane;
  private readonly pages: Lane;
  private readonly writer: Lane;

  constructor(filename: string) {
    const threads = Math.min(4, Math.max(2, availableParallelism() - 1));
    this.queries = new Lane({
      filename,
      threads,
      spareThreads: SPARE_QUERY_THREADS,
      queue: LIMITS.waitingQueries,
      niceness: BACKGROUND,
      stretch: QUERY_STRETCH,
    });
    this.general = new Lane({ filename, threads, niceness: 5 });
    this.homework = new Lane({ filename, threads: HOMEWORK_THREADS });
    this.pages = new Lane({ filename, threads: 1, niceness: BACKGROUND, seconds: PAGES_SECONDS });
    this.writer = new Lane({ filename, threads: 1, seconds: WRITER_SECONDS, mebibytes: WRITER_MIB });
    this.jobs = this.remote(EXERCISE_JOBS);
  }

  remote<Table extends JobTable>({ lane, jobs }: Table): Remote<Table> {
    const calls = Object.keys(jobs).map((name) => [name, (...args: unknown[]) => this[lane].run(name, args)]);
    return Object.fromEntries(calls);
  }

  /** Starts the students’ threads now, so that the first request is as quick as the rest. */
  warmUp(): void {
    this.queries.start();
    this.general.start(1);
    this.homework.start();
    for (let thread = 0; thread < HOMEWORK_THREADS; thread++) this.jobs.loadKinds().catch(() => {});
  }

  /** The task's file moves to the worker. */
  async query(task: QueryTask, onProgress?: (status: string) => void): Promise<QueryResult<Refusal>> {
    const file = task.raw.file as Upload | undefined;
    const moved = file ? [file.bytes.buffer] : [];
    const result = (await this.queries.run('query', [task], { onProgress, moved })) as QueryResult;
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
    await Promise.all([this.queries, this.general, this.homework, this.pages, this.writer].map((lane) => lane.close()));
  }
}
