import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { Lane } from '../../src/chat/workers/lane.js';
import { scratchFolder } from '../support/course.js';

const filename = join(scratchFolder(), 'worker.mjs');
writeFileSync(
  filename,
  `export default ({ name }) => {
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
