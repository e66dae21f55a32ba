import { describe, expect, it } from 'vitest';
import { assignmentFile, NOW, refused, SELECT } from '../../support/course.js';
import { linkedBot } from './linked.js';

const { graded } = linkedBot();
const LATER = { now: new Date(Date.parse(NOW) + 3_600_000).toISOString() };
const CLOSED = { now: '2027-02-01T10:00:00Z' };
const WRITTEN = 'kind: written, points: 5, text: Prove it., rubric: [{ points: 5, for: All }]';
const isScore = ({ url }) => url.pathname.endsWith('scores');
const counts = async ({ status }, options = {}) => {
  const { sent, waiting, failed } = (await status(options)).data;
  return [sent, waiting, failed];
};

describe('the plan', () => {
  it('says who is sent what and who is left out, and touches nothing until it is confirmed', async () => {
    const course = await graded();
    const { lms, send, chat, ok } = course;
    const plan = /Ada Example 10\/10, Bob Sample 0\/10[\s\S]*new column[\s\S]*no work: Cy Mock/;
    expect(await send('/lms grades hw1')).toMatchObject(refused('input', plan));
    const shown = await chat('/lms grades hw1');
    expect([lms.columns, await counts(course)]).toEqual([[], [0, 0, 0]]);
    await chat(shown.button('Confirm'));
    expect(await counts(course)).toEqual([0, 2, 0]);
    expect([lms.grades(), await counts(course)]).toEqual([{ 3: 10, 4: 0 }, [2, 0, 0]]);
    expect((await ok('/lms grades hw1')).text).toMatch(/Nothing to send/);
    expect(lms.posts('scores').map(({ body }) => JSON.parse(body).gradingProgress)).toEqual([
      'FullyGraded',
      'FullyGraded',
    ]);
  });

  it('is shown afresh if a grade was set in the LMS before Confirm', async () => {
    const { lms, chat, push, override } = await graded();
    await push();
    await override('001', 7);
    const shown = await chat('/lms grades hw1');
    lms.edit('3', 9);
    expect((await chat(shown.button('Confirm'))).text).toMatch(/Things have changed[\s\S]*9\/10 there/);
  });

  it('leaves out whom a file would, and gives zeros only when asked and closed', async () => {
    const { lms, ok, push } = await graded(undefined, [SELECT, WRITTEN]);
    await ok('/hw submit hw1 2 A proof.', { as: 'ada' });
    await ok('/assignment excuse hw1 002');
    expect((await push('missing:zero')).text).toMatch(/still open: Cy Mock[\s\S]*excused.*Bob[\s\S]*unmarked.*Ada/);
    expect(lms.columns).toEqual([]);
    await push('missing:zero', CLOSED);
    expect(lms.grades()).toEqual({ 5: 0 });
  });

  it('has the loose ends that /assignment check has', async () => {
    const { ok, send, push } = await graded(undefined, [SELECT, WRITTEN]);
    await ok('/hw submit hw1 2 A proof.', { as: 'ada' });
    await ok('/hw appeal hw1 1 Please look again.', { as: 'bob' });
    const { looseEnds } = (await ok('/assignment check hw1')).data;
    expect(looseEnds.map(({ kind }) => kind)).toEqual(['unmarked', 'appeal']);
    expect(await send('/lms grades hw1')).toMatchObject(refused('input', /is unmarked[\s\S]*appeal waits/));
    expect((await push()).data.looseEnds).toEqual(looseEnds);
  });

  it('warns that it would show a held result to someone who can still answer', async () => {
    const { ok, send, publish } = await graded();
    await publish(assignmentFile([SELECT], 'feedback: held').replace('hw1', 'exam'));
    await ok('/hw submit exam 1 12', { as: 'ada' });
    expect((await send('/lms grades exam')).text).toMatch(/still open, to 1 student: Ada[\s\S]*released or not/);
    expect((await send('/lms grades exam', CLOSED)).text).not.toMatch(/still open/);
  });

  it('names students whom the LMS does not know, or who have left the roster', async () => {
    const { lms, ok, push } = await graded();
    await ok('/course roster confirm:true', { content: 'Name,Student ID\nAda Example,001\nDi Paper,004\n' });
    expect((await push()).text).toMatch(/not found in the LMS.*Di Paper[\s\S]*not on the roster.*Bob Sample/);
    expect(lms.grades()).toEqual({ 3: 10 });
  });

  it('puts a whole class in a file', async () => {
    const { lms, ok, download } = await graded();
    lms.users.push(...Array.from({ length: 30 }, (_, i) => ({ id: `${100 + i}`, name: `Student ${i}` })));
    await ok('/lms sync');
    const { content } = await download('/lms grades hw1 missing:zero confirm:true', CLOSED);
    expect([content.trim().split('\n').length, Object.keys(lms.grades()).length, lms.columns.length]).toEqual([
      33, 33, 1,
    ]);
  });
});

