// Two changes that are each safe alone, and what staff can do about the loose ends between them.
import { describe, expect, it } from 'vitest';
import { enrolAll, ROSTER, refused, testBot } from '../../support/course.js';

const { course } = testBot();
const day = (date, time = '10:00:00') => ({ now: `2027-01-${date}T${time}Z` });
const file = (problems, head = 'due: 2027-01-17') => `id: hw1\ntimezone: UTC\n${head}\nproblems:\n${problems}`;
const sum = (key = 12, points = 10) =>
  `  - { kind: custom, points: ${points}, text: What is 3 times 4?, answer: ${key} }\n`;
const PROOF =
  '  - { kind: written, points: 10, text: Prove it., rubric: [{ points: 6, for: One }, { points: 4, for: Two }] }\n';
const looseEnds = async ({ ok }) => (await ok('/assignment check hw1')).data.looseEnds;
const dueOf = async ({ ok }) => (await ok('/hw list', { as: 'ada' })).data.assignments[0].due.slice(0, 10);

describe('dates', () => {
  it('keep an edit through uploads of the old file and of a download, until the file or due: changes them', async () => {
    const room = course();
    const late = (until) => file(sum(), `due: 2027-01-17\nlate: { penalty: 10%, until: 2027-01-${until} }`);
    await room.publish(late(19));
    await room.ok('/assignment edit hw1 due:2027-01-24');
    expect((await room.ok('/assignment upload', { content: late(19) })).text).toMatch(/edit is kept.*24 Jan/);
    const { content } = await room.download('/assignment download hw1');
    expect(content).toContain('2027-01-26');
    await room.ok('/assignment upload', { content });
    await room.ok('/assignment upload', { content: late(19) });
    expect(await dueOf(room)).toBe('2027-01-24');
    expect((await room.download('/assignment download hw1')).content).toBe(content);

    await room.ok('/assignment upload due:2027-01-21', { content: late(19) });
    expect((await room.download('/assignment download hw1')).content).toMatch(/due: 2027-01-21[\s\S]*2027-01-23/);
    await room.ok('/assignment upload', { content: late(19) });
    expect(await dueOf(room)).toBe('2027-01-17');
  });

  it('are resolved once, so a Confirm neither moves them nor makes an answer late', async () => {
    const room = course();
    await room.publish(file(PROOF));
    const page = { files: { 'a.txt': 'First.' }, as: 'ada' };
    await room.chat('/hw submit hw1 1', page);
    await room.ok('/mark next hw1 1');
    await room.ok('/mark give points:1');
    await room.ok('/assignment release hw1');
    const ask = () => room.chat('/hw submit hw1 1 Second.', { as: 'ada', ...day(17, '23:59:50') });
    const tardy = await room.chat((await ask()).button('Confirm'), { as: 'ada', ...day(18, '00:05:00') });
    expect(tardy.error).toBe('closed');
    const prompt = await room.chat((await ask()).button('Confirm'), { as: 'ada', ...day(18, '00:00:02') });
    expect(prompt.data.received).toBe('2027-01-17T23:59:50.000Z');
  });
});

describe('Confirm', () => {
  it('applies while answers keep arriving, and gives the final counts', async () => {
    const { ok, publish, chat } = course();
    await publish(file(sum()));
    for (const as of ['ada', 'bob']) await ok('/hw submit hw1 1 12', { as });
    const shown = await chat('/assignment upload', { files: { 'hw1.yaml': file(sum(12, 5)) } });
    expect([shown.waiting.plan.scores.length, shown.waiting.confirm]).toEqual([2, shown.button('Confirm')]);
    await ok('/hw submit hw1 1 12', { as: 'cy' });
    expect((await chat(shown.button('Confirm'))).data.plan.fell).toBe(3);
  });

  it('asks again if a new answer raises a new concern', async () => {
    const { ok, publish, chat, score } = course();
    await publish(file(sum()));
    const shown = await chat('/assignment edit hw1 due:2027-01-11');
    await ok('/hw submit hw1 1 12', { as: 'cy' });
    expect((await chat(shown.button('Confirm'))).text).toMatch(/changed since[\s\S]*on time loses credit/);
    expect(await score('cy')).toBe(10);
  });
});

