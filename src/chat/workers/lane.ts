import { createRequire } from 'node:module';
import { MessageChannel } from 'node:worker_threads';
import type { Piscina } from 'piscina';
import { LIMITS } from '../../limits.js';
import { overLimit, Refusal } from '../../refusal.js';
import { type Job, type JobResult, receiveRefusal } from './protocol.js';

export interface LaneSettings {
  filename: string;
  threads: number;
  /** How many jobs may wait before the bot says that it is busy. */
  queue: number;
  /** Lowers the threads' priority, where the system allows. */
  background?: boolean;
  seconds?: number;
  mebibytes?: number;
}

/** A few worker threads with a queue. A job that hangs, dies or runs out of memory takes only its own thread. */
export class Lane {
  private pool?: Piscina<Job, JobResult>;
  private running = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(private readonly settings: LaneSettings) {}

  get backlog(): number {
    return this.running + this.waiting.length - this.settings.threads;
  }

  /** Threads start on first use, unless this starts them sooner. */
  start(threads = this.settings.threads): Piscina<Job, JobResult> {
    const { filename, background, mebibytes = LIMITS.jobMiB } = this.settings;
    const Pool: typeof Piscina = createRequire(import.meta.url)('piscina').Piscina;
    this.pool ??= new Pool<Job, JobResult>({
      filename,
      minThreads: threads,
      maxThreads: this.settings.threads,
      idleTimeout: Number.POSITIVE_INFINITY,
      resourceLimits: { maxOldGenerationSizeMb: mebibytes },
      workerData: { background },
      recordTiming: false,
    }).on('error', () => {});
    return this.pool;
  }

  async run(name: string, args: unknown[], onProgress?: (status: string) => void): Promise<unknown> {
    if (this.waiting.length >= this.settings.queue)
      throw new Refusal('limit', 'The bot is busy just now. Send that again in a minute.');
    // The queue is ours, not the pool's, so that a job's clock starts when the job does.
    if (this.running < this.settings.threads) this.running++;
    else await new Promise<void>((start) => this.waiting.push(start));
    try {
      const result = await this.runTimed({ name, args }, onProgress);
      if ('refusal' in result) throw receiveRefusal(result.refusal);
      return result.value;
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  async close(): Promise<void> {
    await this.pool?.destroy();
  }

  private async runTimed(job: Job, onProgress?: (status: string) => void): Promise<JobResult> {
    const { seconds = LIMITS.jobSeconds, mebibytes = LIMITS.jobMiB } = this.settings;
    const timeout = new AbortController();
    const timer = setTimeout(() => timeout.abort(), 1000 * seconds);
    const channel = onProgress && new MessageChannel();
    channel?.port1.on('message', (status) => onProgress?.(status));
    try {
      const transferList = channel ? [channel.port2] : [];
      return await (this.pool ?? this.start(0)).run(
        { ...job, port: channel?.port2 },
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
