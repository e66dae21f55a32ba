import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { deadlinesOf } from '../../src/course/record/due-times.js';
import { assignmentFile, enrolAll, refused, SELECT, testBot } from '../support/course.js';

const { course } = testBot();
const AFTER = '2027-01-19T00:00:00Z';

async function classroomWith(problems, extra = '') {
  const classroom = course();
  await enrolAll(classroom);
  await classroom.publish(assignmentFile(problems, extra));
  return classroom;
}

it('combines extensions, accommodations, slip days and time limits as the manual says, across clock changes', () => {
  // An oracle from Intl alone: the instant at which a zone's clocks show the end of a day.
  const endOfDay = (zone, day) => {
    const format = new Intl.DateTimeFormat('sv', { timeZone: zone, dateStyle: 'short', timeStyle: 'short' });
    const wall = Date.UTC(2027, 0, 1 + day, 23, 59);
    const shown = (at) => Date.parse(`${format.format(at).replace(' ', 'T')}Z`);
    const guess = wall - (shown(wall) - wall);
    return guess - (shown(guess) - wall) + 59_999;
  };
  const days = (most) => fc.integer({ min: 0, max: most });
  const nearChange = fc
    .tuple(fc.constantFrom(72, 86, 93, 275, 303, 310), days(10))
    .map(([change, before]) => change - before);
  const terms = fc.record({
    zone: fc.constantFrom('America/New_York', 'Europe/Paris', 'Australia/Lord_Howe', 'UTC'),
    day: nearChange,
    ...{
      window: days(3),
      extension: days(4),
      extra: days(3),
      slips: fc.array(days(2), { maxLength: 2 }),
      moved: days(3),
    },
    byDate: fc.boolean(),
    timed: fc.option(
      fc.record({ minutes: fc.integer({ min: 1, max: 3000 }), factor: fc.constantFrom(1, 1.5, 2), startDay: days(12) }),
    ),
  });
  fc.assert(
    fc.property(terms, ({ zone, day, window, extension, extra, slips, moved, byDate, timed }) => {
      const end = (offset) => endOfDay(zone, day + offset);
      const late = window > 0 ? { penalty: 0.1, per: 'day', until: end(moved + window) } : undefined;
      const assignment = { zone, due: end(moved), late, timeLimit: timed ? 60_000 * timed.minutes : undefined };
      const started = timed && end(timed.startDay - 3) - 7_200_000;
      const events = [
        { type: 'extension', due: end(9), length: { days: 9 } },
        ...slips.map((count) => ({ type: 'slip', days: count })),
        {
          type: 'extension',
          due: extension ? end(extension) : null,
          length: byDate || !extension ? undefined : { days: extension },
        },
        { type: 'accommodation', extra: extra ? { days: extra } : null, time: timed?.factor ?? 1 },
        ...(timed ? [0, 600_000].map((again) => ({ type: 'start', at: started + again })) : []),
      ];
      const dueDay =
        (byDate ? Math.max(moved, extension) : moved + extension) + extra + slips.reduce((a, b) => a + b, 0);
      const timeUp = timed ? started + 60_000 * timed.minutes * timed.factor : Number.POSITIVE_INFINITY;
      const longer = timed ? 60_000 * timed.minutes * (timed.factor - 1) : 0;
      expect(deadlinesOf(assignment, events)).toMatchObject({
        due: Math.min(end(dueDay) + longer, timeUp),
        closes: Math.min(end(dueDay + window) + longer, timeUp),
      });
    }),
    { seed: 14, numRuns: 400 },
  );
});

