import { expect, it } from 'vitest';
import { assignmentFile, enrolAll, NOW, SELECT, testBot } from '../../support/course.js';

const { bot, course } = testBot();
const EVE = '2027-01-17T06:00:00Z';
const WRITTEN = 'kind: written, points: 5, text: Prove it.';

async function classroomWith(problems, extra = '', server = undefined) {
  const classroom = course(server);
  await enrolAll(classroom);
  for (const as of ['ada', 'bob']) await classroom.ok('/notify on', { as });
  await classroom.publish(assignmentFile(problems, extra));
  const notices = async (now, line = '/hw list', as = 'cy') => (await classroom.send(line, { now, as })).notices;
  const told = async (...args) => (await notices(...args)).map(({ to }) => to).sort();
  return { ...classroom, notices, told };
}

it('announces an assignment when it opens, following an edit, and only once', async () => {
  const { ok, told, notices } = await classroomWith([SELECT], 'opens: 2027-01-14 09:00');
  await ok('/assignment edit hw1 opens:2027-01-13 09:00');
  expect(await told('2027-01-13T13:59:00Z')).toEqual([]);
  expect(await notices('2027-01-13T14:00:00Z')).toEqual([
    { to: '#channel', text: expect.stringMatching(/New assignment[\s\S]*Open my problems/) },
  ]);
  expect(await told('2027-01-15T00:00:00Z')).toEqual([]);
  expect(await told('2027-01-15T00:00:00Z', '/assignment announce hw1', 'instructor')).toEqual(['#channel']);
});

it('reminds the channel and those who asked, unless they have finished, are excused or said stop', async () => {
  const { ok, told } = await classroomWith([SELECT]);
  expect(await told(EVE)).toEqual(['#channel', 'ada', 'bob']);
  await ok('/assignment upload', { content: assignmentFile([SELECT], 'description: A typo mended'), now: EVE });
  expect(await told(EVE)).toEqual([]);
  for (const [line, as] of [['/hw submit hw1 1 8', 'bob'], ['/assignment excuse hw1 002'], ['/notify off', 'bob']]) {
    const other = await classroomWith([SELECT], 'reminders: false');
    await other.ok(line, { as });
    expect(await other.told(EVE), line).toEqual(['ada']);
  }
});

it('moves a reminder with its deadline, either way, and drops one whose deadline has passed', async () => {
  const { ok, told } = await classroomWith([SELECT]);
  expect(await told(NOW, '/assignment extend hw1 001 2 days', 'instructor')).toEqual(['ada']);
  await ok('/assignment edit hw1 due:2027-01-15 23:59');
  expect(await told('2027-01-15T06:00:00Z')).toEqual(['#channel', 'bob']);
  expect(await told(EVE)).toEqual(['ada']);
  expect(await told('2027-01-19T06:00:00Z')).toEqual([]);
  expect(await (await classroomWith([SELECT])).told('2027-01-18T05:00:00Z')).toEqual([]);
});

it('tells of an override only those who asked, and of an appeal’s answer anyone', async () => {
  const { ok, told, notices } = await classroomWith([SELECT]);
  expect(await told(NOW, '/assignment override hw1 003 1 5 on paper', 'instructor')).toEqual([]);
  expect(await notices(NOW, '/assignment override hw1 001 1 5 on paper', 'instructor')).toMatchObject([
    { to: 'ada', text: expect.stringMatching(/5: on paper[\s\S]*notify off/) },
  ]);
  const { appeal } = (await ok('/hw appeal hw1 1 Why?', { as: 'cy' })).data;
  expect(await notices(NOW, `/assignment resolve ${appeal} Because`, 'instructor')).toMatchObject([
    { to: 'cy', text: expect.stringContaining('Because') },
  ]);
});

it('gathers appeals and waiting answers into one message an hour, and tells of released marks with no name or grade in the channel', async () => {
  const { ok, told, notices } = await classroomWith([WRITTEN]);
  await ok('/notify on');
  expect(await told(NOW, '/hw appeal hw1 1 One', 'ada')).toEqual(['instructor']);
  for (const as of ['bob', 'cy']) expect(await told('2027-01-12T10:30:00Z', '/hw appeal hw1 1 More', as)).toEqual([]);
  expect(await notices('2027-01-12T11:00:00Z')).toMatchObject([
    { to: 'instructor', text: expect.stringContaining('3 appeals') },
  ]);
  expect(await told('2027-01-12T13:00:00Z')).toEqual([]);

  await ok('/hw submit hw1 1 A proof.', { as: 'ada' });
  const now = '2027-01-18T05:00:00Z';
  expect(await notices(now)).toMatchObject([{ to: 'instructor', text: expect.stringContaining('1 written answer') }]);
  for (const line of ['/mark next hw1 1', '/mark give points:4'])
    expect(await told(now, line, 'instructor')).toEqual([]);
  expect(await notices(now, '/assignment release hw1', 'instructor')).toMatchObject([
    { to: '#channel', text: expect.not.stringMatching(/Ada|4/) },
    { to: 'ada', text: expect.stringContaining('4 of 5') },
  ]);
});

it('lets a script see a live course’s notices without draining them, and remembers closed direct messages', async () => {
  const { ok, told } = await classroomWith([SELECT], '', 'discord:1');
  const { outbox } = bot.router;
  for (const _ of [1, 2]) expect(await told(EVE)).toEqual(['ada', 'bob']);
  expect(await outbox.take('slack:', Date.parse(EVE), 10)).toEqual([]);
  const [first, second] = await outbox.take('discord:', Date.parse(EVE), 10);
  await outbox.abandon(first, 'closed', { closed: true });
  await ok('/course erase 002 confirm:true');
  await outbox.sent(second, { conversation: 'D1' });
  expect(bot.store.all("SELECT * FROM contacts WHERE conversation = 'D1'")).toEqual([]);
  expect(await told(NOW, '/assignment extend hw1 001 1 day', 'instructor')).toEqual([]);
  expect((await ok('/notify', { as: 'ada' })).text).toContain('were closed');
});

it('announces an assignment that an edit opens anew, and lets an announcement on the last day be its reminder', async () => {
  const { ok } = course();
  await ok('/assignment upload', { content: assignmentFile([SELECT]) });
  const now = '2027-01-20T12:00:00Z';
  const heard = async (line, at = now) => (await ok(line, { now: at })).notices.map(({ text }) => text.split(':')[0]);
  expect(await heard('/assignment publish hw1')).toEqual([]);
  expect(await heard('/assignment edit hw1 due:2027-01-20 23:00')).toEqual(['New assignment']);
  expect(await heard('/assignment edit hw1 opens:now')).toEqual([]);
  expect(await heard('/assignment edit hw1 opens:2027-01-25 due:2027-01-30')).toEqual([]);
  expect(await heard('/hw list', '2027-01-26T00:00:00Z')).toEqual(['New assignment']);
});

it('tells staff of written answers that came in under an extension', async () => {
  const { ok, told } = await classroomWith([WRITTEN]);
  for (const line of ['/notify on', '/assignment extend hw1 003 2 days']) await ok(line);
  for (const line of ['/hw list', '/hw submit hw1 1 A proof.'])
    expect(await told('2027-01-19T00:00:00Z', line)).toEqual([]);
  expect(await told('2027-01-20T05:00:00Z')).toEqual(['instructor']);
});
