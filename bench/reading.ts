// Reading should cost time and memory in proportion to the input, and input past a limit should be refused quickly.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { LIMITS } from '../src/limits.js';
import { ABSURD, INPUTS } from './reading-inputs.js';
import type { Cost } from './reading-worker.js';

const MOST_GROWTH = 12;
const REFUSAL_MS = 1000;

export async function reading(): Promise<void> {
  console.log(
    `Reading at the limit, against a tenth of it: time; memory held afterwards (goal: at most ${MOST_GROWTH}×)`,
  );
  for (const [name, { most }] of Object.entries(INPUTS)) {
    const [small, large] = await costs(name, [most / 10, most], 3);
    const [time, memory] = [large.ms / small.ms, large.bytes / small.bytes];
    const figures = `${large.ms.toFixed(0)} ms, ${time.toFixed(1)}×; ${(large.bytes / 2 ** 20).toFixed(0)} MiB, ${memory.toFixed(1)}×`;
    report(name, figures, large.outcome === 'read' && Math.max(time, memory) <= MOST_GROWTH);
  }
  console.log(`Refusing input past a limit, under a ${LIMITS.jobMiB} MiB cap (goal: within ${REFUSAL_MS} ms)`);
  const tooLarge = [
    ...Object.entries(INPUTS).map(([name, { most }]) => ({ name, size: most + 1 })),
    ...Object.keys(ABSURD).map((name) => ({ name, size: LIMITS.fileBytes })),
  ];
  for (const { name, size } of tooLarge) {
    const [{ ms, outcome }] = await costs(name, [size], 1);
    report(name, `${ms.toFixed(0)} ms, ${outcome}`, outcome === 'limit' && ms <= REFUSAL_MS);
  }
}

async function costs(name: string, sizes: number[], runs: number): Promise<Cost[]> {
  const worker = new Worker(new URL('./reading-worker.js', import.meta.url), {
    workerData: { name, sizes, runs },
    resourceLimits: { maxOldGenerationSizeMb: LIMITS.jobMiB },
  });
  const [found] = await once(worker, 'message');
  return found;
}

function report(name: string, figures: string, met: boolean): void {
  console.log(`  ${name.padEnd(28)}${figures}${met ? '' : '  MISSED'}`);
}
