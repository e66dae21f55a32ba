import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import { deadlinesOf, penaltyAt } from '../../../src/course/record/due-times.js';
import { standingFrom } from '../../../src/course/record/scoring.js';
import { assignmentFile, SELECT, testBot } from '../../support/course.js';

const zone = 'America/New_York';
const at = (local) => DateTime.fromISO(local, { zone }).toMillis();
const ASSIGNMENT = {
  zone,
  due: at('2027-03-13T23:59:59.999'),
  late: { penalty: 0.1, per: 'day', until: at('2027-03-16T23:59:59.999') },
  problems: [{ id: 1, label: '1', points: 10, attempts: null }],
};
const scoreOf = (answers) =>
  standingFrom(ASSIGNMENT, 1, {
    submissions: answers
      .toSorted((a, b) => a.at - b.at)
      .map((answer, id) => ({ ...answer, id, problem: 1, state: 'graded' })),
    events: [],
  }).score ?? 0;

describe('the rules', () => {
  it('discounts only the gain', () => {
    expect(
      scoreOf([
        { credit: 0.6, at: ASSIGNMENT.due },
        { credit: 1, at: ASSIGNMENT.due + 1 },
      ]),
    ).toBe(9.6);
  });

  it.each([
    ['2027-03-13T23:59:59.999', '2027-03-14T23:59:59.999', 0.1],
    ['2027-03-13T23:59:59.999', '2027-03-15T00:00:00', 0.2],
    ['2027-11-06T23:59:59.999', '2027-11-07T23:59:59', 0.1],
    ['2027-11-06T12:00:59.999', '2027-11-07T12:01:00', 0.2],
    ['2027-03-13T23:59:59.999', '2027-05-01T00:00:00', 1],
  ])('counts calendar days across clock changes: due %s, sent %s', (due, sent, penalty) => {
    expect(penaltyAt(ASSIGNMENT, at(due), at(sent))).toBeCloseTo(penalty);
  });

  it('moves the late window with an extension, by the calendar', () => {
    expect(deadlinesOf(ASSIGNMENT, [{ type: 'extension', due: at('2027-03-15T23:59:59.999') }]).closes).toBe(
      at('2027-03-18T23:59:59.999'),
    );
  });

  it('never lets a later answer lower a score, nor a repeat raise it', () => {
    const answer = fc.record({
      credit: fc.integer({ min: 0, max: 100 }).map((n) => n / 100),
      at: fc.integer({ min: ASSIGNMENT.due - 2e8, max: ASSIGNMENT.late.until }),
    });
    fc.assert(
      fc.property(fc.array(answer, { minLength: 1, maxLength: 8 }), (answers) => {
        const inOrder = answers.toSorted((a, b) => a.at - b.at);
        const scores = inOrder.map((_, i) => scoreOf(inOrder.slice(0, i + 1)));
        expect(scores).toEqual(scores.toSorted((a, b) => a - b));
        expect(scores.at(-1)).toBeLessThanOrEqual(10 * Math.max(...answers.map(({ credit }) => credit)) + 1e-9);
        expect(scoreOf([...inOrder, { ...inOrder[0], at: ASSIGNMENT.late.until }])).toBe(scores.at(-1));
      }),
      { seed: 1 },
    );
  });
});

