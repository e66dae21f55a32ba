// Reads one input on a worker with a job's memory cap, and reports what that cost.

import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '../src/refusal.js';
import { ABSURD, INPUTS } from './reading-inputs.js';

export interface Cost {
  ms: number;
  /** What the file and the value read from it occupy. */
  bytes: number;
  outcome: string;
}

setFlagsFromString('--expose-gc');
const collect: () => void = runInNewContext('gc');
const { name, sizes, runs } = workerData as { name: string; sizes: number[]; runs: number };
const { write, read } = INPUTS[name] ?? ABSURD[name];
const held: unknown[] = [];

async function memoryInUse(): Promise<number> {
  // The last match of any pattern keeps its text alive, and buffers are freed one collection late.
  /./.test('.');
  collect();
  await new Promise(setImmediate);
  collect();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

async function readAndHold(file: Buffer, copies: number): Promise<string> {
  try {
    for (let i = 0; i < copies; i++) held.push(await read(file));
    return 'read';
  } catch (error) {
    if (error instanceof Refusal) return error.kind;
    throw error;
  }
}

/** Small inputs are read several times over, so that every size pays its share of garbage collection. */
async function measure(file: Buffer, copies: number): Promise<Cost> {
  const start = performance.now();
  const outcome = await readAndHold(file, copies);
  const ms = (performance.now() - start) / copies;
  const holding = await memoryInUse();
  held.length = 0;
  return { ms, bytes: file.length + (holding - (await memoryInUse())) / copies, outcome };
}

const files = sizes.map((size) => Buffer.from(write(size)));
const best: Cost[] = [];
for (let run = 0; run < runs; run++) {
  for (const [i, file] of files.entries()) {
    const cost = await measure(file, Math.max(...sizes) / sizes[i]);
    if (run === 0 || cost.ms < best[i].ms) best[i] = cost;
  }
}
parentPort?.postMessage(best);
