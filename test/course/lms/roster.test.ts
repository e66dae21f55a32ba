import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { LIMITS } from '../../../src/limits.js';
import { assignmentFile, enrolAll, NOW, refused, SELECT } from '../../support/course.js';
import { linkedBot } from './linked.js';

const { bot, database, linked, graded } = linkedBot();
const after = (hours) => ({ now: new Date(Date.parse(NOW) + hours * 3_600_000).toISOString() });
const listed = ({ server }) =>
  bot.store.students.all(bot.store.courses.current(server).id).flatMap(({ name, listed }) => (listed ? [name] : []));
const codeIn = ({ page }) => /\w{4}-\w{4}-\w{4}/.exec(page)?.[0];
const DI = { id: '6', name: 'Di Late', number: '004', email: 'di@example.edu' };

it('lists the active students, and names the others', async () => {
  const { lms, ok } = await linked();
  lms.users.push({ ...DI, status: 'Inactive' }, { id: '7', name: 'Ed &amp; Co' }, lms.users[1]);
  const { text, data } = await ok('/lms sync');
  expect(data.students.map(({ name }) => name)).toEqual(['Ada Example', 'Bob Sample', 'Cy Mock', 'Ed & Co']);
  expect(text).toMatch(/not students: The Teacher[\s\S]*not active: Di Late/);
});

it('matches a file’s rows by number or email, and from then on by the LMS’s id', async () => {
  const course = await linked();
  const { lms, ok, publish, score } = course;
  await enrolAll(course);
  await publish(assignmentFile([SELECT]));
  await ok('/hw submit hw1 1 12', { as: 'ada' });
  Object.assign(lms.users[1], { name: 'Ada B. Example', email: undefined });
  Object.assign(lms.users[2], { name: 'Robert Sample', number: undefined });
  expect((await ok('/lms sync confirm:true')).data).toMatchObject({ added: 0, changed: 2, unlisted: 0 });
  Object.assign(lms.users[1], { name: 'Someone Else', number: '777', email: 'else@example.edu' });
  expect(await course.send('/lms sync')).toMatchObject(refused('input', /new ids/));
  expect((await ok('/lms sync confirm:true')).data).toMatchObject({ added: 0, changed: 1, unlisted: 0 });
  expect(await score('ada')).toBe(10);
});

it('does not take a namesake for someone who has left', async () => {
  const { lms, ok } = await linked();
  lms.users = [{ id: '3', name: 'Wei Li' }];
  await ok('/lms sync');
  lms.users = [{ id: '4', name: 'Wei Li' }];
  expect((await ok('/lms sync')).data).toMatchObject({ added: 1, unlisted: 1 });
});

it('waits for Confirm in chat before it drops a student who has enrolled', async () => {
  const course = await graded();
  course.lms.users.pop();
  const plan = await course.chat('/lms sync');
  expect([plan.text, listed(course)]).toEqual([
    expect.stringMatching(/Cy Mock/),
    ['Ada Example', 'Bob Sample', 'Cy Mock'],
  ]);
  await course.chat(plan.button('Confirm'));
  expect(listed(course)).toEqual(['Ada Example', 'Bob Sample']);
});

it('adds newcomers daily, once an instructor has synced, and leaves the rest', async () => {
  const course = await linked();
  const { lms, ok, status } = course;
  await status(after(48));
  expect(listed(course)).toEqual([]);
  await ok('/lms sync');
  lms.users[1].name = 'Ada Renamed';
  lms.users.splice(2, 2, DI, { id: '8', name: 'Cy Mock' });
  await status(after(23));
  expect(listed(course)).toHaveLength(3);
  await status(after(25));
  expect(listed(course)).toEqual(['Ada Example', 'Bob Sample', 'Cy Mock', 'Di Late']);
  expect((await status(after(25))).text).toMatch(/1 added.*4 differences wait/);
});

it.each([
  ['malformed', { body: { members: [{ user_id: '3' }] } }],
  ['empty', {}],
  ['empty of students', { body: { members: [] } }, '0'],
  ['too large', { body: 'x'.repeat(LIMITS.lmsReplyBytes + 1) }],
  ['503', { status: 503 }],
])('changes no roster for a reply that is %s, and says so in the status', async (flaw, answer, from = '2') => {
  const course = await linked();
  const { lms, ok, send, status } = course;
  await ok('/lms sync');
  lms.users.unshift(DI);
  lms.mishap = ({ url }) =>
    url.pathname.endsWith('memberships') && (url.searchParams.get('from') ?? '0') === from ? answer : undefined;
  expect(await send('/lms sync confirm:true')).toMatchObject(refused('input', new RegExp(flaw)));
  expect((await status(after(25))).text).toContain(flaw);
  expect((await status(after(25))).text).toContain(flaw);
  expect(listed(course)).toEqual(['Ada Example', 'Bob Sample', 'Cy Mock']);
  lms.mishap = undefined;
  await status(after(27));
  expect((await status(after(27))).text).toMatch(/1 added/);
});

it('shows a student their own code, until they have enrolled', async () => {
  const { lms, ok, launch } = await linked();
  expect((await launch('3')).page).toMatch(/not on the roster/);
  await ok('/lms sync');
  const code = codeIn(await launch('3'));
  expect(codeIn(await launch('3'))).toBe(code);
  expect((await ok('/course codes')).data.codes[0]).toMatchObject({ name: 'Ada Example', code });
  expect((await ok(`/enroll code:${code}`, { as: 'ada' })).text).toMatch(/Ada Example/);
  const again = await launch('3');
  expect([again.page, codeIn(again)]).toEqual([expect.stringMatching(/You are enrolled/), undefined]);

  lms.users.splice(2, 1, DI);
  expect(codeIn(await launch(DI.id))).toBeDefined();
  await ok('/lms sync');
  expect((await launch('4')).page).toMatch(/not on the roster/);
});

it('erases the LMS’s id of a student, with the scores that wait or were sent', async () => {
  const { lms, ok, push, status, publish } = await graded();
  lms.users[1].id = 'id-that-must-go';
  await ok('/lms sync');
  await push();
  await publish(assignmentFile([SELECT]).replace('hw1', 'hw2'));
  await ok('/hw submit hw2 1 12', { as: 'ada' });
  lms.mishap = ({ url }) => (url.pathname.endsWith('scores') ? { status: 500, body: 'id-that-must-go' } : undefined);
  await ok('/lms grades hw2 confirm:true');
  expect((await status()).data).toMatchObject({ sent: 2, waiting: 1 });
  expect((await ok('/course erase 001 confirm:true')).text).toMatch(/Remove them from its course too/);
  expect((await status()).data).toMatchObject({ sent: 1, waiting: 0 });
  for (const file of [database, `${database}-wal`]) expect(readFileSync(file).includes('id-that-must-go')).toBe(false);
});
