import { expect, it } from 'vitest';
import { assignmentFile, testBot } from '../support/course.js';

const { course } = testBot();
const file = (settings) =>
  assignmentFile([
    `kind: quicksort, points: 10, ${settings}, given: { list: "40, 17, 13, 25, 24, 43, 12, 19, 6, 31, 44, 26" }`,
  ]);

it('grades by the partition rule in the file, and keeps it in a download', async () => {
  const { ok, publish, download } = course();
  await publish(file('pivot: last, partition: Lomuto'));
  expect((await ok('/hw submit hw1 1 32', { as: 'ada' })).data.credit).toBe(0);
  expect((await ok('/hw submit hw1 1 29', { as: 'ada' })).data.credit).toBe(1);
  expect((await download('/assignment download hw1')).content).toContain('partition: lomuto');
});

it('sees no change when a file comes to name the default rule, but does for another', async () => {
  const { ok, send, publish } = course();
  await publish(file('pivot: first'));
  await ok('/hw submit hw1 1 29', { as: 'ada' });
  const upload = async (settings) => (await send('/assignment upload', { content: file(settings) })).text;
  expect(await upload('partition: stable')).toBe(await upload('pivot: first'));
  expect(await upload('partition: front')).toMatch(/settings differ/);
});

it('deals practice by the rule asked for', async () => {
  const { ok } = course();
  expect((await ok('/practice quickselect partition:front', { as: 'ada' })).text).toMatch(/rule is front/);
});
