import { createRequire } from 'node:module';
import { MessageChannel } from 'node:worker_threads';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Piscina } from 'piscina';
import { LIMITS } from '../../limits.js';
import { overLimit, Refusal } from '../../refusal.js';
import { Stopwatch } from '../../stopwatch.js';
import { ifReadyWithin } from '../timing.js';
import { type Job, type JobResult, receiveRefusal } from './protocol.js';

export interface LaneSettings {
  filename: string;
  threads: number;
  /** For each slow job in hand one more thread may start, up to this many, so that quick jobs go past it. */
  spareThreads?: number;
  /** How many jobs may wait before the bot says that it is busy. */
  queue?: number;
  /** Lowers the threads' priority, by up to 19, where the system allows. */
  niceness?: number;
  /** Of a job's own work. On a busy machine, `stretch` times as long may pass. */
  seconds?: number;
  stretch?: number;
  mebibytes?: number;
}

interface RunOptions {
  onProgress?(status: string): void;
  /** Memory in the arguments that moves to the worker instead of being copied, and is then empty here. */
  moved?: ArrayBufferLike[];
}

const LOOK_EVERY_MS = 250;
const SLOW_SECONDS = 0.15;
/** The main thread is busy for more of its time than this in a rush. */
const RUSH_SHARE = 0.25;
/** A thread that has drawn a picture holds about 50 MiB. */
const SPARE_KEPT_MS = 5000;
const SHORTEST_WATCH_MS = 100;

/** A few worker threads with a queue. A job that hangs, dies or runs out of memory takes only its own thread. */
export class Lane {
  private pool?: Piscina<Job, JobResult>;
  /** The queue is not the pool's, so that a job's clock starts when the job does. */
  private readonly inTurn: LimitFunction;
  private slowJobs = 0;

  constructor(private readonly settings: LaneSettings) {
    this.inTurn = pLimit(settings.threads);
  }

  get backlog(): number {
    return this.inTurn.pendingCount;
  }

  /** Threads start on first use, unless this starts them sooner. */
  start(threads = this.settings.threads): Piscina<Job, JobResult> {
    const { filename, niceness, spareThreads = 0, mebibytes = LIMITS.jobMiB } = this.settings;
    const Pool: typeof Piscina = createRequire(import.meta.url)('piscina').Piscina;
    this.pool ??= new Pool<Job, JobResult>({
      filename,
      minThreads: threads,
      maxThreads: this.settings.threads + spareThreads,
      idleTimeout: spareThreads > 0 ? SPARE_KEPT_MS : Number.POSITIVE_INFINITY,
      resourceLimits: { maxOldGenerationSizeMb: mebibytes },
      workerData: { niceness },
      recordTiming: false,
    }).on('error', () => {});
    return this.pool;
  }

  async run(name: string, args: unknown[], options: RunOptions = {}): Promise<unknown> {
    if (this.backlog >= (this.settings.queue ?? Number.POSITIVE_INFINITY))
      throw new Refusal('limit', 'The bot is busy just now. Send that again in a minute.');
    const result = await this.inTurn(() => {
      const stopwatch = Stopwatch.forAnotherThread(this.settings.stretch);
      return this.makingWay(this.runTimed(name, args, options, stopwatch), stopwatch);
    });
    if ('refusal' in result) throw receiveRefusal(result.refusal);
    return result.value;
  }

  async close(): Promise<void> {
    await this.pool?.destroy();
  }

  /**
   * Once the job proves slow, it no longer takes up one of the usual threads' places. In a rush it keeps its place, since
   * another thread would take the processor from homework.
   */
  private async makingWay(job: Promise<JobResult>, stopwatch: Stopwatch): Promise<JobResult> {
    const { threads, spareThreads } = this.settings;
    if (!spareThreads) return job;
    for (let makesWay = false; !makesWay; ) {
      const since = performance.eventLoopUtilization();
      const quick = await ifReadyWithin(LOOK_EVERY_MS, job);
      if (quick) return quick;
      makesWay = stopwatch.seconds >= SLOW_SECONDS && performance.eventLoopUtilization(since).utilization < RUSH_SHARE;
    }
    const countSlow = (change: number): void => {
      this.slowJobs += change;
      this.inTurn.concurrency = threads + Math.min(this.slowJobs, spareThreads);
    };
    countSlow(1);
    return job.finally(() => countSlow(-1));
  }

  private async runTimed(
    name: string,
    args: unknown[],
    { onProgress, moved = [] }: RunOptions,
    stopwatch: Stopwatch,
  ): Promise<JobResult> {
    const { seconds = LIMITS.jobSeconds, mebibytes = LIMITS.jobMiB } = this.settings;
    const timeout = new AbortController();
    const watch = (): void => {
      const left = seconds - stopwatch.seconds;
      if (left > 0) timer = setTimeout(watch, Math.max(SHORTEST_WATCH_MS, 1000 * left));
      else timeout.abort();
    };
    let timer = setTimeout(watch, 1000 * seconds);
    const channel = onProgress && new MessageChannel();
    channel?.port1.on('message', (status) => onProgress?.(status));
    try {
      const transferList = channel ? [...moved, channel.port2] : moved;
      return await (this.pool ?? this.start(0)).run(
        { name, args, stopwatch: stopwatch.memory, port: channel?.port2 },
        { signal: timeout.signal, transferList: transferList as never },
      );
    } catch (error) {
      if (timeout.signal.aborted) throw overLimit('That work', seconds, 'seconds');
      throw Object(error).code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? overLimit('That work', mebibytes, 'MiB of memory')
        : error;
    } finally {
      clearTimeout(timer);
      channel?.port1.close();
    }
  }
}