describe('the column', () => {
  it('is made once for each assignment, keeps its maximum, and takes quick changes in order', async () => {
    const { lms, ok, push, override, publish } = await graded();
    await push();
    lms.columns[0].scoreMaximum = 30;
    lms.edit('3', 30);
    for (const points of [7, 3.33, 10, 0.5]) {
      await override('001', points);
      await push();
      expect(lms.grades()[3]).toBeCloseTo(3 * points, 5);
    }
    await publish(assignmentFile([SELECT]).replace('hw1', 'hw2'));
    await ok('/hw submit hw2 1 12', { as: 'cy' });
    await ok('/lms grades hw2 confirm:true');
    expect(lms.columns.map(({ resourceId, scoreMaximum }) => `${resourceId} ${scoreMaximum}`)).toEqual([
      'hw1 30',
      'hw2 10',
    ]);
    expect(lms.grades()).toEqual({ 3: 1.5, 4: 0 });
    expect(lms.asked.filter(({ method }) => method === 'PUT')).toEqual([]);
  });

  it('is not made twice when the reply to the first is lost', async () => {
    const course = await graded();
    const { lms, push } = course;
    lms.mishap = async ({ method, url }, usual) =>
      method === 'POST' && url.pathname.endsWith('lineitems') ? { ...(await usual()), status: 504 } : undefined;
    await push();
    await course.status(LATER);
    expect([lms.columns.length, await counts(course)]).toEqual([1, [2, 0, 0]]);
  });

  it('is made again, with every score, if it is deleted', async () => {
    const { lms, push } = await graded();
    await push();
    lms.columns[0].resourceId = 'deleted';
    await push();
    expect(lms.grades(1)).toEqual({ 3: 10, 4: 0 });
  });
});

