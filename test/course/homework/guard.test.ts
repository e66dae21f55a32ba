import { beforeAll, describe, expect, it } from 'vitest';
import { assignmentFile, SELECT, testBot } from '../../support/course.js';

const { course } = testBot();
const AFTER = '2027-01-19T00:00:00Z';
const as = 'student1';

describe('an instance given to all', () => {
  const { send, ok, publish } = course();
  beforeAll(() =>
    publish(
      assignmentFile([
        'kind: jacobi, points: 1, given: { a: 117, n: 271 }',
        'kind: witness, points: 1, given: { n: 2047 }',
        'kind: pratt, points: 1, given: { n: 1093 }',
        'kind: matching, points: 1, given: { graph: "1-2, 2-3, 3-4, 4-5, 5-6, 6-1" }',
        'kind: residues, points: 1, given: { m: 17 }',
        'kind: square-roots, points: 1, given: { a: 9, m: 20 }',
        'kind: freivalds, points: 1, given: { a: "1 2; 3 4", b: "5 6; 7 8", c: "20 21; 43 50" }',
        'kind: identity, points: 1, given: { equation: "(x+y)^2 = x^2+y^2" }',
        SELECT,
      ]),
    ),
  );

  it.each([
    '/jacobi 117+271 271',
    '/jacobi (-154/271)',
    '/jacobi 271 117',
    '/residues 271 a:117',
    '/prime 2^11-1 test:fermat private:true',
    '/factor 2*2047',
    '/factor 2047^2',
    '/factor 101*2047',
    '/jacobi 4*117 271',
    '/jacobi 2 1093',
    '/prove 4373',
    '/liars 2,047',
    '/prove 2047',
    '/experiment primality n:2047 trials:10',
    '/factor 1092',
    '/prove 1093',
    '/verify 1093: 5, 2^2*3*7*13',
    '/matching f-a, c-d, b-a, e-d, c-b, e-f',
    '/matching C6 method:tutte',
    '/residues 17',
    '/residues 20 a:29',
    '/freivalds a:[[1,2],[3,4]] b:[[5,6],[7,8]] c:[[20,21],[43,50]] modulus:101',
    '/identity b^2 + a^2 = (b+a)(a+b)',
    '/select max 8 45 27 12 31',
    '/quicksort 31.0, 12, 45, 27, 2^3',
  ])('guards %s from students until it closes, and never from staff', async (query) => {
    const refused = await send(query, { as });
    expect(refused).toMatchObject({ error: 'guarded', text: expect.stringContaining('/practice') });
    expect(refused.text).not.toMatch(/\d|hw/);
    expect((await send(query)).error).not.toBe('guarded');
    expect((await send(query, { as, now: AFTER })).error).not.toBe('guarded');
    expect((await course().send(query, { as })).error).not.toBe('guarded');
  });

  it.each([
    '/jacobi 118 271',
    '/prime 2049',
    '/prove 13',
    '/matching 1-2, 2-3, 3-1, 4-5, 5-6, 6-4',
    '/select 2 31, 12, 45, 27, 9',
    '/identity (x+y)^3 = x^3+y^3',
  ])('lets %s through', async (query) => expect(await send(query, { as })).toMatchObject({ ok: true }));

  it('stays guarded, and its solution shut, while anyone has an extension', async () => {
    await ok('/assignment extend hw1 student2 1 week');
    expect(await send('/prime 2047', { as, now: AFTER })).toMatchObject({ error: 'guarded' });
    expect(await send('/hw solution hw1 2', { as, now: AFTER })).toMatchObject({ error: 'closed' });
    await ok('/hw solution hw1 2', { as, now: '2027-02-01T00:00:00Z' });
    expect((await ok('/assignment extend hw1 student1 4 weeks')).text).toMatch(
      /already seen the solution to problem 2/,
    );
  });
});

