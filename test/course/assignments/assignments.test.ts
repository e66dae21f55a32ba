import { expect, it } from 'vitest';
import { exampleFile, exampleNames } from '../../../src/course/assignments/examples.js';
import { solve } from '../../../src/problems/exercise.js';
import { exerciseOf } from '../../../src/problems/recipes.js';
import { assignmentFile, SELECT, testBot } from '../../support/course.js';

const { bot, course } = testBot();
const as = 'student1';
const WITNESS = 'kind: witness, points: 5';

it.each(exampleNames().filter((name) => name !== 'lecture'))(
  'the example %s uploads by name, and can earn all its points',
  async (name) => {
    const { server, ok } = course();
    await ok(`/assignment upload ${name}`);
    await ok(`/assignment preview ${name}`);
    expect((await ok(`/assignment publish ${name}`)).text).toMatch(/Open my problems/);
    const { id: courseId } = bot.store.courses.current(server);
    const stored = bot.store.assignments.named(courseId, name);
    if (stored.timeLimit) await ok(`/hw start ${name}`, { as });
    for (const problem of stored.problems) {
      await ok(`/hw show ${name} ${problem.label}`, { as });
      const student = bot.store.students.byAccount(courseId, as).id;
      const instance = bot.store.instances.of({ assignment: stored.key, student, problem: problem.id });
      if (!instance && problem.pick !== undefined) continue;
      const { answer } = solve(exerciseOf(problem, instance.exercise));
      await ok(`/hw submit ${name} ${problem.label} ${answer || 'A proof.'}`, { as });
      if (problem.kind !== 'written') continue;
      const earned = problem.rubric.flatMap(({ points }, i) => (points > 0 ? [i + 1] : []));
      await ok(`/mark next ${name} ${problem.label}`);
      await ok(`/mark give rubric:${earned}`);
      await ok(`/assignment release ${name}`);
    }
    const now = new Date(stored.due + 1000).toISOString();
    if (stored.feedback === 'held') await ok(`/assignment release ${name}`, { now });
    const points = stored.exam ? 20 : 100;
    expect((await ok(`/hw score ${name}`, { as, now })).data).toMatchObject({ score: points, points });
  },
);

it.each(['number-theory', 'probability'])('the example %s passes its self-test with no warning', async (name) => {
  const { text } = await course().ok('/assignment upload due:2 weeks', { content: exampleFile(name, 'UTC') });
  expect(text).toMatch(/^(?![\s\S]*Warning)[\s\S]*passed its self-test/);
});

it('tells a student of a corrected key, and then of the regrade', async () => {
  const { ok, publish, score } = course();
  const file = (key) => assignmentFile([`kind: custom, points: 10, text: What is 3 + 4?, answer: ${key}`]);
  await publish(file(8));
  for (const line of ['/notify on', '/hw submit hw1 1 7']) await ok(line, { as });
  await ok('/assignment upload', { content: file(7) });
  expect((await ok('/hw submit hw1 1 7', { as })).text).toMatch(
    /^Correct[\s\S]*when staff regrade[\s\S]*2 attempts left/,
  );
  expect(await score(as)).toBe(0);
  expect((await ok('/assignment regrade hw1 apply:true')).notices).toMatchObject([{ to: as }]);
  expect((await ok('/hw score hw1', { as })).text).toContain('regraded, from 0% to 100%');
  expect((await ok('/assignment inspect hw1 student1')).text).toMatch(/answer changed[\s\S]*regraded the class/);
});

it('hides a draft from students as if it did not exist', async () => {
  const { send, ok } = course();
  const before = await Promise.all(
    ['/hw list', '/hw show hw1 1', '/hw submit hw1 1 12'].map((line) => send(line, { as })),
  );
  await ok('/assignment upload', { content: assignmentFile([SELECT]) });
  expect(
    await Promise.all(['/hw list', '/hw show hw1 1', '/hw submit hw1 1 12'].map((line) => send(line, { as }))),
  ).toEqual(before);
});

it('refuses a problem with no right answer, by its line, and stores nothing', async () => {
  const { send, ok } = course();
  expect(
    await send('/assignment upload', { content: assignmentFile([SELECT, `${WITNESS}, given: { n: 97 }`]) }),
  ).toMatchObject({ error: 'input', text: expect.stringMatching(/Line 8, problem 2: 97 is prime/) });
  expect((await ok('/assignment list')).data.assignments).toEqual([]);
});

