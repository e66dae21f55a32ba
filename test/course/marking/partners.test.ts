import { expect, it } from 'vitest';
import { enrolAll, refused, testBot } from '../../support/course.js';

const { bot, course } = testBot();
const LATE = { now: '2027-01-18T10:00:00Z' };
const file = (head = 'partners: 2') =>
  `id: hw1\ntimezone: UTC\ndue: 2027-01-17\nlate: { penalty: 10%, until: 2027-01-19 }\n${head}\nproblems:\n  - { kind: written, points: 10, let: { n: 'random(1, 10^9)' }, text: Prove it for <<n>>. }\n`;

async function classroom(head) {
  const room = course();
  await enrolAll(room);
  await room.publish(file(head));
  const shown = (as) => room.ok('/hw show hw1 1', { as });
  async function pair(host, guest, more = '') {
    await room.ok(`/hw partner hw1 @${guest}`, { as: host });
    return room.send(`/hw partner hw1 @${host} ${more}`, { as: guest });
  }
  async function markAndRelease() {
    await room.ok('/mark next hw1 1');
    await room.ok('/mark give points:8');
    await room.ok('/assignment release hw1');
  }
  return { ...room, shown, pair, markAndRelease };
}

it('a group has the numbers of whoever had answered, and one who leaves gets new ones', async () => {
  const { ok, shown, pair } = await classroom('partners: 3');
  const [adas, bobs] = [(await shown('ada')).data.given.n, (await shown('bob')).data.given.n];
  await pair('ada', 'cy');
  await ok('/hw partner hw1 leave:true', { as: 'cy' });
  expect([adas, bobs]).not.toContain((await shown('cy')).data.given.n);
  await ok('/hw submit hw1 1 By Lagrange.', { as: 'bob' });
  await pair('ada', 'bob');
  expect(await shown('ada')).toMatchObject({ data: { given: { n: bobs } }, text: expect.stringContaining('Lagrange') });
  expect(bot.store.database.pragma('foreign_key_check')).toEqual([]);
});

it('only the one who agrees to it loses an answer, and it stays in the log', async () => {
  const { ok, shown, pair } = await classroom();
  await ok('/hw submit hw1 1 A kernel.', { as: 'ada' });
  await ok('/hw submit hw1 1 By Lagrange.', { as: 'bob' });
  expect(await pair('ada', 'bob')).toMatchObject(refused('input', /Bob Sample stops counting/));
  await pair('ada', 'bob', 'confirm:true');
  expect((await shown('bob')).text).toContain('kernel');
  expect((await ok('/assignment inspect hw1 002')).text).toMatch(/Lagrange\.\s+set aside/);
});

it('a member with more time is asked before making a partner late', async () => {
  const { ok, send, pair } = await classroom();
  await pair('ada', 'bob');
  await ok('/hw submit hw1 1 A kernel.', { as: 'bob' });
  await ok('/assignment extend hw1 001 2 days');
  expect(await send('/hw submit hw1 1 Better.', { as: 'ada', ...LATE })).toMatchObject(
    refused('input', /for a partner/),
  );
});

it('staff and the sender are told that extra time is not shared', async () => {
  const { ok, send, pair, markAndRelease } = await classroom();
  await pair('ada', 'bob');
  expect((await ok('/assignment extend hw1 001,002 1 day')).text).not.toContain('partners keep');
  expect((await ok('/assignment extend hw1 001 7 days')).text).toMatch(/partners keep.*for Bob Sample \(002\)\./);
  const first = await ok('/hw submit hw1 1 A kernel.', { as: 'ada', now: '2027-01-19T10:00:00Z' });
  expect(first.text).toContain('For a partner who has none, this answer is late.');
  const closed = { now: '2027-01-22T10:00:00Z' };
  expect(await send('/hw submit hw1 1 Better.', { as: 'ada', ...closed })).toMatchObject(
    refused('input', /earn them nothing/),
  );
  await ok('/hw submit hw1 1 Better. confirm:true', { as: 'ada', ...closed });
  await markAndRelease();
  expect((await ok('/hw score hw1', { as: 'bob', ...closed })).text).toContain('after your work had closed');
});

it('an invitation shows in the list of problems until it is accepted', async () => {
  const { ok } = await classroom();
  const list = async (as) => (await ok('/hw show hw1', { as })).text;
  await ok('/hw partner hw1 @bob', { as: 'ada' });
  expect(await list('bob')).toContain('has invited you');
  expect(await list('cy')).not.toContain('has invited you');
  await ok('/hw partner hw1 @ada', { as: 'bob' });
  expect(await list('bob')).not.toContain('has invited you');
});

it('nobody joins a marked answer but through staff, who can also take a member out', async () => {
  const { ok, send, pair, score, markAndRelease } = await classroom();
  await pair('ada', 'bob');
  await ok('/hw submit hw1 1 A kernel.', { as: 'bob' });
  await markAndRelease();
  expect(await send('/hw partner hw1 @ada', { as: 'cy' })).toMatchObject(refused('closed'));
  await ok('/assignment partners hw1 002 leave:true confirm:true');
  expect((await ok('/assignment partners hw1 003 with:001')).data.groups).toEqual([
    ['Ada Example (001)', 'Cy Mock (003)'],
  ]);
  expect([await score('ada'), await score('bob'), await score('cy')]).toEqual([8, 0, 8]);
  expect(await send('/assignment upload', { content: file('') })).toMatchObject(refused('input', /formed groups/));
});

it('membership follows a corrected link, and the work goes only with the last member erased', async () => {
  const { ok, pair, score, markAndRelease, download } = await classroom();
  await pair('ada', 'bob');
  await ok('/hw submit hw1 1 Unrepeatable words.', { as: 'bob' });
  await markAndRelease();
  await ok('/course unlink 003');
  await ok('/course link 003 @bob confirm:true');
  expect((await download('/grades hw1')).content).toMatch(/Ada.*,8,8,.*\s+Bob.*,,,.*\s+Cy.*,8,8,/);

  const kept = () => bot.store.column("SELECT account FROM submissions WHERE answer = 'Unrepeatable words.'");
  await ok('/course erase @bob confirm:true');
  expect([await score('ada'), kept()]).toEqual([8, ['(erased)']]);
  await ok('/course erase @ada confirm:true');
  expect(kept()).toEqual([]);
});
