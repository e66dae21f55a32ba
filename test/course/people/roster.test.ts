import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { assignmentFile, SELECT, testBot } from '../../support/course.js';

const { bot, course, database } = testBot();
const PLAIN = 'Name,Student ID,Email\nStudent One,007,one@example.edu\nStudent Two,0042,two@example.edu\n';

async function enrol({ ok }, id, as) {
  const { code } = (await ok('/course codes')).data.codes.find((row) => row.id === id);
  await ok(`/enroll ${code.toLowerCase().replaceAll('-', ' ')}`, { as });
  return code;
}

describe('from an LMS’s roster to its grade upload', () => {
  const PEOPLE = [
    ['Één', 'Student', '007', 'one'],
    ['Two', 'Student', '0042', 'two'],
    ['=SUM(A1)', '=1+1', '0100', 'three'],
  ];
  const table = (header, row, separator = ',') =>
    [header, ...PEOPLE.map(row)].map((cells) => cells.map((cell) => `"${cell}"`).join(separator)).join('\n');

  async function roundTrip(format, content) {
    const classroom = course();
    await classroom.ok('/course roster', { content });
    await classroom.publish(assignmentFile([SELECT]));
    await enrol(classroom, '007', 'student1');
    await enrol(classroom, '0100', 'student3');
    await classroom.ok('/hw submit hw1 1 12', { as: 'student1' });
    await classroom.ok('/hw submit hw1 1 8', { as: 'student3' });
    const result = await classroom.download(`/grades hw1 ${format} missing:blank`);
    expect(result.text).toMatch(/1 student with no work|blank for 1 student/);
    // The parser refuses rows of unequal width, as the importers do.
    const rows = parse(result.content, { bom: true });
    expect(rows.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
    return { ...result, rows };
  }

  it('Canvas: its identity block, its own ids and its column', async () => {
    const header = ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', 'Homework 1 (555)', 'Final Score'];
    const body = table(header, ([last, first, id, login], i) => [`${last}, ${first}`, 900 + i, id, login, 'A', '', '']);
    const { rows } = await roundTrip(
      'canvas',
      `${body.replace('\n', '\n    Points Possible,,,,,10,(read only)\n')}\n"Student, Test",999,,abc,A,,`,
    );
    expect(rows).toEqual([
      header.slice(0, 6),
      ['Points Possible', '', '', '', '', '10'],
      ['Één, Student', '900', '007', 'one', 'A', '10'],
      ['Two, Student', '901', '0042', 'two', 'A', ''],
      ["'=SUM(A1), =1+1", '902', '0100', 'three', 'A', '0'],
    ]);
  });

  it('Moodle: only identifiers that every row has', async () => {
    const { rows } = await roundTrip(
      'moodle',
      table(['First name', 'Last name', 'ID number', 'Email address'], ([last, first, id, login], i) => [
        first,
        last,
        id,
        i ? `${login}@example.edu` : '',
      ]),
    );
    expect(rows).toEqual([
      ['ID number', 'Homework 1'],
      ['007', '10'],
      ['0042', ''],
      ['0100', '0'],
    ]);
  });

  it('Blackboard: usernames, the downloaded header, and every cell quoted', async () => {
    const header = [
      'Last Name',
      'First Name',
      'Username',
      'Student ID',
      'Availability',
      'HW 1 [Total Pts: 20 Score] |555',
    ];
    const text = table(header, ([last, first, id, login]) => [last, first, login, id, 'Yes', ''], '\t');
    const { rows, content, text: reply } = await roundTrip('blackboard', Buffer.from(`\uFEFF${text}`, 'utf16le'));
    expect(rows.map((row) => row.slice(2))).toEqual([
      ['Username', 'Student ID', header[5]],
      ['one', '007', '10'],
      ['two', '0042', ''],
      ['three', '0100', '0'],
    ]);
    for (const line of content.trim().split('\r\n')) expect(line).toMatch(/^"[^"]*"(?:,"[^"]*")+$/);
    expect(reply).toMatch(/out of 20, but it is worth 10/);
  });

  it('Brightspace: both keys first, no names, and the end-of-line mark', async () => {
    const header = [
      'OrgDefinedId',
      'Username',
      'Last Name',
      'First Name',
      'Homework 1 Points Grade <Numeric MaxPoints:10>',
      'End-of-Line Indicator',
    ];
    const { rows } = await roundTrip(
      'brightspace',
      table(header, ([last, first, id, login]) => [`#${id}`, `#${login}`, last, first, '', '#']),
    );
    expect(rows).toEqual([
      header.toSpliced(2, 2),
      ['#007', '#one', '10', '#'],
      ['#0042', '#two', '', '#'],
      ['#0100', '#three', '0', '#'],
    ]);
  });

  it('plain CSV: a column for each problem', async () => {
    const { rows } = await roundTrip(
      'csv',
      table(['Last', 'First', 'SID', 'Login'], (person) => person),
    );
    expect(rows.map((row) => [...row.slice(0, 2), ...row.slice(-3, -1)])).toEqual([
      ['Name', 'ID', 'hw1 problem 1', 'hw1 total'],
      ['Student Één', '007', '10', '10'],
      ['Student Two', '0042', '', ''],
      ["'=1+1 =SUM(A1)", '0100', '0', '0'],
    ]);
  });

  it('fills each existing column at most once, and only for the same title', async () => {
    const { ok, publish, download } = course();
    await ok('/course roster', {
      content: 'Student,ID,SIS Login ID,Section,Homework 11 (911),Homework 3 (903)\n"One, Student",1,one,A,,',
    });
    for (const [id, title] of [
      ['a', 'Homework 1.1'],
      ['hw3', 'Residues'],
      ['b', 'Homework 3'],
    ])
      await publish(assignmentFile([SELECT]).replace('hw1', id).replace('Homework 1', title));
    expect(
      parse((await download('/grades canvas')).content)[0]
        .slice(5)
        .sort(),
    ).toEqual(['Homework 1.1', 'Homework 3 (903)', 'Residues']);
  });

  it('keeps a school number out of Canvas’s ID, and a dropped word out of its headers', async () => {
    const { ok, send, publish, download } = course();
    await ok('/course roster', { content: PLAIN });
    await publish(assignmentFile([SELECT]).replace('Homework 1', 'Final Score and Current Points'));
    const rows = parse((await download('/grades canvas missing:blank')).content);
    expect([rows[0].at(-1), rows[2].slice(1, 3)]).toEqual(['final Score and current Points', ['', '007']]);
    expect(await send('/grades format:blackboard')).toMatchObject({
      error: 'input',
      text: expect.stringContaining('Username'),
    });
  });
});