describe('a teacher’s own edit', () => {
  it('is named and left alone, unless overwrite:true', async () => {
    const { lms, push, override } = await graded();
    await push();
    lms.edit('3', null);
    lms.edit('4', 6);
    await override('002', 2);
    await override('003', 4);
    expect((await push()).text).toMatch(
      /overwrite:true: Ada Example \(none there.*Bob Sample \(6\/10 there, 2\/10 here/,
    );
    expect(lms.grades()).toEqual({ 3: null, 4: 6, 5: 4 });
    await push('overwrite:true');
    expect(lms.grades()).toEqual({ 3: 10, 4: 2, 5: 4 });
  });

  it('stays if it is made while the score waits, even one sent with overwrite:true', async () => {
    const course = await graded();
    const { lms, push, status } = course;
    lms.mishap = (asked) => (isScore(asked) ? { status: 503 } : undefined);
    await push('overwrite:true');
    lms.mishap = undefined;
    lms.edit('4', 6);
    await status(LATER);
    expect([lms.grades(), await counts(course)]).toEqual([{ 3: 10, 4: 6 }, [1, 0, 1]]);
    expect((await status()).text).toMatch(/Bob Sample: The grade was changed in the LMS/);
  });

  it('stays if it is made between the last look and the score', async () => {
    const course = await graded();
    const { lms, push } = course;
    lms.mishap = (asked) => void (isScore(asked) && asked.body.includes('"4"') && lms.edit('4', 6));
    await push();
    expect([lms.grades(), await counts(course)]).toEqual([{ 3: 10, 4: 6 }, [1, 0, 1]]);
  });

  it('is not seen in a score that the LMS cut down to its maximum', async () => {
    const { lms, ok, push, override } = await graded(undefined, [SELECT, `${SELECT}, bonus: true`]);
    await ok('/hw submit hw1 2 12', { as: 'ada' });
    expect((await push()).text).toMatch(/above the maximum.*Ada/);
    expect((await push()).data).toMatchObject({ queued: 0, edited: 0 });
    await ok('/assignment override hw1 001 2 0 reason:why confirm:true');
    await override('001', 9);
    await push();
    expect(lms.grades()[3]).toBe(9);
  });
});

describe('the outbox', () => {
  it('gives up on one refusal, with the LMS’s reason, and sends the rest', async () => {
    const course = await graded();
    const { lms, push, status } = course;
    lms.users[1].role = 'non-editing teacher';
    await push();
    expect((await status(LATER)).text).toMatch(/failed for Ada Example: .*400 Incorrect score received\)/);
    expect([lms.grades(), await counts(course, LATER), lms.posts('scores').length]).toEqual([{ 4: 0 }, [1, 0, 1], 2]);
    lms.users[1].role = 'student';
    await push();
    expect(await counts(course)).toEqual([2, 0, 0]);
  });

  it('keeps scores through an outage, and then sends only the latest', async () => {
    const course = await graded();
    const { lms, push, status, override } = course;
    lms.mishap = (asked) => (isScore(asked) ? { status: 503, body: 'Upgrading' } : undefined);
    await push();
    expect((await status()).text).toMatch(/waits to be tried again for Ada Example, Bob Sample: .*503 Upgrading/);
    await override('001', 7);
    await push();
    lms.mishap = undefined;
    lms.asked.length = 0;
    await status(LATER);
    expect([lms.grades(), lms.posts('scores').length, await counts(course)]).toEqual([{ 3: 7, 4: 0 }, 2, [2, 0, 0]]);
  });

  it.each([504, 409])('does not repeat a score that arrived, though the LMS said %d', async (status) => {
    const course = await graded();
    const { lms, push } = course;
    lms.mishap = async (asked, usual) => (isScore(asked) ? { ...(await usual()), status } : undefined);
    await push();
    await course.status(LATER);
    expect([lms.posts('scores').length, await counts(course)]).toEqual([2, [2, 0, 0]]);
  });

  it('takes back a waiting score for a student who is now left out, and all of them on disconnecting', async () => {
    const course = await graded();
    const { lms, ok, push } = course;
    lms.mishap = (asked) => (isScore(asked) ? { status: 503 } : undefined);
    await push();
    await ok('/assignment excuse hw1 001');
    expect((await push()).text).toMatch(/is not sent, for Ada Example/);
    expect((await ok('/lms disconnect')).text).toMatch(/1 score that waits will not be sent/);
    lms.mishap = undefined;
    expect([await counts(course, LATER), lms.grades()]).toEqual([[0, 0, 0], {}]);
  });

  it('sends nothing if the grades cannot be read, and says so in the status', async () => {
    const { lms, send, push, status, override } = await graded();
    await push();
    await override('001', 7);
    lms.mishap = ({ url }) => (url.pathname.endsWith('results') ? { body: { results: 'none' } } : undefined);
    expect(await send('/lms grades hw1 confirm:true')).toMatchObject(refused('input', /malformed/));
    expect([(await status()).text, lms.grades()[3]]).toEqual([expect.stringMatching(/malformed/), 10]);
  });

  it('of a chat platform’s course is left for the bot', async () => {
    const course = await graded('discord:1');
    await course.push();
    await course.status(LATER);
    expect([course.lms.columns, await counts(course, LATER)]).toEqual([[], [0, 2, 0]]);
  });
});
