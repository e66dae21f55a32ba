import type { MessagePort } from 'node:worker_threads';
import type { Exercise } from '../../problems/exercise.js';
import type { Screening } from '../../problems/guard/screen.js';
import { Refusal, type RefusalDetails, type RefusalKind } from '../../refusal.js';
import type { Reply } from '../../reply/reply.js';
import type { StopwatchMemory } from '../../stopwatch.js';
import type { RawOptions } from '../command.js';

export interface Job {
  name: string;
  args: unknown[];
  stopwatch: StopwatchMemory;
  /** For progress reports. */
  port?: MessagePort;
}

/** An error loses its class between threads, so a refusal travels as data. */
export interface SentRefusal {
  kind: RefusalKind;
  message: string;
  details: RefusalDetails;
}

export type JobResult = { value: unknown } | { refusal: SentRefusal };

export interface QueryTask {
  name: string;
  raw: RawOptions;
  /** The asker's open problems, if the course has anything to guard. */
  open?: Exercise[];
  pictures: boolean;
  /** Only scripts read a reply's data, and it can be far larger than its text. */
  withData: boolean;
}

export interface QueryResult<R = SentRefusal> {
  screening: Screening;
  reply?: Reply;
  /** The reply's data as JSON, which crosses between threads several times faster than objects do. */
  json?: string;
  refusal?: R;
}

/** Any other error is thrown on. */
export function sendRefusal(error: unknown): SentRefusal {
  if (!(error instanceof Refusal)) throw error;
  return { kind: error.kind, message: error.message, details: error.details };
}

export function receiveRefusal({ kind, message, details }: SentRefusal): Refusal {
  return new Refusal(kind, message, details);
}