describe('enrolment', () => {
  it('keeps earlier work, and lets neither a code nor a second account buy attempts', async () => {
    const classroom = course();
    const { ok, send, publish } = classroom;
    await publish(assignmentFile([SELECT], 'attempts: 2'));
    await ok('/hw submit hw1 1 8', { as: 'student1' });
    await ok('/assignment extend hw1 student1 2 days');
    await ok('/course roster', { content: PLAIN });
    expect(await send('/hw submit hw1 1 12', { as: 'student1' })).toMatchObject({ error: 'denied' });
    const code = await enrol(classroom, '007', 'student1');
    expect(await send(`/enroll ${code}`, { as: 'other' })).toMatchObject({ error: 'input' });
    expect((await ok('/hw show hw1 1', { as: 'student1' })).text).toMatch(/1 attempt left[\s\S]*extension/);

    await ok('/course unlink one@example.edu');
    await enrol(classroom, '007', 'other');
    expect((await ok('/hw submit hw1 1 12', { as: 'other' })).data).toMatchObject({ score: 10, attemptsLeft: 0 });
    expect(await send('/hw show hw1 1', { as: 'student1' })).toMatchObject({ error: 'denied' });
  });

  it('tells a student whom the roster has dropped, and takes no more from them', async () => {
    const classroom = course();
    const { ok, send, publish } = classroom;
    await publish(assignmentFile([SELECT]));
    await ok('/course roster', { content: PLAIN });
    await enrol(classroom, '007', 'student1');
    expect((await ok('/hw list', { as: 'student1' })).text).not.toContain('roster');
    await ok('/course roster', { content: PLAIN.replace(/Student One.*\n/, '') });
    expect((await ok('/hw list', { as: 'student1' })).text).toContain('no longer on this course’s roster');
    expect(await send('/hw submit hw1 1 12', { as: 'student1' })).toMatchObject({ error: 'denied' });
  });

  it('moves an account’s work when staff correct a mix-up', async () => {
    const classroom = course();
    await classroom.publish(assignmentFile([SELECT]));
    await classroom.ok('/course roster', { content: PLAIN });
    await enrol(classroom, '007', 'student2');
    await classroom.ok('/hw submit hw1 1 12', { as: 'student2' });
    await classroom.ok('/hw appeal hw1 1 a private matter', { as: 'student2' });
    await classroom.ok('/assignment override hw1 @student2 1 10 a private reason');
    await classroom.ok('/course link 0042 student2');
    expect((await classroom.ok('/assignment inspect hw1 007')).text).not.toContain('private');
    expect(
      bot.store.all('SELECT student_number, score FROM scores WHERE server = ? ORDER BY name', classroom.server),
    ).toEqual([
      { student_number: '007', score: null },
      { student_number: '0042', score: 10 },
    ]);
  });

  it.each([
    [
      'a shared placeholder',
      'Name,Student ID,Email\nStudent One,001,x@example.edu',
      'Name,Student ID,Email\nStudent Nine,009,x@example.edu',
      1,
    ],
    [
      'a shared name',
      'Name,Email\nSame Name,a@example.edu\nSame Name,b@example.edu',
      'Name,Student ID\nSame Name,001\nSame Name,002',
      2,
    ],
  ])('never takes two people for one because of %s', async (_, before, after, count) => {
    const { ok } = course();
    await ok('/course roster', { content: before });
    expect((await ok('/course roster', { content: after })).data).toMatchObject({
      added: count,
      changed: 0,
      unlisted: count,
    });
  });

  it('updates on a second import, and loses no work', async () => {
    const classroom = course();
    const { ok, publish, download } = classroom;
    await publish(assignmentFile([SELECT]));
    await ok('/course roster', { content: PLAIN });
    await enrol(classroom, '0042', 'student2');
    await ok('/hw submit hw1 1 12', { as: 'student2' });
    const content = 'Name,Student ID\nStudent Renamed,7\nStudent Three,0100\n';
    expect((await ok('/course roster', { content })).data).toMatchObject({ added: 1, changed: 1, unlisted: 1 });
    expect((await download('/grades')).content).toMatch(
      /Student Renamed,007,,one@example.edu[\s\S]*Student Two,0042.*no longer listed,10,10/,
    );
    expect((await download('/grades moodle')).content).not.toContain('0042');
    await ok('/course roster', { content: PLAIN });
    expect((await download('/grades moodle')).content).toContain('0042,two@example.edu,10');
  });
});

