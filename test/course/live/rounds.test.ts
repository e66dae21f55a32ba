// Every command here has the same time unless it says otherwise, so their order alone must settle what counts.
import { expect, it } from 'vitest';
import { refused, SELECT, testBot } from '../../support/course.js';
import { after, CHOICE, deckFile, HERDS, OWN, vote } from './support.js';

const { bot, course } = testBot();

async function lecture(...file) {
  const room = course();
  await room.publish(deckFile(...file));
  const scores = async (...names) =>
    Promise.all(names.map(async (as) => (await room.ok('/hw score lec', { as })).data.score));
  return { ...room, scores, asked: await room.ok('/live ask lec') };
}

it('counts the last answer of the last round for being right, and any answer for taking part', async () => {
  const room = await lecture();
  await vote(room, { ada: 12, bob: 7, cy: 12, dee: 7 });
  await vote(room, { dee: 12 });
  expect((await room.ok('/live close')).data).toMatchObject({ answered: 4, right: 3 });
  expect(await room.send('/live answer 12', { as: 'bob' })).toMatchObject(refused('closed'));
  expect(await room.send('/hw submit lec 1 12', { as: 'eli' })).toMatchObject(refused('closed'));
  await room.ok('/live again');
  await vote(room, { ada: 7, bob: 12, dee: 12 });
  const { data, notices } = await room.ok('/live reveal');
  expect(data).toMatchObject({ answered: 3, right: 2 });
  expect(notices.at(-1).text).toMatch(/round 1.*round 2\n.*✓ 12\W+3\W+2\n.*other\W+1\W+1/s);
  expect(await room.scores('ada', 'bob', 'cy', 'dee', 'eli')).toEqual([5, 10, 5, 10, 0]);
  expect((await room.ok('/hw score lec', { as: 'cy' })).text).toContain('no answer in the last round');
  expect(await room.send('/live again')).toMatchObject(refused('input', /revealed/));
});

it('goes by when an answer was sent, whichever of it and the close is handled first', async () => {
  const room = await lecture();
  await vote(room, { ada: 7, late: 12 }, after(6));
  await vote(room, { bob: 7 }, after(1));
  await vote(room, { bob: 12 }, after(6));
  expect((await room.ok('/live close', after(5))).data).toMatchObject({ answered: 1, right: 0 });
  await vote(room, { slow: 12 }, after(4));
  expect((await room.ok('/live reveal', after(9))).data).toMatchObject({ answered: 2, right: 1 });
  expect(await room.scores('late', 'bob', 'slow')).toEqual([0, 5, 10]);
  const stored = bot.store.all('SELECT account, score FROM scores WHERE server = ? AND score ORDER BY 1', room.server);
  expect(stored).toEqual([
    { account: 'bob', score: 5 },
    { account: 'slow', score: 10 },
  ]);
});

it.each([
  ['90 seconds', 90],
  ['2m 30s', 150],
  ['two minutes', 120],
])('closes by itself after %s, and its post says so', async (length, seconds) => {
  const room = await lecture();
  await room.ok(`/live ask lec for:${length}`);
  await vote(room, { ada: 'b' }, after(seconds));
  const late = await room.send('/live answer b', { as: 'bob', ...after(seconds + 3) });
  expect(late).toMatchObject(refused('closed'));
  expect(late.notices.at(-1).text).toMatch(/question 2[\s\S]*Closed\. 1 answered\.$/);
});

it.each([
  ['90', 'input'],
  ['0 seconds', 'input'],
  ['1.5 seconds', 'input'],
  ['2 days', 'limit'],
])('refuses the timer %s, and leaves the open question open', async (length, error) => {
  const room = await lecture();
  expect(await room.send(`/live ask lec for:${length}`)).toMatchObject(refused(error));
  await vote(room, { ada: 12 });
});

it('has one open question in a course, and an old button answers no other', async () => {
  const room = await lecture();
  await room.publish(deckFile([CHOICE]).replace('id: lec', 'id: second'));
  await room.ok('/live ask second');
  expect(await room.send('/hw submit lec 1 12', { as: 'ada' })).toMatchObject(refused('closed'));
  await vote(room, { ada: 'Karger' });
  expect((await room.ok('/live reveal lec 1')).data.answered).toBe(0);
  await vote(room, { bob: 'c' });
  expect((await room.ok('/live close')).data.tally[0]).toEqual({ answer: 'Karger', count: 2 });
  expect(await room.send('/live ask second')).toMatchObject(refused('input', /Every question/));
});

