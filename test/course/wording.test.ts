// Replies that must follow the state of the course.

import { expect, it } from 'vitest';
import { enrolAll, testBot } from '../support/course.js';

const { course } = testBot();
const CLOSED = { now: '2027-01-20T10:00:00Z' };
const file = ({ due = '2027-01-17', answer = 4, more = '' } = {}) => `id: hw1
timezone: UTC
due: ${due}
problems:
  - { kind: custom, points: 2, text: 'What is 2+2?', answer: ${answer} }
  - text: Let n be odd.
    parts:
      - { kind: written, points: 4, text: Prove it. }
      - { kind: written, points: 3, bonus: true, text: Improve it. }
${more}`;

async function classroom() {
  const room = course();
  await enrolAll(room);
  await room.publish(file());
  return room;
}

it('after the release, an unmarked answer waits only for its mark', async () => {
  const { ok } = await classroom();
  await ok('/hw submit hw1 2a By Lagrange.', { as: 'ada' });
  expect((await ok('/hw score hw1', { as: 'ada' })).text).toContain('until staff release');
  await ok('/assignment release hw1');
  expect((await ok('/hw score hw1', { as: 'ada' })).text).toContain('until staff have marked it');
});

it('a marker is offered only the written problems', async () => {
  const { send } = await classroom();
  for (const command of ['next', 'list', 'rubric', 'download'])
    expect((await send(`/mark ${command} hw1`)).text).toContain('(2a, 2b)');
});

it('a solution that was seen matters only to an edit that could reopen the work', async () => {
  const { ok } = await classroom();
  await ok('/hw submit hw1 1 5', { as: 'ada' });
  await ok('/hw solution hw1 1', { as: 'ada', ...CLOSED });
  const upload = async (edit) => (await ok('/assignment upload', { content: file(edit), ...CLOSED })).text;
  expect(await upload({ answer: 5 })).not.toContain('seen a solution');
  expect(await upload({ answer: 5, due: '2027-01-25' })).toContain('seen a solution');
});

it('an edit counts problems as the rest of its reply does', async () => {
  const { ok } = await classroom();
  const content = file({ more: '  - { kind: written, points: 1, text: More. }' });
  expect((await ok('/assignment upload', { content })).text).toContain('problems from 2 to 3');
});

it('a bonus is called one, and a whole question is not shown as cut short', async () => {
  const { ok } = await classroom();
  expect((await ok('/assignment preview hw1')).text).toMatch(/2\+2\?, 2 points[\s\S]*3 bonus points/);
  expect((await ok('/hw show hw1 2b', { as: 'ada' })).text).toContain('Worth 3 bonus points');
});
