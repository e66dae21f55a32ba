import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readRoster } from '../../src/course/roster/read.js';
import { LIMITS } from '../../src/limits.js';
import { laidOutAgain, savedAgain } from './support.js';

const STUDENTS = ['Zoë Sample 0012345', "José O'Example 0000042"];
const EXPORTS = {
  canvas: [
    ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', 'Quiz (901)'],
    ['    Points Possible', '', '', '', '', '10.00'],
    ['Sample, Zoë', '41', '0012345', 'zoe', 'One', '9,50'],
    ["O'Example, José", '42', '0000042', 'jose', 'One', ''],
    ['Student, Test', '43', '', 'f'.repeat(40), 'One', ''],
  ],
  moodle: [
    ['First name', 'Last name', 'ID number', 'Email address', 'Groups'],
    ['Zoë', 'Sample', '0012345', 'zoe@example.edu', 'A, B'],
    ['José', "O'Example", '0000042', 'jose@example.edu', 'A; B'],
  ],
  blackboard: [
    ['Last Name', 'First Name', 'Username', 'Student ID', 'Last Access', 'Quiz [Total Pts: 10] |901'],
    ['Sample', 'Zoë', 'zoe', '0012345', '2027-01-01', ''],
    ["O'Example", 'José', 'jose', '0000042', '', '7'],
  ],
  brightspace: [
    ['OrgDefinedId', 'Username', 'Last Name', 'First Name', 'End-of-Line Indicator'],
    ['#0012345', '#zoe', 'Sample', 'Zoë', '#'],
    ['#0000042', '#jose', "O'Example", 'José', '#'],
  ],
  gradescope: [
    ['Name', 'SID', 'Email', 'Role'],
    ['Zoë Sample', '0012345', 'zoe@example.edu', 'Student'],
    ['Staff Member', '', 'staff@example.edu', 'TA'],
    ["José O'Example", '0000042', 'jose@example.edu', 'Student'],
  ],
  plain: [
    ['Student #', 'Name'],
    ['0012345', 'Sample, Zoë'],
    ['0000042', "O'Example, José"],
  ],
};

async function studentsIn(content) {
  const { people } = await readRoster(Buffer.from(content));
  return people.map(({ name, number }) => `${name} ${number}`);
}

function workbook(rows) {
  const cell = (text, i, r) => `<c r="${'ABCDEFGH'[i]}${r}" t="inlineStr"><is><t>${text}</t></is></c>`;
  const data = rows.map((row, r) => `<row r="${r + 1}">${row.map((text, i) => cell(text, i, r + 1)).join('')}</row>`);
  const relationships = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${relationships}"><sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="r1" Type="${relationships}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${data.join('')}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])), { level: 0 });
}

describe.each(Object.entries(EXPORTS))('a roster from %s', (source, rows) => {
  test.each(laidOutAgain(rows))('%s', async (_, text) => {
    expect(await studentsIn(text)).toEqual(STUDENTS);
    expect((await readRoster(Buffer.from(text))).lms).toBe(
      ['gradescope', 'plain'].includes(source) ? undefined : source,
    );
  });

  test('in each encoding', async () => {
    for (const [name, bytes] of savedAgain(laidOutAgain(rows)[0][1]))
      expect(await studentsIn(bytes), name).toEqual(STUDENTS);
  });

  test('as xlsx', async () => expect(await studentsIn(workbook([['Spring term'], ...rows]))).toEqual(STUDENTS));
});

test.each([
  "Spring term,2027\nZoë Sample,0012345,zoe@example.edu\nJosé O'Example,0000042,jose@example.edu",
  "sep=|\nVorname|Nachname|Matrikel-Nr.\nZoë|Sample|0012345\nJosé|O'Example|0000042",
  `Name, ID\nZoë Sample, ="0012345"\nJosé O'Example, '0000042\nTotal, 2\nExported 2027-01-10`,
  "```csv\nName,ID\nZoë Sample,0012345\nJosé O'Example,0000042\n```",
  "Name,ID\nZoë Sample,0012345\nName,ID\nJosé O'Example,0000042\nZoë Sample,0012345",
])('the roster %j', async (text) => expect(await studentsIn(text)).toEqual(STUDENTS));

test('a suffix is not a first name', async () => {
  expect(await studentsIn('Name,ID\n"Sam Sample, Jr.",1')).toEqual(['Sam Sample, Jr. 1']);
});

test.each([
  ['Name,ID\nSample, Zoë,1', 'more cells'],
  ['Name,ID\nZoë,1.23457E+11', 'lost digits'],
  ['Name,ID\nZoë,1\nJosé,1', 'both have'],
  ['Name,ID\n"Zoë,1', 'quotation mark'],
  ['Name,ID\n', 'no students'],
  ['a,b\nc,d', 'header row'],
  ['PK\x03\x04', 'not a readable xlsx'],
])('%j is refused: %s', async (text, cause) => {
  await expect(studentsIn(text)).rejects.toMatchObject({ kind: 'input', message: expect.stringContaining(cause) });
});

test('too many rows are refused', async () => {
  const rows = Array.from({ length: LIMITS.rosterRows + 1 }, (_, i) => `Student,${i}\n`).join('');
  for (const text of [rows, rows + rows])
    await expect(studentsIn(`Name,ID\n${text}`)).rejects.toThrow('limit of 50,000 rows');
});

test.each([
  ['x'.repeat(100_001), '100,000 characters'],
  ['1,'.repeat(20_000), '16,384 columns'],
])('too long a row is refused (%#)', async (row, limit) => {
  await expect(studentsIn(`Name,ID\n${row}`)).rejects.toThrow(limit);
});

test('a workbook that unpacks to too much is refused', async () => {
  const bytes = Buffer.from(workbook(EXPORTS.plain));
  // The size that the zip's directory declares for its first file.
  bytes.writeUInt32LE(LIMITS.unpackedBytes + 1, bytes.indexOf('PK\x01\x02') + 24);
  await expect(studentsIn(bytes)).rejects.toThrow('100 MiB');
});