it('guards a student’s own instance from everyone, until they can no longer submit it', async () => {
  const { send, ok, publish } = course();
  await publish(assignmentFile(['kind: witness, points: 1, difficulty: hard'], 'attempts: 1'));
  const { given } = (await ok('/hw show hw1 1', { as })).data;
  expect((await ok('/hw show hw1 1', { as })).data.given).toEqual(given);
  expect((await ok('/hw show hw1 1', { as: 'student2' })).data.given).not.toEqual(given);
  expect(await send(`/prime ${given.n}`, { as: 'student2' })).toMatchObject({ error: 'guarded' });
  for (const command of ['hint', 'solution'])
    expect(await send(`/hw ${command} hw1 1`, { as })).toMatchObject({ error: 'closed' });
  await ok('/hw submit hw1 1 base: 1; value: 1', { as });
  for (const line of [`/prime ${given.n}`, '/hw hint hw1 1', '/hw solution hw1 1']) await ok(line, { as });
});

it('withholds a solution that would answer another open assignment, however that spells it', async () => {
  const { send, publish } = course();
  await publish(assignmentFile(['kind: pratt, points: 1, given: { n: 1093 }']));
  await publish(
    assignmentFile(['kind: primality, points: 1, given: { n: 1092+1 }'])
      .replace('hw1', 'hw2')
      .replace('01-17', '02-17'),
  );
  expect(await send('/hw solution hw1 1', { as, now: AFTER })).toMatchObject({ error: 'closed' });
});

it('does not deal an instance whose solution has been shown', async () => {
  const { ok, publish } = course();
  await publish(assignmentFile(['kind: carmichael, points: 1, difficulty: easy'], 'attempts: 1'));
  const { n } = (await ok('/hw show hw1 1', { as })).data.given;
  for (const line of ['/hw submit hw1 1 2, 3', '/hw solution hw1 1']) await ok(line, { as });
  for (let i = 0; i < 40; i++) expect((await ok('/hw show hw1 1', { as: `other${i}` })).data.given.n).not.toBe(n);
  expect(
    (await ok('/assignment upload', { content: assignmentFile(['kind: carmichael, points: 1, difficulty: easy']) }))
      .text,
  ).toMatch(/1 student has already seen/);
});

it('guards nothing in a draft, or with tools allowed', async () => {
  const { send, ok, publish } = course();
  await ok('/assignment upload', { content: assignmentFile([SELECT]) });
  expect(await send('/select 2 31, 12, 45, 27, 8', { as })).toMatchObject({ ok: true });
  await publish(assignmentFile([SELECT], 'tools: allowed'));
  expect(await send('/select 2 31, 12, 45, 27, 8', { as })).toMatchObject({ ok: true });
  expect(await send('/hw solution hw1 1', { as })).toMatchObject({ error: 'closed' });
});

it('never deals homework as practice, and withholds a solution that has become homework', async () => {
  const { send, ok, publish } = course();
  const { given } = (await ok('/practice carmichael', { as })).data;
  const held = [...new Set([given.n, '1729', '2465', '2821', '6601', '8911', '10585', '15841', '29341'])];
  await publish(assignmentFile(held.map((n) => `kind: carmichael, points: 1, given: { n: ${n} }`)));
  expect(await send('/practice carmichael answer:3, 5, 7', { as })).toMatchObject({ error: 'guarded' });
  for (let i = 0; i < 25; i++) expect(held).not.toContain((await ok('/practice carmichael', { as })).data.given.n);
});

it('never shows homework as the example of an answer’s shape', async () => {
  const { ok, publish } = course();
  expect((await ok('/practice carmichael', { as })).text).toContain('3, 11, 17');
  await publish(assignmentFile([561, 1105].map((n) => `kind: carmichael, points: 1, given: { n: ${n} }`)));
  for (const line of ['/practice carmichael', '/hw show hw1 2'])
    expect((await ok(line, { as })).text).not.toMatch(/3, 11, 17|5, 13, 17/);
});

it('grades practice, and lets a student try again before the solution', async () => {
  const { ok } = course();
  const { i, j } = (await ok('/practice comparison-chance medium', { as })).data.given;
  expect(await ok('/practice comparison-chance answer:1', { as })).toMatchObject({
    data: { credit: 0 },
    text: expect.not.stringContaining('One right answer'),
  });
  expect((await ok('/practice comparison-chance solution:true', { as })).text).toContain(`2/${j - i + 1}`);
  expect((await ok(`/practice comparison-chance answer:2/${j - i + 1}`, { as })).data.credit).toBe(1);
});
