import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { assignmentFile, enrolAll, refused, SELECT, testBot } from '../../support/course.js';

const { course } = testBot();
const AFTER = '2027-01-19T00:00:00Z';
const CANVAS = `Student,ID,SIS User ID,SIS Login ID,Section,Homework 2 (502),Quiz (503),Quiz (2) (504)
    Points Possible,,,,,100.00,10.00,10.00
"Example, Ada",4101,001,-ada@example.edu,A,,,
"Sample, Bob",4102,002,=bob(),A,25.00,,`;

const titled = (id, title) => assignmentFile([SELECT]).replace('hw1', id).replace('Homework 1', title);
const rowsOf = ({ content }) => parse(content, { bom: true });

it('matches every assignment to a column at once, keeps the maxima, and scales', async () => {
  const { ok, publish, download } = course();
  await ok('/course roster', { content: CANVAS });
  await ok('/course link 001 @ada');
  for (const [id, title] of [
    ['hw2', 'Residues'],
    ['hw3', 'Homework 2'],
    ['q2', 'Quiz (2)'],
  ])
    await publish(titled(id, title));
  await ok('/hw submit hw3 1 12', { as: 'ada' });
  const headers = await Promise.all(
    ['hw2', 'hw3', 'q2'].map(async (id) => rowsOf(await download(`/grades ${id} canvas`))[0].at(-1)),
  );
  expect(headers).toEqual(['Residues', 'Homework 2 (502)', 'Quiz (2) (504)']);
  expect((await ok('/grades hw3 canvas')).text).toMatch(/out of 100, but it is worth 10 points. Add outof:100/);
  expect((await ok('/grades q2 canvas')).text).not.toContain('out of');
  expect((await ok('/grades hw2 canvas column:Homework 2')).text).toContain('which hw3 would fill');
  const scaled = await download('/grades hw3 canvas outof:100 missing:zero', { now: AFTER });
  expect(scaled.text).not.toContain('Warning');
  expect(
    rowsOf(scaled)
      .slice(1)
      .map((row) => [row[3], row[5]]),
  ).toEqual([
    ['', '100'],
    ['-ada@example.edu', '100'],
    ["'=bob()", '0'],
  ]);
  expect((await download('/grades')).content).toContain("'-ada@example.edu");
});

it('leaves out students with no work, writes a zero only after their own close, and warns of a blank', async () => {
  const classroom = course();
  const { ok, send, publish, download } = classroom;
  await enrolAll(classroom);
  await publish(titled('hw1', 'One'));
  await ok('/hw submit hw1 1 8', { as: 'ada' });
  await ok('/assignment extend hw1 003 1 week');
  const cells = async (line, now) =>
    rowsOf(await download(line, { now }))
      .slice(1)
      .map((row) => `${row[0]} ${row.at(-1)}`);
  expect(await cells('/grades hw1 moodle')).toEqual(['001 0']);
  expect(await cells('/grades hw1 moodle missing:zero')).toEqual(['001 0']);
  expect(await cells('/grades hw1 moodle missing:zero', AFTER)).toEqual(['001 0', '002 0']);
  expect((await ok('/grades hw1 moodle')).text).toMatch(/no work: Bob Sample, Cy Mock[\s\S]*“Map to” to “ID number”/);
  await publish(titled('hw2', 'Two'));
  expect((await ok('/grades moodle')).text).toMatch(/one assignment at a time[\s\S]*blank erases.*Ada Example/);
  expect(await send('/grades moodle outof:100')).toMatchObject(refused('input', /one assignment/));
});

it.each([
  ['canvas', 'Name,ID,Email\nSam Twin,1,a@example.edu\nSam Twin,2,b@example.edu\nCy Mock,3,c@example.edu'],
  [
    'moodle',
    'Name,Email,Username\nSam Twin,a@example.edu,one\nSam Twain,A@example.edu,two\nCy Mock,c@example.edu,\nDee Stub,d@example.edu,',
  ],
])('leaves out and names those whom %s cannot tell apart', async (format, content) => {
  const { ok, publish, download } = course();
  await ok('/course roster', { content });
  await publish(titled('hw1', 'One'));
  const file = await download(`/grades hw1 ${format} missing:zero`, { now: AFTER });
  expect(file.text).toMatch(/could not tell them apart: Sam Twin, Sam/);
  expect(file.content).toMatch(/c@example.edu/);
  expect(file.content).not.toMatch(/a@example.edu/i);
});
