import { describe, expect, it } from 'vitest';
import { refused, testBot } from '../../support/course.js';

const { bot, course } = testBot();
const LATER = '2027-01-20T10:00:00Z';
const file = (problems, extra = '') => `id: hw1\ntimezone: UTC\ndue: 2027-01-17\n${extra}\nproblems:\n${problems}`;
const rows = (server, name) =>
  bot.store.all('SELECT problem, score, points, attempts FROM scores WHERE server = ? AND name = ?', server, name);

const STEM = `  - let: { n: 'random(1000, 9999)' }\n    text: Let n be <<n>>.\n    parts:\n`;
const DOUBLE = '      - { kind: custom, points: 2, text: Double it., answer: 2 * n }\n';
const ADD = `      - { kind: custom, points: 3, let: { k: 'random(2, 9)' }, require: 'n mod 5 = 0', text: Add <<k>>., answer: n + k }\n`;
const SELECT = `      - { kind: select, points: 4, given: { list: "31, 12, 45", k: 1 } }\n`;
const LAST = '  - { kind: custom, points: 1, text: What is 3 times 4?, answer: 12 }\n';
const nOf = ({ text }) => Number(/n be (\d+)/.exec(text)[1]);

describe('parts', () => {
  it('share one draw that suits them all, even when opened at once, and add up to one row of scores', async () => {
    const { ok, publish, server, send } = course();
    await publish(file(STEM + DOUBLE + ADD + SELECT + LAST));
    const shown = await Promise.all(['1c', '1(a)', '1B'].map((label) => ok(`/hw show hw1 ${label}`, { as: 'ada' })));
    const [n] = shown.map(nOf);
    expect([shown.map(nOf), n % 5]).toEqual([[n, n, n], 0]);
    expect(await send('/hw submit hw1 1 12', { as: 'ada' })).toMatchObject(refused('input', /1a, 1b, 1c/));
    await ok(`/hw submit hw1 1a ${2 * n}`, { as: 'ada' });
    await ok(`/hw submit hw1 1b ${n + Number(shown[2].data.given.k)}`, { as: 'ada' });
    expect(rows(server, 'ada')).toEqual([
      { problem: 1, score: 5, points: 9, attempts: 2 },
      { problem: 2, score: null, points: 1, attempts: 0 },
    ]);
  });

  it('keep their records, and their numbers, when another is added between them and the next problem', async () => {
    const { ok, publish, score, download } = course();
    await publish(file(STEM + DOUBLE + LAST));
    const n = nOf(await ok('/hw show hw1 1a', { as: 'ada' }));
    await ok('/hw submit hw1 2 12', { as: 'ada' });
    await ok('/assignment upload', { content: file(STEM + DOUBLE + SELECT + LAST) });
    expect(nOf(await ok('/hw show hw1 1b', { as: 'ada' }))).toBe(n);
    await ok('/hw submit hw1 1b 12', { as: 'ada' });
    expect(await score('ada')).toBe(5);
    expect((await download('/grades hw1')).content).toMatch(/problem 1a,hw1 problem 1b,hw1 problem 2,[\s\S]*,,4,1,5/);
    const again = await ok('/assignment upload', { content: (await download('/assignment download hw1')).content });
    expect(again.text).not.toMatch(/What changes|Warning/);
  });

  it.each([
    [`${STEM}${DOUBLE}    points: 3\n`, /worth their sum/],
    [`${STEM}${ADD}${ADD.replace('= 0', '= 1')}`, /suit all of its parts/],
    [STEM + ADD.replace('{ k:', '{ n:'), /has n already/],
    [STEM.replace('<<n>>', '<<m>>') + SELECT, /Line 7.*\bm\b/],
    [`  - { points: 1, from: [{ kind: jacobi, points: 2 }] }\n`, /share its “points”/],
  ])('are refused with the cause: %#', async (problems, cause) => {
    expect(await course().send('/assignment upload', { content: file(problems) })).toMatchObject(
      refused('input', cause),
    );
  });

  it('cannot tie partners’ written work to graded work', async () => {
    const content = file(`${STEM + DOUBLE}      - { kind: written, points: 5, text: Why? }\n`, 'partners: 2');
    expect(await course().send('/assignment upload', { content })).toMatchObject(refused('input', /Split it/));
  });
});

describe('a pool', () => {
  const member = (n) => `      - { kind: custom, text: Name the number ${n}., answer: ${n} }\n`;
  const pool = (more = '', ...numbers) => file(`  - points: 6\n${more}    from:\n${numbers.map(member).join('')}`);
  const dealt = async ({ ok }, as) => Number(/number (\d+)/.exec((await ok('/hw show hw1 1', { as })).text)[1]);
  const CLASS = Array.from({ length: 24 }, (_, i) => `student${i}`);

  it('deals each student one member for good, counts once, and keeps its statistics apart', async () => {
    const room = course();
    await room.publish(pool('', 11, 22));
    const first = [];
    for (const as of CLASS) {
      first.push(await dealt(room, as));
      await room.ok(`/hw submit hw1 1 11`, { as });
    }
    const [elevens, others] = [11, 22].map((n) => first.filter((one) => one === n).length);
    expect(Math.min(elevens, others)).toBeGreaterThan(2);
    expect((await room.ok('/assignment stats hw1')).data.problems).toMatchObject([
      { tried: elevens, successRate: 1 },
      { tried: others, successRate: 0 },
    ]);

    await room.ok('/assignment upload', { content: pool('    fullCredit: true\n', 11, 22, 33) });
    for (const [i, as] of CLASS.entries()) {
      expect(await dealt(room, as)).toBe(first[i]);
      expect(rows(room.server, as)).toEqual([{ problem: 1, score: 6, points: 6, attempts: 1 }]);
    }
    const other = first.indexOf(22);
    expect((await room.ok('/hw solution hw1 1.1', { as: CLASS[other], now: LATER })).data.answer).toBe('22');
  });
});

it('a bonus adds to the score, and not to the total', async () => {
  const { ok, publish, server } = course();
  await publish(file(LAST + LAST.replace('points: 1', 'points: 3, bonus: true').replace('What', 'And what')));
  for (const problem of [1, 2]) await ok(`/hw submit hw1 ${problem} 12`, { as: 'ada' });
  expect((await ok('/hw score hw1', { as: 'ada' })).data).toMatchObject({ score: 4, points: 1 });
  expect(rows(server, 'ada')[1]).toMatchObject({ score: 3, points: 0 });
});
