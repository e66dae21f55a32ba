// A deck's file, and the commands for assignments.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { refused, testBot } from '../../support/course.js';
import { CHOICE, deckFile, HERDS, vote } from './support.js';

const { course } = testBot();

it.each([
  [/no written problems/, deckFile(['kind: written, points: 1, text: Prove it.'])],
  [/no pools/, deckFile(['points: 1, from: [{ kind: jacobi }, { kind: liar }]'])],
  [/each part its own/, deckFile([`text: Both., solution: All., parts: [{ ${HERDS} }, { ${CHOICE} }]`])],
  [/same order/, deckFile([CHOICE.replace('value: 2', 'value: 2, shuffle: true')])],
  [/0% to 100%/, deckFile([HERDS], 'participation: 120%')],
  [/percent sign/, deckFile([HERDS], 'participation: 50')],
  ...['opens: 2027-01-01', 'timeLimit: 5 minutes', 'slipDays: 1', 'feedback: immediate', 'partners: 2'].map((key) => [
    /A deck cannot have this/,
    deckFile([HERDS], key),
  ]),
  [/only for a deck/, deckFile([HERDS]).replace('live: true', 'due: 2027-02-01')],
  [/only for a deck/, deckFile([`${HERDS}, tally: right`], '').replace('live: true', 'due: 2027-02-01')],
])('refuses a file: %s', async (fault, content) => {
  expect(await course().send('/assignment upload', { content })).toMatchObject(refused('input', fault));
});

it('keeps its rounds through an upload, and holds an asked question in place', async () => {
  const room = course();
  await room.publish(deckFile());
  await room.ok('/live ask lec');
  const upload = (content) => room.send('/assignment upload', { content });
  expect(await upload(deckFile([CHOICE, HERDS]))).toMatchObject(refused('input', /cannot be changed or moved/));
  const asHomework = deckFile(undefined, 'due: 2027-02-01').replace('live: true', '');
  expect(await upload(asHomework)).toMatchObject(refused('input', /“live” cannot change/));
  await vote(room, { ada: 13 });
  expect((await upload(deckFile([HERDS.replace('value: 12', 'value: 13'), HERDS, CHOICE]))).data.points).toBe(24);
  await vote(room, { bob: 13 });
  expect((await room.chat('live reveal')).text).toContain('key that has since changed');
  await room.ok('/assignment regrade lec apply:true');
  expect((await room.ok('/assignment check lec')).data.looseEnds).toEqual([{ kind: 'unreleased', count: 1 }]);
  expect((await room.ok('/live reveal')).data.right).toBe(2);
  expect((await room.ok('/assignment check lec')).data.looseEnds).toEqual([]);
  expect((await room.ok('/hw score lec', { as: 'ada' })).data).toMatchObject({ score: 10, points: 10 });
});

it('downloads as a file that changes nothing, and is copied to the next term unasked', async () => {
  const room = course();
  await room.publish(deckFile([HERDS, `${CHOICE}, tally: right`]));
  await room.ok('/live ask lec');
  await vote(room, { ada: 12 });
  await room.ok('/live reveal');
  const { content } = await room.download('/assignment download lec');
  expect(content).not.toMatch(/due|rounds/);
  expect((await room.ok('/assignment upload', { content })).text).not.toContain('What changes');
  expect((await room.ok('/hw score lec', { as: 'ada' })).data.score).toBe(10);
  await room.ok('/course archive confirm:true');
  await room.ok('/assignment upload copy:lec');
  expect((await room.download('/assignment download lec')).content).toBe(content);
  await room.ok('/assignment publish lec');
  expect((await room.ok('/live ask lec')).data).toMatchObject({ problem: '1', round: 1 });
});

it.each([
  'edit lec due:2027-03-01',
  'extend lec ada 2 days',
  'release lec',
  'release lec solutions:true',
  'announce lec',
])('refuses /assignment %s', async (line) => {
  const room = course();
  await room.publish(deckFile());
  expect(await room.send(`/assignment ${line}`)).toMatchObject(refused('input', /is a deck/));
});

it('the example passes its self-test, and its experiments fool the bases that they say', async () => {
  const room = course();
  const { text } = await room.ok('/assignment upload', { content: readFileSync('examples/lecture.yaml') });
  expect(text).not.toContain('Warning');
  await room.ok('/assignment publish lecture');
  const strongLiars = [1n, 50n, 101n, 103n, 256n, 305n, 458n, 460n, 511n, 560n];
  const isFooled = { 2: (a) => a ** 560n % 561n === 1n, 5: (a) => strongLiars.includes(a) };
  for (const [label, test] of Object.entries(isFooled)) {
    await room.ok(`/live ask lecture ${label}`);
    for (const as of ['ada', 'bob', 'cy', 'dee', 'eli', 'fay']) {
      const [, base] = /base is (\d+)/.exec((await room.ok(`/hw show lecture ${label}`, { as })).text);
      await vote(room, { [as]: test(BigInt(base)) ? 'a' : 'b' });
    }
    expect((await room.ok('/live reveal')).data).toMatchObject({ answered: 6, right: 6 });
  }
});
