// Quick work beside one student's slow queries, and an upload on a machine that is busy with something else.
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { exampleFile, exampleNames } from '../src/course/assignments/examples.js';
import { exchange } from '../src/platforms/terminal/exchange.js';
import { type Bench, withBot } from './warm-bot.js';

/** A product of two primes of 127 and 107 bits, which no query will split. */
const SLOW = '/factor (2^127-1)*(2^107-1)';
const GOAL_MS = { query: 1000, selfTest: 2000 };

export async function strain(): Promise<void> {
  await withBot(async (bench) => {
    bench.bot.workers.warmUp();
    await bench.ask({ text: '/prime 97' });
    const slowest = await timeUploads(bench);
    await besideSlowQueries(bench, slowest);
    await onBusyMachine(bench, slowest);
  });
}

/** As files, since an example that is uploaded by name skips its self-test. Gives the slowest. */
async function timeUploads(bench: Bench): Promise<string> {
  const times: [string, number][] = [];
  for (const name of exampleNames()) times.push([name, await timeOf(() => upload(bench, name))]);
  const [[slowest, ms]] = times.sort((a, b) => b[1] - a[1]);
  report(`upload and self-test of the slowest of ${times.length} examples, ${slowest}`, ms, GOAL_MS.selfTest);
  return slowest;
}

async function besideSlowQueries(bench: Bench, example: string): Promise<void> {
  let ended = 0;
  const slow = [1, 2].map(() => exchange(bench.bot.router, { text: SLOW, as: 'student1' }).then(() => ended++));
  const waits: number[] = [];
  for (let query = 0; query < 20; query++) {
    waits.push(await timeOf(() => bench.ask({ text: '/prime 561', as: 'student2' })));
    await sleep(100);
  }
  report('the slowest of 20 quick queries, beside two slow ones', Math.max(...waits), GOAL_MS.query);
  report(`upload of ${example}, beside them`, await timeOf(() => upload(bench, example)));
  if (ended > 0) console.log('  The slow queries ended too soon, so those figures flatter.');
  await Promise.all(slow);
}

async function onBusyMachine(bench: Bench, example: string): Promise<void> {
  const hogs = Array.from({ length: availableParallelism() }, () => spawn(process.execPath, ['-e', 'for (;;);']));
  try {
    report(`upload of ${example}, with every core busy (it must be taken)`, await timeOf(() => upload(bench, example)));
  } finally {
    for (const hog of hogs) hog.kill();
  }
}

let servers = 0;

function upload({ ask, folder }: Bench, example: string): Promise<unknown> {
  const file = join(folder, `${example}.yaml`);
  writeFileSync(file, exampleFile(example, 'UTC'));
  return ask({ text: '/assignment upload due:2 weeks', file, server: `server${servers++}` });
}

async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function report(what: string, ms: number, goal?: number): void {
  const verdict = goal === undefined ? '' : ` (goal ${goal}: ${ms <= goal ? 'met' : 'MISSED'})`;
  console.log(`  ${what}: ${Math.round(ms)} ms${verdict}`);
}