it('lets an edit change points and unseen problems, but not what students have seen', async () => {
  const { send, ok, publish, download } = course();
  const edit = (...problems) => send('/assignment upload', { content: assignmentFile(problems) });
  await publish(assignmentFile([SELECT, WITNESS, WITNESS]));
  await ok('/hw submit hw1 1 12', { as });
  const { given } = (await ok('/hw show hw1 2', { as })).data;

  for (const problems of [
    [SELECT, `${WITNESS}, test: fermat`],
    [SELECT],
    [WITNESS, SELECT],
    [SELECT.replace('k: 2', 'k: 3'), WITNESS],
  ]) {
    expect(await edit(...problems)).toMatchObject({ error: 'input', text: expect.stringMatching(/seen problem/) });
  }
  expect(
    await edit(
      SELECT.replace('10', '20'),
      `${WITNESS}, note: Careful, attempts: 9`,
      'kind: rounds, points: 1',
      WITNESS,
    ),
  ).toMatchObject({ ok: true });
  expect((await ok('/hw show hw1 2', { as })).data).toMatchObject({ given, attemptsLeft: 9 });
  expect((await ok('/hw score hw1', { as })).data).toMatchObject({ score: 20, points: 31 });

  await ok('/assignment override hw1 student1 1 15 generous');
  await edit(`${SELECT}, dropped: true`, 'kind: pratt, points: 5, fullCredit: true');
  expect((await ok('/hw score hw1', { as })).data).toMatchObject({ score: 5, points: 5 });
  expect((await ok('/hw show hw1 2', { as })).data).toMatchObject({ kind: 'witness', given });
  expect(await send('/hw submit hw1 1 8', { as })).toMatchObject({ error: 'closed' });
  expect((await download('/grades')).content).toMatch(/student1,.*,0,5,5,5,\r\n/);
});

it('removes an assignment only while nobody has worked on it', async () => {
  const { send, ok, publish } = course();
  await publish(assignmentFile([SELECT]));
  await ok('/hw show hw1 1', { as });
  await ok('/assignment remove hw1');
  await ok('/select 2 31, 12, 45, 27, 8', { as });
  await publish(assignmentFile([SELECT]));
  await ok('/hw submit hw1 1 8', { as });
  expect(await send('/assignment remove hw1')).toMatchObject({ error: 'input' });
});

it('takes a local time only with a zone, from the file or the course', async () => {
  const { send, ok } = course();
  const content = assignmentFile([SELECT]).replace(/timezone.*\n/, '');
  expect(await send('/assignment upload', { content })).toMatchObject({
    error: 'input',
    text: expect.stringContaining('time zone'),
  });
  expect((await ok('/course setup Algorithms: an introduction timezone:Asia/Tokyo')).data).toEqual({
    name: 'Algorithms: an introduction',
    timezone: 'Asia/Tokyo',
  });
  expect((await ok('/assignment upload', { content })).text).toContain('Asia/Tokyo');
});

it('carries an appeal to the staff and their answer back, and logs who did what', async () => {
  const { send, ok, publish } = course();
  await publish(assignmentFile([SELECT]));
  await ok('/hw submit hw1 1 8', { as });
  const { appeal } = (await ok('/hw appeal hw1 1 I counted from 0; problem: the slides do', { as })).data;
  await ok('/course staff add assistant');
  expect((await ok('/assignment appeals', { as: 'assistant' })).data.appeals).toMatchObject([
    { student: as, message: 'I counted from 0; problem: the slides do' },
  ]);
  expect(await course().send(`/assignment resolve ${appeal} From elsewhere`)).toMatchObject({ error: 'input' });
  await ok('/assignment override hw1 student1 1 7.5 the slides misled', { as: 'assistant' });
  await ok(`/assignment resolve ${appeal} Fair point`, { as: 'assistant' });
  expect(await ok('/hw score hw1', { as })).toMatchObject({
    data: { score: 7.5 },
    text: expect.stringMatching(/slides misled[\s\S]*Fair point/),
  });
  const { text } = await ok('/assignment inspect hw1 student1');
  for (const entry of [
    /2027-01-12 05:00:00\n.*student1 submitted.*: 8\n.*credit 0%/,
    /assistant: set 7.5 points/,
    /assistant: answered appeal/,
    /instructor: published/,
  ])
    expect(text).toMatch(entry);
  await ok('/course staff remove assistant');
  expect(await send('/assignment appeals', { as: 'assistant' })).toMatchObject({ error: 'denied' });
});

it.each(['11', '-1', '7/10', '70%', 'many'])('refuses to override with %s points', async (points) => {
  const { send, publish } = course();
  await publish(assignmentFile([SELECT]));
  expect(await send(`/assignment override hw1 student1 1 ${points} why not`)).toMatchObject({ error: 'input' });
});

it('sums up success, attempts and the commonest mistake, with a histogram', async () => {
  const { ok, publish, download } = course();
  await publish(assignmentFile([SELECT]));
  for (const [i, answers] of [[12], [8, 12], [8, 27, 99], [31, 45]].entries())
    for (const answer of answers) await ok(`/hw submit hw1 1 ${answer}`, { as: `student${i}` });
  const { data, files } = await download('/assignment stats hw1');
  expect(data).toEqual({
    students: 4,
    mean: 5,
    median: 5,
    problems: [{ tried: 4, successRate: 0.5, meanAttempts: 2, commonestMistake: 'wrong rank' }],
  });
  expect(files).toEqual([expect.stringMatching(/histogram\.png$/)]);
});