it('is run from the buttons of one message, and marks a right option that nobody chose', async () => {
  const room = course();
  await room.publish(deckFile([CHOICE, HERDS]));
  let panel = await room.chat('live ask lec');
  for (const label of ['Close', 'Vote again', 'Post it again', 'Close', 'Reveal']) {
    await room.send('/live answer a', { as: 'ada' });
    panel = await room.chat(panel.button(label));
  }
  expect(panel.text).toMatch(/\(a\) Freivalds\W+1\W+1\n.*✓ \(b\) Quickselect\W+0\W+0/);
  expect((await room.chat(panel.button('Ask question 2'))).text).toContain('Question 2 of lec is open');
});

it('asks before a reveal that would leave everyone without the points for being right', async () => {
  const room = await lecture();
  await vote(room, { ada: 12 });
  await room.ok('/live again', after(1));
  const { waiting, text } = await room.chat('live reveal', after(2));
  expect([Boolean(waiting), text]).toEqual([true, expect.stringContaining('nobody answered in the last round')]);
});

it('posts nobody’s own numbers, and tallies them as right or not', async () => {
  const room = await lecture([OWN]);
  expect(room.asked.notices[0].text).not.toMatch(/\d{3}/);
  await vote(room, { ada: 1000, bob: 1000, cy: 5 });
  const { data, notices } = await room.ok('/live reveal');
  expect(data.tally).toEqual([
    { answer: 'right', count: 2 },
    { answer: 'not right', count: 1 },
  ]);
  expect(notices.at(-1).text).not.toMatch(/\d{3}/);
});

it('leaves a question that was never asked out of every total, even with full credit', async () => {
  const room = await lecture([HERDS, `${CHOICE}, fullCredit: true`], '');
  await vote(room, { ada: 7 });
  expect((await room.ok('/hw score lec', { as: 'ada' })).data).toMatchObject({ score: 10, points: 10 });
  expect(bot.store.all('SELECT score, points FROM scores WHERE server = ? ORDER BY problem', room.server)).toEqual([
    { score: 10, points: 10 },
    { score: null, points: 0 },
  ]);
  await room.ok('/live ask lec');
  expect((await room.ok('/hw score lec', { as: 'ada' })).data).toMatchObject({ score: 14, points: 14 });
});

it('asks a built-in kind, and a problem whose values are worked out but not drawn', async () => {
  const room = await lecture([SELECT, 'kind: custom, points: 2, let: { n: 3 * 4 }, text: Copy <<n>>., answer: n']);
  for (const [i, question] of [/31, 12, 45/, /Copy 12/].entries()) {
    const { notices } = i === 0 ? room.asked : await room.ok('/live ask lec');
    expect(notices.at(-1).text).toMatch(question);
    await vote(room, { ada: 12, bob: 12, cy: 8 });
    expect((await room.ok('/live reveal')).data).toMatchObject({ answered: 3, right: 2 });
  }
});

it('keeps staff’s answers out of the count, and gives them a verdict only away from the lecture', async () => {
  const room = await lecture();
  expect((await room.ok('/live answer 12')).text).not.toContain('Correct');
  expect((await room.ok('/hw submit lec 2 b')).text).toContain('Correct');
  expect((await room.ok('/live close')).data.answered).toBe(0);
});

it('asks parts one at a time, on the same numbers', async () => {
  const part = (name) => `{ kind: custom, points: 1, text: ${name}, answer: n }`;
  const room = await lecture([
    `let: { n: 'random(100, 999)' }, text: Copy <<n>>., parts: [${part('First')}, ${part('Second')}]`,
  ]);
  const [n] = /\d{3}/.exec((await room.ok('/hw show lec 1a', { as: 'ada' })).text);
  await room.ok('/live reveal');
  expect(await room.send('/hw show lec 1b', { as: 'ada' })).toMatchObject(refused('closed'));
  await room.ok('/live ask lec');
  await vote(room, { ada: n });
  expect((await room.ok('/live reveal')).data.right).toBe(1);
});