describe('a corrected key', () => {
  const drawn = (key, text = 'Double <<n>>.') =>
    file(
      `  - { kind: custom, points: 10, let: { n: 'random(10, 99)', twice: ${key} }, text: ${text}, answer: twice }\n`,
    );

  it('may stand in let, unless something that was drawn or shown follows from it', async () => {
    const room = course();
    await room.publish(drawn('3 * n'));
    const { n } = (await room.ok('/hw show hw1 1', { as: 'ada' })).data.given;
    await room.ok(`/hw submit hw1 1 ${2 * n}`, { as: 'ada' });
    for (const content of [drawn('2 * n', 'Halve <<twice>>.'), drawn('2 * n').replace('99', '98')])
      expect(await room.send('/assignment upload', { content })).toMatchObject(refused('input', /depends on it/));
    await room.ok('/assignment upload', { content: drawn('2 * n') });
    expect(await looseEnds(room)).toEqual([{ kind: 'stale-key', count: 1 }]);
    await room.ok('/assignment regrade hw1 apply:true');
    expect([await room.score('ada'), await looseEnds(room)]).toEqual([10, []]);
  });

  it('leaves an answer that no longer reads as a loose end, until staff rule on it', async () => {
    const room = course();
    await room.publish(file(sum("'{3, 4}'")));
    await room.ok('/hw submit hw1 1 {4, 3}', { as: 'ada' });
    await room.ok('/assignment upload', { content: file(sum()) });
    expect((await room.ok('/assignment regrade hw1 apply:true')).text).toMatch(/keep their credit: ada, problem 1/);
    expect(await looseEnds(room)).toEqual([{ kind: 'stale-key', count: 1 }]);
    await room.ok('/assignment override hw1 ada 1 4 factors, not the product');
    expect(await looseEnds(room)).toEqual([]);
  });
});

it('names an override that hides an extension’s gain, and one that a later answer in the same instant outdates', async () => {
  const room = course();
  await room.publish(file(sum(), 'due: 2027-01-17\nlate: { penalty: 50%, until: 2027-01-19 }'));
  await room.ok('/hw submit hw1 1 12', { as: 'ada', ...day(18) });
  await room.ok('/assignment override hw1 ada 1 6 was ill', day(18));
  expect((await room.ok('/assignment extend hw1 ada 2 days', day(18))).text).toMatch(/override hides.*ada.*earns 10/);
  await room.ok('/assignment override hw1 bob 1 2 on paper');
  expect(await looseEnds(room)).toEqual([]);
  await room.ok('/hw submit hw1 1 12', { as: 'bob' });
  expect(await looseEnds(room)).toEqual([{ kind: 'masked', count: 1 }]);
});

it('tells a student once of any fall that they can see, and never of someone else’s', async () => {
  const room = course();
  await enrolAll(room);
  await room.publish(file(sum(), 'due: 2027-01-17\nlate: { penalty: 50%, until: 2027-01-19 }'));
  await room.ok('/notify on', { as: 'ada' });
  await room.ok('/course accommodate 001 extra:2 days');
  await room.ok('/hw submit hw1 1 12', { as: 'ada', ...day(18) });
  const { notices } = await room.ok('/course accommodate 001 clear:true', day(18));
  expect(notices).toEqual([{ to: 'ada', text: expect.stringMatching(/fallen, to 5 of 10[\s\S]*accommodation/) }]);
  expect((await room.ok('/hw score hw1', { as: 'ada' })).text).toMatch(/fell from 10 to 5, since your accommodation/);
  expect((await room.ok('/assignment override hw1 001 1 1 copied', day(18))).notices).toHaveLength(1);

  await room.ok('/course unlink 001 mistake:true confirm:true');
  await room.ok('/course link 001 @newcomer');
  expect((await room.ok('/hw score hw1', { as: 'newcomer' })).text).not.toMatch(/fell/);
});

