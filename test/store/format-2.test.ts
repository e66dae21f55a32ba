// format-2/course.sqlite was written by commit 61fa574, and said.json is what that commit read from it.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { decodeInvocation } from '../../src/chat/invocation.js';
import { refused, testBot } from '../support/course.js';

const said = JSON.parse(readFileSync('test/store/format-2/said.json', 'utf8'));
const now = '2027-03-03T12:00:00Z';
const migrated = () => {
  const { bot, course, folder } = testBot({ copyOf: 'test/store/format-2/course.sqlite' });
  return { bot, folder, ...course('terminal') };
};
const [reading, confirming] = [migrated(), migrated()];
const { bot, ok, send, chat, folder } = reading;

it('has the same waiting notices, instances, scores, marks, codes, appeals and archived terms', async () => {
  const notices = bot.router.outbox.peek('terminal', Date.parse(now));
  expect(notices.map(({ to, reply }) => ({ to: to.user ?? to.channel, headline: reply.blocks[0].text }))).toEqual(
    said.notices,
  );
  for (const { text, as, data } of said.replies) expect((await ok(text, { as, now })).data, text).toMatchObject(data);
  expect(bot.store.all('SELECT * FROM scores ORDER BY archived_at, assignment, student_number, problem')).toEqual(
    said.scores,
  );
  expect(bot.store.database.pragma('foreign_key_check')).toEqual([]);
});

it('gives its files back', async () => {
  const { files } = await ok('/assignment inspect hw1 001', { now, out: folder });
  expect(files.map((path) => readFileSync(path, 'base64'))).toContain(said.file);
});

it('knows a marker by their account, under the name that they had', async () => {
  expect((await ok('/assignment inspect hw1 001', { now })).text).toContain('Tess (TA): marked');
  await ok('/mark give points:3', { as: 'ta', now });
  expect(bot.store.column('SELECT DISTINCT marker FROM standings WHERE marker IS NOT NULL')).toEqual(['ta']);
});

it('applies today’s rules to a corrected key, a dropped student and a longer time limit', async () => {
  expect((await ok('/assignment check hw1', { now })).data.looseEnds).toEqual([
    { kind: 'stale-key', count: 2 },
    { kind: 'appeal', count: 1 },
  ]);
  await ok('/hw solution hw1 2', { as: 'ada', now: '2027-03-14T12:00:00Z' });
  expect(await send('/hw show quiz 1', { as: 'ada', now: '2027-03-08T11:29:00Z' })).toMatchObject(refused('closed'));
  await ok('/hw show quiz 1', { as: 'ada', now: '2027-03-08T11:31:00Z' });
});

it.each([
  ['hw show?assignment=hw1&problem=3', 'ada', /Inverses\?/],
  ['hw submit?assignment=hw1&problem=2', 'bob', /Add your answer/],
  ['mark give?answer=4', 'ta', /rubric/],
  ['assignment resolve?appeal=1', 'ta', /doubled|Add your answer/],
])('the old button %s still works', async (key, as, pattern) => {
  expect((await chat(decodeInvocation(key), { as, now })).text).toMatch(pattern);
});

it('carries out a plan that was waiting, with its file', async () => {
  let reply = await confirming.chat(decodeInvocation(said.confirm), { now });
  // It is shown once more, since a dropped student’s extension no longer counts.
  expect(reply.text).toMatch(/changed since[\s\S]*closes for the class/);
  reply = await confirming.chat(reply.button('Confirm'), { now });
  expect(reply.data).toMatchObject({ id: 'hw1', points: 35 });
});
