import { EventEmitter, once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { assignmentFile, enrolAll, ROSTER, refused, SELECT, testBot } from '../../support/course.js';

const { bot, course } = testBot();
const FILE = assignmentFile([SELECT]);
const LAST_TERM = FILE.replace('2027-01-17', '2026-10-10');
const LATE = 'late: { penalty: 10%, until: 2027-01-20 23:59 }';

async function classWithWork(file = FILE) {
  const classroom = course();
  await enrolAll(classroom);
  await classroom.publish(file);
  for (const as of ['ada', 'bob']) await classroom.ok('/hw submit hw1 1 12', { as });
  return classroom;
}

it('no command file writes to the store', () => {
  const files = readdirSync('commands', { recursive: true }).filter((name) => name.endsWith('.ts'));
  expect(files.length).toBeGreaterThan(50);
  expect(
    files.filter((name) =>
      /store\.(?:write|run|standAside)\(|recordStanding/.test(readFileSync(`commands/${name}`, 'utf8')),
    ),
  ).toEqual([]);
});

describe('confirming', () => {
  it('refuses a script an edit that makes on-time work late, and logs it once confirmed', async () => {
    const { send, ok, score } = await classWithWork();
    const plan =
      /confirm:true[\s\S]*on time loses credit, for 2 students[\s\S]*closes for the class[\s\S]*solutions[\s\S]*2 scores fall/;
    expect(await send('/assignment upload', { content: LAST_TERM })).toMatchObject(refused('input', plan));
    expect(await score('ada')).toBe(10);
    expect((await ok('/assignment upload confirm:true', { content: LAST_TERM })).data.plan).toMatchObject({
      rose: 0,
      fell: 2,
    });
    const { text } = await ok('/assignment inspect hw1 001');
    expect(text).toMatch(/due from Sun 17 Jan[\s\S]*from 10 to 0[\s\S]*2 fell; work closed; solutions opened/);
    expect(text).not.toContain('Bob');
  });

  it('only warns a script of other falls, but waits in chat, with no second upload', async () => {
    const { ok, chat, score } = await classWithWork();
    const worth = (points) => FILE.replace('points: 10', `points: ${points}`);
    expect((await ok('/assignment upload', { content: worth(8) })).text).toMatch(/Warning: 2 scores fall/);
    const shown = await chat('/assignment upload', { files: { 'hw1.yaml': worth(5) } });
    expect([shown.error, await score('ada')]).toEqual(['input', 8]);
    expect(await chat(shown.button('Confirm'), { as: 'ada' })).toMatchObject(refused('denied'));
    await ok('/course staff add colleague');
    expect(await chat(shown.button('Confirm'), { as: 'colleague' })).toMatchObject(refused('input'));
    expect([(await chat(shown.button('Confirm'))).error, await score('ada')]).toEqual([undefined, 5]);
    expect(await chat(shown.button('Confirm'))).toMatchObject(refused('input', /carried out already/));
  });

  it('shows a plan again once it has gone stale, and forgets one after a day', async () => {
    const { ok, chat, score } = await classWithWork();
    const first = await chat('/assignment edit hw1 due:2027-01-11');
    await ok('/hw submit hw1 1 12', { as: 'cy' });
    await ok('/assignment attempts hw1 cy 1 1');
    const second = await chat(first.button('Confirm'));
    expect(second).toMatchObject(refused('input', /changed since[\s\S]*3 scores fall/));
    expect(await chat(second.button('Confirm'), { now: '2027-01-13T10:00:01Z' })).toMatchObject(
      refused('input', /over a day old/),
    );
    expect(await score('cy')).toBe(10);
    await chat(second.button('Confirm'));
    expect(await score('cy')).toBe(0);
  });

  it('keeps an answer that arrives while the clerk is writing, with its time', async () => {
    const { ok, score } = await classWithWork();
    const clerk = new EventEmitter();
    const held = bot.store.standAside(() => once(clerk, 'done'));
    const submitted = ok('/hw submit hw1 1 12', { as: 'cy', now: '2027-01-18T04:59:59Z' });
    const erased = ok('/course erase 001 confirm:true');
    await expect.poll(() => clerk.listenerCount('done')).toBe(1);
    expect(await score('cy')).toBe(0);
    clerk.emit('done');
    await Promise.all([held, submitted, erased]);
    expect(await score('cy')).toBe(10);
  });
});

describe('editing', () => {
  it('moves the late window and an extension’s length, and names a date that it overtakes', async () => {
    const { ok, send } = await classWithWork(assignmentFile([SELECT], LATE));
    await ok('/assignment extend hw1 001 2 days');
    await ok('/assignment extend hw1 002 2027-01-19');
    const { text } = await ok('/assignment edit hw1 due:2027-01-24 23:59');
    expect(text).toMatch(/until Wed 27 Jan[\s\S]*overtakes the extension of: Bob Sample \(002\)\./);
    const due = async (as) => (await ok('/hw list', { as })).data.assignments[0].due;
    expect([await due('ada'), await due('bob')]).toEqual(['2027-01-27T04:59:59.999Z', '2027-01-25T04:59:59.999Z']);
    expect(await send('/assignment edit hw1 due:2 days')).toMatchObject(
      refused('input', /2027-01-26 23:59.*2027-01-14/),
    );
    expect(await send('/assignment edit hw1 opens:2027-02-01')).toMatchObject(refused('input', /after it is due/));
  });

  it.each(['/assignment override hw1 003 1 5 on paper', '/assignment attempts hw1 003 1 1'])(
    'fixes a problem in place after %s',
    async (ruling) => {
      const classroom = course();
      await enrolAll(classroom);
      await classroom.publish(FILE);
      await classroom.ok(ruling);
      const content = assignmentFile(['kind: rounds, points: 1', SELECT]);
      expect(await classroom.send('/assignment upload', { content })).toMatchObject(refused('input', /problem 1/));
    },
  );

  it('sees a problem pushed along by one that draws alike', async () => {
    const { ok, send, publish } = course();
    const [first, second] = ['First', 'Second'].map((title) => `kind: rounds, points: 1, title: ${title}`);
    await publish(assignmentFile([first]));
    await ok('/hw show hw1 1', { as: 'ada' });
    expect(await send('/assignment upload', { content: assignmentFile([second, first]) })).toMatchObject(
      refused('input', /moved/),
    );
    await ok('/assignment upload', { content: assignmentFile([second]) });
  });

  it('never hands written answers to another question, and asks before their question is reworded', async () => {
    const { ok, send, chat, publish } = course();
    const file = (...texts) => assignmentFile(texts.map((words) => `kind: written, points: 1, text: ${words}`));
    await publish(file('Prove A', 'Prove B'));
    await ok('/hw submit hw1 1 A proof of A.', { as: 'ada' });
    expect(await send('/assignment upload', { content: file('Prove B') })).toMatchObject(refused('input', /moved/));
    expect(await chat('/assignment upload', { files: { 'a.yaml': file('Prove C', 'Prove B') } })).toMatchObject(
      refused('input', /text of problem 1 changes/),
    );
  });

  it('lets an override stand under full credit, and says whose', async () => {
    const { ok, score } = await classWithWork();
    await ok('/assignment override hw1 001 1 4 copied');
    const { text, data } = await ok('/assignment upload', { content: assignmentFile([`${SELECT}, fullCredit: true`]) });
    expect(text).toMatch(/override on problem 1 stands.*Ada Example/);
    expect([data.plan.scores, await score('ada')]).toMatchObject([
      [{ name: 'Cy Mock (003)', before: 0, after: 10 }],
      4,
    ]);
  });
});

describe('staff’s own trials', () => {
  it('work on drafts and closed problems, count nowhere and lock nothing', async () => {
    const { ok, download, server } = course();
    await ok('/assignment upload', { content: assignmentFile([SELECT], 'attempts: 1') });
    await ok('/hw submit hw1 1 8');
    expect(await ok('/hw submit hw1 1 12', { now: '2028-01-01T00:00:00Z' })).toMatchObject({
      data: { score: 10 },
      text: expect.stringContaining('counts nowhere'),
    });
    await ok('/assignment publish hw1');
    await ok('/hw solution hw1 1');
    expect((await ok('/assignment stats hw1')).data.students).toBe(0);
    expect((await download('/grades')).content).not.toContain('instructor');
    expect(bot.store.all('SELECT * FROM scores WHERE server = ?', server)).toEqual([]);
    expect(
      (await ok('/assignment upload', { content: assignmentFile(['kind: rounds, points: 1']) })).text,
    ).not.toContain('seen');
    expect((await ok('/hw show hw1 1')).data).toMatchObject({ kind: 'rounds', attemptsLeft: 3 });
    await ok('/assignment remove hw1');
  });

  it('count for someone enrolled on the roster, and stop counting, with a word, for a student who joins the staff', async () => {
    const enrolled = await classWithWork();
    await enrolled.ok('/course staff add cy role:assistant');
    await enrolled.ok('/hw submit hw1 1 12', { as: 'cy' });
    expect((await enrolled.ok('/assignment stats hw1')).data.students).toBe(3);

    const { ok, publish } = course();
    await publish(FILE);
    await ok('/hw submit hw1 1 12', { as: 'ada' });
    expect(await ok('/course staff add ada')).toMatchObject({
      text: expect.stringContaining('stops counting'),
      data: { plan: { fell: 1 } },
    });
    expect((await ok('/course staff remove ada')).data.plan.rose).toBe(1);
  });
});

describe('who is who', () => {
  const inspect = async ({ ok }, who) => (await ok(`/assignment inspect hw1 ${who}`)).data.score;

  it.each([
    [
      'with emails',
      'Name,ID,Email\nCy Mock,001,cy@example.edu\nAda Example,002,ada@example.edu\nBob Sample,003,bob@example.edu',
    ],
    ['without', 'Name,ID\nCy Mock,001\nAda Example,002\nBob Sample,003'],
  ])('follows the person through a renumbered roster %s, once confirmed', async (_, content) => {
    const classroom = await classWithWork();
    expect(await classroom.send('/course roster', { content })).toMatchObject(
      refused('input', /confirm[\s\S]*Ada Example \(001 → 002\)/),
    );
    expect(await inspect(classroom, '001')).toBe(10);
    expect((await classroom.ok('/course roster confirm:true', { content })).data).toMatchObject({
      added: 0,
      changed: 3,
      unlisted: 0,
    });
    expect([await inspect(classroom, '001'), await inspect(classroom, '002'), await classroom.score('cy')]).toEqual([
      0, 10, 0,
    ]);
  });

  it.each(['001', '1'])('gives a stranger with the id %s nothing of its last holder', async (id) => {
    const classroom = await classWithWork();
    const content = ROSTER.replace('Ada Example,001,ada', `Zoe Stub,${id},zoe`);
    expect(await classroom.send('/course roster', { content })).toMatchObject(
      refused('input', /Ada Example \(001\) to Zoe Stub/),
    );
    await classroom.ok('/course roster confirm:true', { content });
    expect([await inspect(classroom, id), await inspect(classroom, 'ada@example.edu')]).toEqual([0, 10]);
  });

  it('names both people when an account is linked elsewhere, keeps their work apart, and can undo it', async () => {
    const classroom = await classWithWork();
    const { ok, score } = classroom;
    await ok('/assignment override hw1 001 1 3 a private reason');
    await ok('/course unlink 001');
    expect(await classroom.chat('/course link 001 @bob')).toMatchObject(
      refused('input', /enrolled as Bob Sample.*course link student:002[\s\S]*Ada Example.*set aside[\s\S]*1 answer/),
    );
    await ok('/course link 001 @bob confirm:true');
    expect(await ok('/hw score hw1', { as: 'bob' })).toMatchObject({
      data: { score: 10 },
      text: expect.not.stringContaining('private'),
    });
    await ok('/course link 002 @bob');
    await ok('/course link 001 @ada');
    expect([await score('ada'), await score('bob'), await inspect(classroom, '001')]).toEqual([3, 10, 3]);
  });

  it('does not leave moved work behind for the next account', async () => {
    const { ok, score } = await classWithWork();
    await ok('/course unlink 003');
    await ok('/course link 003 @bob');
    expect((await ok('/course unlink 003')).text).toContain('leaves with it');
    await ok('/course link 003 @cy');
    await ok('/course link 002 @bob');
    expect([await score('cy'), await score('bob')]).toEqual([0, 10]);
  });

  it('says that an account’s work stays for the next, unless it was someone else’s', async () => {
    const { ok, score } = await classWithWork();
    expect((await ok('/course unlink 001')).text).toMatch(/stays on this row.*mistake:true/);
    expect((await ok('/course link 001 @second')).text).toMatch(/work from an earlier account.*will see it/);
    await ok('/course unlink 002');
    await ok('/course unlink 002 mistake:true');
    await ok('/course link 002 @realbob');
    expect([await score('second'), await score('realbob')]).toEqual([10, 0]);
    expect((await ok('/course erase 002 confirm:true')).text.match(/deletes .*answers/g)).toHaveLength(1);
  });

  it('erases what a past account did off the roster, unless someone else has had that account too', async () => {
    const classroom = course();
    const { ok, publish } = classroom;
    await publish(FILE);
    for (const as of ['ada', 'bob']) await ok('/hw submit hw1 1 12', { as });
    await ok('/course archive confirm:true');
    await enrolAll(classroom);
    for (const line of ['unlink 001', 'unlink 003', 'link 003 @bob', 'unlink 003']) await ok(`/course ${line}`);
    expect((await ok('/course erase 001 confirm:true')).text).toMatch(/deletes ada, in the term archived.*answers 1/);
    expect((await ok('/course erase 002 confirm:true')).text).toMatch(/Left alone.*bob, in the term archived/);
  });

  it('erases only the person, lists each row first, and asks about namesakes in any term', async () => {
    const { ok, send } = await classWithWork();
    await ok('/course archive confirm:true');
    await ok('/course roster', {
      content:
        'Name,ID,Email\nZoe Stub,001,zoe@example.edu\nBob Sample,009,other@example.edu\nCy Mock,008,cy@example.edu',
    });
    expect(await send('/course erase 001')).toMatchObject(
      refused('input', /deletes Zoe Stub[\s\S]*Left alone.*Ada Example/),
    );
    expect(await send('/course erase student:Bob Sample confirm:true')).toMatchObject(refused('input', /matches 2/));
    expect((await ok('/course erase @cy confirm:true')).text.match(/deletes Cy Mock/g)).toHaveLength(2);
    await ok('/course erase 001 confirm:true');
    expect(await send('/course erase 001')).toMatchObject(refused('input', /deletes Ada Example.*answers 1/));
  });

  it('restores an archived term only while the new one is empty', async () => {
    const { ok, send, score } = await classWithWork();
    expect(await send('/course restore confirm:true')).toMatchObject(refused('input', /no archived term/));
    expect((await ok('/course archive confirm:true')).text).toMatch(/still open: hw1/);
    await ok('/practice rounds', { as: 'ada' });
    expect(await send('/course restore')).toMatchObject(refused('input', /1 assignment and 3 students/));
    await ok('/course restore confirm:true');
    expect(await score('ada')).toBe(10);
    await ok('/course archive confirm:true');
    await ok('/assignment upload', { content: FILE });
    expect(await send('/course restore confirm:true')).toMatchObject(refused('input', /already has 1 assignment/));
  });
});