describe('through the bot', () => {
  const { bot, course } = testBot();
  const LATE = 'attempts: 2\nopens: 2027-01-10 09:00\nlate: { penalty: 10%, per: day, until: 2027-01-20 23:59 }';

  it('keeps to the attempt limit and the best score, in any order and all at once', async () => {
    const { send, ok, publish } = course();
    await publish(assignmentFile(['kind: residues, points: 8, given: { m: 17 }'], 'attempts: 3'));
    const answer = fc.oneof(
      fc.subarray([1, 2, 4, 8, 9, 13, 15, 16, 3], { minLength: 1 }).map((list) => list.join(', ')),
      fc.constant('what?'),
    );
    let students = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(answer, { maxLength: 7 }), async (answers) => {
        const as = `student${++students}`;
        const results = await Promise.all(
          [...answers, ...answers].map((typed) => send(`/hw submit hw1 1 ${typed}`, { as })),
        );
        const counted = [...new Set(answers)].filter((typed) => typed !== 'what?').slice(0, 3);
        const { data } = await ok('/hw score hw1', { as });
        expect(data.problems[0].attempts).toBe(counted.length);
        expect(data.score).toBeCloseTo(8 * Math.max(0, ...results.map((result) => result.data?.credit ?? 0)), 1);
        expect(answers.filter((_, i) => results[i].ok)).toEqual(answers.filter((typed) => counted.includes(typed)));
      }),
      { seed: 2, numRuns: 30 },
    );
  });

  it('charges nothing for an unreadable answer, a repeat or a second delivery', async () => {
    const { send, ok, publish } = course();
    await publish(assignmentFile([SELECT], LATE));
    const as = 'student1';
    expect(await send('/hw submit hw1 1 twelve', { as })).toMatchObject({
      error: 'input',
      text: expect.stringContaining('twelve'),
    });
    await ok('/hw submit hw1 1 27', { as, id: 'first' });
    expect((await ok('/hw submit hw1 1 54/2', { as })).data).toEqual({ credit: 0, score: 0, attemptsLeft: 1 });
    await ok('/hw submit hw1 1 12', { as });
    expect((await ok('/hw submit hw1 1 27', { as, id: 'first', now: '2028-01-01T00:00:00Z' })).data).toEqual({
      credit: 0,
      score: 10,
      attemptsLeft: 0,
    });
    expect(await send('/hw submit hw1 1 8', { as })).toMatchObject({ error: 'closed' });
  });

  it('holds the window to the millisecond, and lets an extension lift a penalty', async () => {
    const { server, send, ok, publish } = course();
    await publish(assignmentFile([SELECT], LATE));
    const submit = (as, now) => send('/hw submit hw1 1 12', { as, now });
    expect(await submit('early', '2027-01-10T13:59:59.999Z')).toMatchObject({ error: 'closed' });
    expect(await submit('prompt', '2027-01-18T04:59:59.999Z')).toMatchObject({ data: { score: 10 } });
    expect(await submit('late', '2027-01-18T05:00:00Z')).toMatchObject({ data: { score: 9 } });
    expect(await submit('absent', '2027-01-21T05:00:00Z')).toMatchObject({ error: 'closed' });
    await ok('/assignment extend hw1 late 1 day');
    await ok('/assignment extend hw1 absent 2027-01-19');
    expect(await submit('absent', '2027-01-22T05:00:00Z')).toMatchObject({ data: { score: 7 } });
    expect(
      bot.store.all('SELECT name, problem, score, points, attempts FROM scores WHERE server = ? ORDER BY name', server),
    ).toEqual(
      [
        ['absent', 7],
        ['late', 10],
        ['prompt', 10],
      ].map(([name, score]) => ({ name, problem: 1, score, points: 10, attempts: 1 })),
    );
    expect((await ok('/assignment extend hw1 late clear')).data.score).toBe(9);
    expect((await ok('/assignment extend hw1 absent clear')).data.score).toBe(0);
  });

  it('gives a guessable kind one attempt, unless the problem sets more', async () => {
    const { ok, publish } = course();
    await publish(
      assignmentFile(['kind: jacobi, points: 1', 'kind: jacobi, points: 1, attempts: 2'], 'attempts: unlimited'),
    );
    for (const left of [1, 2])
      expect((await ok(`/hw show hw1 ${left}`, { as: 'student1' })).data.attemptsLeft).toBe(left);
  });

  it('previews a regrade, applies it, and leaves an override alone', async () => {
    const { server, ok, publish } = course();
    await publish(assignmentFile([SELECT]));
    for (const as of ['student1', 'student2']) await ok('/hw submit hw1 1 12', { as });
    await ok('/assignment override hw1 student2 1 4 copied: see the note');
    // What a grader with a bug would have stored.
    const students = 'SELECT s.id FROM students s JOIN courses c ON c.id = s.course WHERE server = ?';
    await bot.store.write(() => {
      bot.store.run(`UPDATE submissions SET credit = 0 WHERE student IN (${students})`, server);
      bot.store.run(`UPDATE standings SET score = 0 WHERE score = 10 AND student IN (${students})`, server);
    });
    const scores = async () =>
      Promise.all(['student1', 'student2'].map(async (as) => (await ok('/hw score hw1', { as })).data.score));
    expect(await ok('/assignment regrade hw1')).toMatchObject({
      data: { changed: 1 },
      text: expect.stringMatching(/student1 +0 +10 +\+10/),
    });
    expect(await scores()).toEqual([0, 4]);
    await ok('/assignment regrade hw1 apply:true');
    expect(await scores()).toEqual([10, 4]);
    expect((await ok('/assignment regrade hw1')).data.changed).toBe(0);
    expect((await ok('/assignment inspect hw1 student2')).text).toMatch(/credit 100% \(first graded 0%\)/);
  });
});
