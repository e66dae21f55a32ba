// The worker's side of the pool.

import { randomBytes } from 'node:crypto';
import { getPriority, setPriority } from 'node:os';
import { type MessagePort, workerData } from 'node:worker_threads';
import { Random, seededRandom } from '../../algorithms/random.js';
import { LIMITS } from '../../limits.js';
import type { Screening } from '../../problems/guard/screen.js';
import type { Subject } from '../../problems/subjects.js';
import { text } from '../../reply/blocks.js';
import { draw } from '../../reply/pictures/draw.js';
import { Stopwatch } from '../../stopwatch.js';
import { type Command, parseOptions, type Query, type Tools } from '../command.js';
import { type Job, type JobResult, type QueryResult, type QueryTask, sendRefusal } from './protocol.js';

type CourseJobs = Record<string, (...args: unknown[]) => unknown>;

const QUIET_MS = 2000;
const REPORT_EVERY_MS = 1000;
/** Left for checking and explaining what a search has found. */
const WRAP_UP_SECONDS = 4;
const LOWEST_PRIORITY = 19;

export function serveJobs(commands: readonly Command[]): (job: Job) => Promise<JobResult> {
  // On Linux a priority belongs to one thread; elsewhere this would slow the whole bot.
  if (workerData?.niceness && process.platform === 'linux')
    setPriority(Math.min(LOWEST_PRIORITY, getPriority() + workerData.niceness));
  let jobs: CourseJobs | undefined;
  return async ({ name, args, stopwatch: memory, port }) => {
    const stopwatch = new Stopwatch(memory).restartHere();
    try {
      if (name !== 'query') {
        jobs ??= await loadCourseJobs();
        return { value: await jobs[name](...args) };
      }
      const task = args[0] as QueryTask;
      return { value: await runQuery(commands, task, new QueryTools(task.open !== undefined, stopwatch, port)) };
    } catch (error) {
      return { refusal: sendRefusal(error) };
    } finally {
      port?.close();
    }
  };
}

/** They bring half of the program with them, which a thread that only answers queries never needs. */
async function loadCourseJobs(): Promise<CourseJobs> {
  const { JOBS } = await import('../../course/index.js');
  return Object.assign({}, ...JOBS.map((table) => table.jobs));
}

async function runQuery(commands: readonly Command[], task: QueryTask, tools: QueryTools): Promise<QueryResult> {
  const query = commands.find(({ name }) => name === task.name) as Query;
  try {
    const values = parseOptions(query, task.raw);
    tools.chosenSeed = values.seed as string | undefined;
    const { pictures = [], blocks, files = [], data, ...controls } = query.run(values, tools);
    const seed = 'seed' in query.options ? tools.usedSeed : undefined;
    const drawn = task.pictures ? await Promise.all(pictures.map(draw)) : [];
    const closing = [...drawn.map(({ alt }) => alt), seed && `seed:${seed} replays this.`].flatMap((line) =>
      line ? [text(line)] : [],
    );
    return {
      screening: await screened(tools.subjects, task),
      reply: { ...controls, blocks: [...blocks, ...closing], files: [...drawn, ...files] },
      json: task.withData ? JSON.stringify({ ...data, seed }) : undefined,
    };
  } catch (error) {
    return { screening: await screened(tools.subjects, task), refusal: sendRefusal(error) };
  }
}

/** The guard's code loads only in a course that has something to guard. */
async function screened(asked: readonly Subject[], { open }: QueryTask): Promise<Screening> {
  if (!open) return { solvesOwn: false, subjects: [], distinctive: [] };
  return (await import('../../problems/guard/screen.js')).screen(asked, open);
}

class QueryTools implements Tools {
  readonly subjects: Subject[] = [];
  chosenSeed?: string;
  usedSeed?: string;
  private stream?: Random;
  private reportAt = performance.now() + QUIET_MS;
  private hasTime = true;

  constructor(
    private readonly guarding: boolean,
    private readonly stopwatch: Stopwatch,
    private readonly port?: MessagePort,
  ) {}

  get seed(): string {
    this.usedSeed ??= this.chosenSeed || `${randomBytes(6).readUIntBE(0, 6)}`;
    return this.usedSeed;
  }

  readonly random = new Random(() => {
    this.stream ??= seededRandom(this.seed);
    return this.stream.word();
  });

  about = (subjects: () => Subject[]): void => {
    if (this.guarding) this.subjects.push(...subjects());
  };

  progress = (status: string): boolean => {
    const now = performance.now();
    if (now >= this.reportAt) {
      this.port?.postMessage(status);
      this.reportAt = now + REPORT_EVERY_MS;
      this.hasTime = this.stopwatch.seconds < LIMITS.jobSeconds - WRAP_UP_SECONDS;
    }
    return this.hasTime;
  };
}