describe('more time', () => {
  it('extends several students or a section, all or nothing, and warns of the solution that it holds back', async () => {
    const { ok, send } = await classroomWith([SELECT]);
    expect(await send('/assignment extend hw1 001,nobody 2 days')).toMatchObject(refused('input', /nobody/));
    expect(await send('/hw submit hw1 1 12', { as: 'ada', now: AFTER })).toMatchObject(refused('closed'));
    expect(await ok('/assignment extend hw1 001,cy@example.edu 2 days')).toMatchObject({
      data: { students: 2 },
      text: expect.stringContaining('holds back'),
    });
    for (const who of ['ada, bob, 003', '@ada @bob @cy'])
      expect((await ok(`/assignment extend hw1 ${who} 2 days`)).data.students).toBe(3);
    expect((await ok('/assignment extend hw1 Cy Mock 19 Jan 2027')).text).toMatch(/^Cy Mock .* has an extension/);
    expect((await ok('/assignment extend hw1 3 days section:a')).data.students).toBe(2);
    expect(await send('/assignment extend hw1 section:Z until:1 day')).toMatchObject(refused('input', /no section/));
    await ok('/hw submit hw1 1 12', { as: 'bob', now: '2027-01-21T04:00:00Z' });
    expect(await send('/hw submit hw1 1 12', { as: 'cy', now: '2027-01-21T04:00:00Z' })).toMatchObject(
      refused('closed'),
    );
  });

  it('gives each student their own deadline and its reasons, and tells no classmate', async () => {
    const { ok, send, publish } = await classroomWith([SELECT]);
    await ok('/course setup slipdays:3');
    await ok('/course accommodate 001 extra:2 days');
    await ok('/assignment extend hw1 001 1 day');
    await ok('/hw extend hw1 1', { as: 'ada' });
    for (const line of ['/hw list', '/hw show hw1', '/hw show hw1 1', '/hw score hw1']) {
      expect((await ok(line, { as: 'ada' })).text).toContain(
        'an extension and an accommodation of 2 days and 1 slip day, Thu 21 Jan',
      );
      expect((await ok(line, { as: 'bob' })).text).not.toMatch(/accommodation|21 Jan/);
    }
    expect((await ok('/assignment inspect hw1 001')).text).toMatch(
      /set an accommodation[\s\S]*extended by 1 day[\s\S]*spent 1 slip day/,
    );
    await publish(assignmentFile([SELECT.replace('31', '32')]).replace('hw1', 'hw2'));
    expect(await send('/hw solution hw2 1', { as: 'bob', now: AFTER })).toMatchObject(refused('closed'));
    expect((await ok('/course accommodate 001 clear:true', { now: AFTER })).text).toMatch(/hw2 closes for Ada/);
    await ok('/hw solution hw2 1', { as: 'bob', now: AFTER });
  });

  it('counts slip days across assignments, within each one’s cap, and once for a second delivery', async () => {
    const { ok, send, publish, score } = await classroomWith(
      [SELECT],
      'slipDays: 2\nlate: { penalty: 10%, until: 2027-01-20 }',
    );
    const as = 'ada';
    expect(await send('/hw extend hw1 1', { as })).toMatchObject(refused('input', /no slip days/));
    await ok('/course setup slipdays:3');
    for (const [id, extra] of [
      ['hw2', ''],
      ['hw3', 'slipDays: 0'],
    ])
      await publish(assignmentFile([SELECT], extra).replace('hw1', id));
    await ok('/hw submit hw1 1 12', { as, now: AFTER });
    expect(await send('/hw extend hw1 3', { as })).toMatchObject(refused('input', /at most 2/));
    expect(await send('/hw extend hw3 1', { as })).toMatchObject(refused('input', /cannot be spent/));
    expect(await score(as)).toBe(9);
    for (const _ of [1, 2])
      expect((await ok('/hw extend hw1 2', { as, id: 'twice', now: AFTER })).data.slipDaysLeft).toBe(1);
    expect(await score(as)).toBe(10);
    const results = await Promise.all([1, 2].map(() => send('/hw extend hw2 1', { as })));
    expect(results.map((result) => result.ok)).toEqual([true, false]);
  });

  it('hides timed work by every route until it is started, and closes it at the limit', async () => {
    const { ok, send } = await classroomWith(
      [`${SELECT}, title: Telling title`],
      'timeLimit: 40 minutes\nlate: { penalty: 10%, until: 2027-01-20 }',
    );
    const as = 'ada';
    for (const line of [
      'show hw1 1',
      'submit hw1 1 12',
      'submit hw1 1',
      'check hw1 1 12',
      'hint hw1 1',
      'solution hw1 1',
      'practice hw1 1',
    ])
      expect(await send(`/hw ${line}`, { as })).toMatchObject(refused('closed', /hw start hw1/));
    for (const line of ['/hw show hw1', '/hw score hw1'])
      expect((await ok(line, { as })).text).not.toContain('Telling');
    await ok('/hw start hw1', { as });
    expect((await ok('/hw start hw1', { as, now: '2027-01-12T10:30:00Z' })).text).toMatch(
      /started already[\s\S]*10 minutes left/,
    );
    expect(await send('/hw submit hw1 1 12', { as, now: '2027-01-12T10:40:01Z' })).toMatchObject(refused('closed'));
    expect(await send('/hw solution hw1 1', { as, now: '2027-01-12T10:40:01Z' })).toMatchObject(refused('closed'));
    await ok('/assignment extend hw1 003 1 week');
    const afterClose = { as: 'bob', now: '2027-01-22T00:00:00Z' };
    expect(await send('/hw show hw1 1', afterClose)).toMatchObject(refused('closed', /did not start/));
    expect((await ok('/hw show hw1', afterClose)).text).not.toContain('Telling');
    await ok('/course accommodate 001 time:1.5');
    expect((await ok('/hw submit hw1 1 12', { as, now: '2027-01-12T10:59:00Z' })).data.score).toBe(10);
  });
});