it('keeps a dropped student’s work out of the way, until they return', async () => {
  const room = course();
  await enrolAll(room);
  await room.publish(file(PROOF + sum()));
  await room.ok('/hw submit hw1 1 So.', { as: 'bob' });
  await room.ok('/assignment extend hw1 002 9 days');
  await room.ok('/course roster', { content: ROSTER.replace(/Bob.*\n/, '') });
  expect(await looseEnds(room)).toEqual([]);
  expect(await room.send('/hw submit hw1 2 12', { as: 'bob' })).toMatchObject(refused('denied'));
  await room.ok('/hw solution hw1 2', { as: 'ada', ...day(18) });
  await room.ok('/course roster', { content: ROSTER });
  expect(await looseEnds(room)).toEqual([{ kind: 'unmarked', count: 1 }]);
  expect(await room.send('/hw solution hw1 2', { as: 'cy', ...day(18) })).toMatchObject(refused('closed'));
});

describe('a clock', () => {
  const QUIZ = file(
    "  - { kind: custom, points: 10, attempts: 1, let: { n: 'random(1, 10^9)' }, text: Repeat <<n>>., answer: n }\n",
    'due: 2027-01-17\ntimeLimit: 30 minutes',
  );
  const dealt = async ({ ok }, when) => (await ok('/hw show hw1 1', { as: 'ada', ...when })).data.given.n;

  it('that ran out long ago gets its extra time from now, past the class’s close', async () => {
    const room = course();
    await room.publish(QUIZ);
    await room.ok('/hw start hw1', { as: 'ada' });
    expect((await room.ok('/assignment clock hw1 ada add:15 minutes', day(19))).data.closes).toBe(
      '2027-01-19T10:15:00.000Z',
    );
    const when = day(19, '10:14:00');
    expect((await room.ok(`/hw submit hw1 1 ${await dealt(room, when)}`, { as: 'ada', ...when })).data.score).toBe(10);
  });

  it('that is reset deals new numbers, and the old answer counts nowhere, not even in a regrade', async () => {
    const room = course();
    await room.publish(QUIZ);
    await room.ok('/hw start hw1', { as: 'ada' });
    const first = await dealt(room);
    await room.ok(`/hw submit hw1 1 ${first}`, { as: 'ada' });
    await room.ok('/assignment clock hw1 ada reset:true', day(13));
    await room.ok('/assignment regrade hw1 apply:true', day(13));
    expect(await room.send('/hw show hw1 1', { as: 'ada', ...day(13) })).toMatchObject(refused('closed'));
    await room.ok('/hw start hw1', { as: 'ada', ...day(14) });
    expect(await dealt(room, day(14))).not.toBe(first);
    expect((await room.ok(`/hw submit hw1 1 ${first}`, { as: 'ada', ...day(14) })).data).toMatchObject({
      credit: 0,
      score: 0,
    });
  });
});

it('shows a student their earlier answers, with the grade that each has now', async () => {
  const room = course();
  await room.publish(file(sum(13)));
  for (const answer of ['12', '((']) await room.send(`/hw submit hw1 1 ${answer}`, { as: 'ada' });
  await room.ok('/assignment upload', { content: file(sum()) });
  await room.ok('/assignment regrade hw1 apply:true');
  expect((await room.ok('/hw history hw1 1', { as: 'ada' })).data.answers).toMatchObject([
    { answer: '12', credit: 1 },
    { answer: '((', credit: null },
  ]);
  expect((await room.ok('/hw history hw1 1', { as: 'bob' })).data.answers).toEqual([]);
});
