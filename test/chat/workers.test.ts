import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, it } from 'vitest';
import { Lane } from '../../src/chat/workers/lane.js';
import { scratchFolder } from '../support/course.js';

const filename = join(scratchFolder(), 'worker.mjs');
writeFileSync(
  filename,
  `import { Stopwatch } from '${new URL('../../dist/src/stopwatch.js', import.meta.url)}';
  export default ({ name, args: [gate, milliseconds], stopwatch }) => {
    new Stopwatch(stopwatch).restartHere();
    if (name === 'wait') Atomics.wait(gate, 0, 0, milliseconds);
    if (name === 'hang') for (;;);
    if (name === 'die') process.exit(1);
    if (name === 'grow') for (const kept = []; ; ) kept.push(new Array(1e4).fill(1.5));
    return { value: name };
  };`,
);
const lane = new Lane({ filename, threads: 1, queue: 2, seconds: 2, mebibytes: 32 });
afterAll(() => lane.close());

it.each([
  ['hang', /2 seconds/],
  ['die', /exited/],
  ['grow', /32 MiB/],
])('a job that does %s costs one reply', async (name, reason) => {
  const [failed, next] = await Promise.allSettled([lane.run(name, []), lane.run('next', [])]);
  expect([failed.reason.message, next.value]).toEqual([expect.stringMatching(reason), 'next']);
});

it('says that it is busy once its queue is full', async () => {
  const results = await Promise.allSettled(['a', 'b', 'c', 'd'].map((name) => lane.run(name, [])));
  expect(results.map((result) => result.value ?? result.reason.message)).toEqual([
    'a',
    'b',
    'c',
    expect.stringContaining('busy'),
  ]);
});

const closedGate = () => new Int32Array(new SharedArrayBuffer(4));

it('counts a job’s own work, not the time for which it is kept waiting, unless that is far longer', async () => {
  const patient = new Lane({ filename, threads: 1, seconds: 1 });
  const strict = new Lane({ filename, threads: 1, seconds: 1, stretch: 1.5 });
  const results = await Promise.allSettled([
    patient.run('wait', [closedGate(), 1500]),
    strict.run('wait', [closedGate()]),
  ]);
  await Promise.all([patient.close(), strict.close()]);
  expect([results[0].value, results[1].reason.kind]).toEqual(['wait', 'limit']);
});

it('lets quick jobs past slow ones that hold every usual thread, for as long as it has spare ones', async () => {
  const roomy = new Lane({ filename, threads: 1, spareThreads: 2 });
  const gate = closedGate();
  const slow = [1, 2].map(() => roomy.run('wait', [gate]));
  expect(await roomy.run('quick', [])).toBe('quick');
  slow.push(...[3, 4].map(() => roomy.run('wait', [gate])));
  await sleep(500);
  expect(roomy.backlog).toBe(1);
  Atomics.store(gate, 0, 1);
  Atomics.notify(gate, 0);
  await Promise.all(slow);
  await roomy.close();
});
