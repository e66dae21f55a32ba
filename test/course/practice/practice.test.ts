import { expect, it } from 'vitest';
import { assignmentFile, NOW, SELECT, testBot } from '../../support/course.js';

const { bot, course } = testBot();
const as = 'ada';
const [HOUR_ON, CLOSED] = ['2027-01-12T11:00:00Z', '2027-01-25T00:00:00Z'];
const FIXED = 'kind: custom, points: 1, text: How many units are there mod 561?, answer: 320, hint: Factor it.';
const doubling = (draws, more = 'practice: true') =>
  `kind: custom, points: 1, ${more}, let: { ${draws} }, text: Double <<n>>., answer: 2 * n`;

it('teaches nothing of timed work while anyone can still sit it', async () => {
  const { ok, send, publish } = course();
  await publish(assignmentFile(['kind: comparison-chance, points: 1, attempts: 1'], 'timeLimit: 20 minutes'));
  await ok('/practice comparison-chance', { as });
  await ok('/hw start hw1', { as });
  await ok('/hw submit hw1 1 1', { as });
  for (const line of ['/practice comparison-chance', '/practice comparison-chance solution:true'])
    expect(await send(line, { as }), line).toMatchObject({ error: 'closed' });
  await ok('/practice jacobi', { as });
  for (const line of ['/hw practice hw1 1', '/hw solution hw1 1']) {
    for (const now of [NOW, HOUR_ON]) expect(await send(line, { as, now }), line).toMatchObject({ error: 'closed' });
    await ok(line, { as, now: CLOSED });
  }
});

it('takes practice: false on a built-in kind, a pool and a problem with parts', async () => {
  const { ok, send, publish } = course();
  await publish(
    assignmentFile([
      'kind: jacobi, points: 1, practice: false',
      'points: 1, practice: false, from: [{ kind: jacobi }, { kind: rounds }]',
      'practice: false, parts: [{ kind: jacobi, points: 1 }, { kind: rounds, points: 1, practice: true }]',
    ]),
  );
  for (const label of ['1', '2', '3a']) {
    expect(await send(`/hw practice hw1 ${label}`, { as })).toMatchObject({ error: 'closed' });
    await ok(`/hw practice hw1 ${label}`, { as, now: CLOSED });
  }
  await ok('/hw practice hw1 3b', { as });
});

it.each([
  ['few draws', 'n: "random(1, 4)"'],
  ['many draws that ask few questions', 'x: "random(1, 100000)", n: x mod 4'],
])('never deals a classmate’s open variant, with %s', async (_, draws) => {
  const { ok, send, chat } = course();
  const { text } = await ok('/assignment upload', { content: assignmentFile([doubling(draws)]) });
  expect(text).toMatch(/too few variants to practise on: only 4 /);
  await ok('/assignment publish hw1');
  const taken = new Set();
  for (let i = 0; taken.size < 4; i++) {
    const count = taken.size;
    taken.add((await ok('/hw show hw1 1', { as: `student${i}` })).data.given.n);
    for (let round = 0; taken.size > count && taken.size < 4 && round < 5; round++)
      expect(taken).not.toContain((await ok('/hw practice hw1 1', { as: 'student0' })).data.given.n);
  }
  for (const rest of ['', ' solution:true'])
    expect(await send(`/hw practice hw1 1${rest}`, { as: 'student0' })).toMatchObject({ error: 'guarded' });
  expect((await chat('/hw show hw1 1', { as: 'student0' })).button('Practise')).toBeUndefined();
  await ok('/hw practice hw1 1', { as: 'student0', now: CLOSED });
});