it('counts progress, and leaves the excused out of it, the statistics and the files', async () => {
  const { ok, download } = await classroomWith([
    SELECT,
    'kind: rounds, points: 1',
    'kind: rounds, points: 1, dropped: true',
  ]);
  for (const as of ['ada', 'bob']) await ok('/hw submit hw1 1 12', { as });
  await ok('/hw submit hw1 2 1', { as: 'ada' });
  expect(await download('/assignment progress hw1')).toMatchObject({
    data: { notStarted: 1, started: 1, finished: 1 },
    content: expect.stringContaining('Cy Mock,003,cy@example.edu,B,Not started'),
  });
  await ok('/assignment excuse hw1 002');
  expect((await ok('/assignment progress hw1')).data.started).toBe(0);
  expect((await ok('/assignment stats hw1')).data.students).toBe(1);
  expect((await download('/grades hw1 canvas')).content).toMatch(/002.*,EX\r/);
  expect((await download('/grades hw1 moodle missing:zero', { now: AFTER })).content).not.toContain('002');
  await ok('/assignment excuse hw1 002 clear:true');
  expect((await download('/grades hw1 moodle')).content).toMatch(/002.*,10\r/);
});

it('gives more attempts, with a warning if the solution has been seen', async () => {
  const { ok, chat } = await classroomWith(['kind: witness, points: 1, difficulty: hard'], 'attempts: 1');
  for (const line of ['/hw submit hw1 1 base: 1; value: 1', '/hw solution hw1 1']) await ok(line, { as: 'ada' });
  expect(await chat('/hw submit hw1 1', { as: 'ada' })).toMatchObject({ error: 'closed', form: undefined });
  const plan = await chat('/assignment attempts hw1 001 1 2');
  expect(plan.text).toContain('already seen the solution');
  expect((await chat(plan.button('Confirm'))).text).toContain('2 attempts left');
});

it('opens a form with the statement, and with what was last typed', async () => {
  const { chat } = await classroomWith(['kind: witness, points: 1, given: { n: 2047 }']);
  const refusal = await chat('/hw submit hw1 1 base: 3; value: lots', { as: 'ada' });
  const { form } = await chat(refusal.button('Answer'), { as: 'ada' });
  expect(JSON.stringify(form.statement)).toContain('2047');
  expect(form.fields.slice(0, 2).map(({ value }) => value)).toEqual(['3', 'lots']);
});

it('practises on variants of a custom problem that never ask the student’s own question', async () => {
  const custom =
    'kind: custom, points: 1, let: { p: "prime(10, 20)", q: "prime(10, 20)" }, text: "Find phi(<<p*q>>).", answer: phi(p*q)';
  const { ok, send } = await classroomWith([`${custom}, practice: true`, custom]);
  const question = async (line, now) => /phi\(\d+\)/.exec((await ok(line, { as: 'ada', now })).text)[0];
  const own = await question('/hw show hw1 1');
  for (let i = 0; i < 40; i++) expect(await question('/hw practice hw1 1')).not.toBe(own);
  expect(await send('/hw practice hw1 2', { as: 'ada' })).toMatchObject(refused('closed'));
  await question('/hw practice hw1 2', AFTER);
});

it('opens a closed custom problem’s solution though another with no draws is open', async () => {
  const custom = (answer) => `kind: custom, points: 1, text: "What is ${answer}?", answer: ${answer}`;
  const { ok, publish } = await classroomWith([custom('1+1')]);
  await publish(
    assignmentFile([custom('2+2')])
      .replace('hw1', 'hw2')
      .replace('01-17', '02-17'),
  );
  await ok('/hw show hw2 1', { as: 'ada' });
  expect((await ok('/hw solution hw1 1', { as: 'ada', now: AFTER })).data.answer).toBe('2');
});

it('offers a menu for each thing left out, and a form for the rest', async () => {
  const { chat } = await classroomWith([SELECT]);
  const pick = ({ menus: [{ command, options, option }] }, value) =>
    chat({ command, options: { ...options, [option]: value } });
  const assignments = await chat('/assignment attempts');
  expect(assignments.menus[0].choices).toEqual([{ value: 'hw1', label: 'hw1: Homework 1' }]);
  const people = await pick(assignments, 'hw1');
  expect(people.menus[0].choices).toBe('people');
  const { form } = await pick(await pick(people, '<@ada>'), '1');
  expect((await chat({ ...form, options: { ...form.options, [form.fields[0].name]: '2' } })).text).toContain(
    '5 attempts left',
  );
});