it('archives a term, and erases a person from every term and from the file itself', async () => {
  const classroom = course();
  const { ok, send, publish } = classroom;
  const secrets = ['Zqxjv', '55501234', 'zqxjv@example.edu', 'account-zqxjv', '31337313', 'my plea zqxjv'];
  for (const term of [1, 2]) {
    await publish(assignmentFile([SELECT]));
    await ok('/course roster', { content: `${PLAIN}${secrets.slice(0, 3)}\n` });
    await enrol(classroom, secrets[1], secrets[3]);
    for (const line of [`/hw submit hw1 1 ${secrets[4]}`, `/hw appeal hw1 1 ${secrets[5]}`, '/practice rounds'])
      await ok(line, { as: secrets[3] });
    if (term === 2) break;
    expect(await send('/course archive')).toMatchObject({ error: 'input' });
    expect((await classroom.download('/course archive confirm:true')).content).toContain(secrets[0]);
    expect((await ok('/assignment list')).data.assignments).toEqual([]);
  }
  const onDisk = () =>
    secrets.filter((secret) => ['', '-wal'].some((suffix) => readFileSync(database + suffix).includes(secret)));
  expect(await send(`/course erase ${secrets[1]}`)).toMatchObject({ error: 'input' });
  expect(onDisk()).toEqual(secrets);
  await ok(`/course erase ${secrets[1]} confirm:true`);
  expect(onDisk()).toEqual([]);
  expect((await ok('/grades')).data.students).toBe(2);
});

it('erases nobody else, and finds a person by login in an earlier term or by their practice alone', async () => {
  const { ok } = course();
  const content = 'Name,Username,Email\nQzvwk Leaver,qzvwk,shared@example.edu\nStudent Two,two,shared@example.edu\n';
  for (const line of ['/course roster', '/course archive confirm:true', '/course roster'])
    await ok(line, line.includes('roster') ? { content } : {});
  await ok('/practice rounds', { as: 'qzvwk-visitor' });
  for (const person of ['qzvwk', '@qzvwk-visitor']) await ok(`/course erase ${person} confirm:true`);
  expect(readFileSync(database, 'latin1')).not.toMatch(/qzvwk/i);
  expect((await ok('/grades')).data.students).toBe(1);
});