it('never deals a part on the numbers that an open problem’s other parts share', async () => {
  const { ok, publish } = course();
  const part = 'kind: custom, points: 1, let: { k: "random(1, 9999)" }, text: Add <<k>>., answer: n + k';
  await publish(
    assignmentFile([
      `practice: true, let: { n: "random(1, 2)" }, text: Take <<n>>., parts: [{ ${part} }, { ${part} }]`,
    ]),
  );
  const { n } = (await ok('/hw show hw1 1b', { as })).data.given;
  for (let round = 0; round < 8; round++)
    expect((await ok('/hw practice hw1 1a', { as })).data.given.n).toBe(`${3 - n}`);
});

it('goes up a level, and says so, when the class holds every easy instance of a kind', async () => {
  const { ok, publish } = course();
  await publish(assignmentFile(Array(20).fill('kind: residues, difficulty: easy, points: 1')));
  const taken = new Set();
  for (let i = 0; i < 10; i++) await ok('/hw print hw1', { as: `student${i}` });
  for (const { exercise } of bot.store.all<{ exercise: string }>(
    "SELECT exercise FROM instances WHERE exercise LIKE '%residues%'",
  ))
    taken.add(JSON.parse(exercise).given.m);
  for (let round = 0; round < 5; round++) {
    const { text, data } = await ok('/practice residues easy', { as });
    expect(taken).not.toContain(data.given.m);
    expect(text).toMatch(/, easy\.|, medium\..*\nEvery easy one/);
  }
  expect((await ok('/practice residues easy', { as, now: CLOSED })).text).toContain(', easy.');
});

it('gives a verdict on a fixed question once it has closed, unless it has been set again', async () => {
  const { ok, send, chat, publish } = course();
  await publish(assignmentFile([FIXED]));
  const later = { as, now: CLOSED };
  expect(await send('/hw practice hw1 1', { as })).toMatchObject({ error: 'closed' });
  await ok('/hw practice hw1 1', later);
  expect((await ok('/hw practice hw1 1 answer:320', later)).data.credit).toBe(1);

  await publish(assignmentFile([FIXED], 'timeLimit: 1 hour').replace('hw1', 'hw2').replace('01-17', '02-17'));
  for (const line of ['/hw practice hw1 1 answer:320', '/hw solution hw1 1', '/revise next topic:Homework 1'])
    expect((await send(line, later)).ok, line).toBe(false);
  expect((await chat('/hw show hw1 1', later)).buttons.map(({ label }) => label)).toEqual(['All problems']);
});

it.each(['', 'timeLimit: 20 minutes', 'feedback: held'])(
  'offers no button that is then refused, with %j',
  async (extra) => {
    const { ok, chat, publish } = course();
    const problems = [
      ...[SELECT, FIXED, `${FIXED.replace('561', '187')}, practice: true`, 'kind: select, points: 1, practice: false'],
      ...[doubling('n: "random(1, 9999)"'), doubling('n: "random(1, 9999)"', 'practice: false')],
      'kind: written, points: 1, text: Prove it., hint: Induct.',
    ];
    await publish(assignmentFile(problems, `attempts: 2\n${extra}`));
    await ok('/assignment extend hw1 bob 4 weeks');
    await ok('/hw start hw1', { as });
    const offered = new Set();
    async function pressAll(now, answer = '') {
      for (let label = 1; label <= problems.length; label++) {
        const reply = await chat(answer ? `/hw submit hw1 ${label} ${answer}` : `/hw show hw1 ${label}`, { as, now });
        for (const button of reply.buttons.filter(({ command }) => /hint|solution|practice/.test(command))) {
          offered.add(button.label);
          expect((await chat(button, { as, now })).error, `${button.label} on ${label} at ${now}`).toBeUndefined();
        }
      }
    }
    for (const answer of ['', '31', '45']) await pressAll(NOW, answer);
    await pressAll(CLOSED);
    await ok('/assignment release hw1 solutions:true confirm:true', { now: CLOSED });
    await pressAll(CLOSED);
    await pressAll('2027-03-01T00:00:00Z');
    expect([...offered].sort()).toEqual([...(extra.includes('held') ? [] : ['Hint']), 'Practise', 'Solution']);
  },
);
