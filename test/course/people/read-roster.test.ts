import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readRoster } from '../../../src/course/people/roster/read.js';
import { LIMITS } from '../../../src/limits.js';
import { laidOutAgain, savedAgain } from '../../notation/support.js';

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
  "Student Name,Student ID,Student SIS ID\nZoë Sample,70101,0012345\nJosé O'Example,70102,0000042",
  "Class Nbr,Banner ID,Name,Phone\n41001,0012345,Zoë Sample,5550101\n41002,0000042,José O'Example,5550102",
  "ID,Name,Reg\n1,Zoë Sample,0012345\n2,José O'Example,0000042",
  "name,canvas_user_id,user_id,login_id\nZoë Sample,41,0012345,zoe\nJosé O'Example,42,0000042,jose",
  "Nom,Cognoms,Número ID\nZoë,Sample,0012345\nJosé,O'Example,0000042",
  "FAMILY_NAME_OF_STUDENT;FIRST_NAME_OF_STUDENT;SID\nSample;Zoë;0012345\nO'Example;José;0000042",
  "Name (Last),Name (First),ID\nSample,Zoë,0012345\nO'Example,José,0000042",
  "Last name,Name,ID\nSample,Zoë Sample,0012345\nO'Example,José O'Example,0000042",
  "Last,First,ID,Email\nAlgorithms,,,\n,,,Points\nClass average,,,\nSample,Zoë,0012345,z@example.edu\nO'Example,José,0000042,",
  "0012345,Sample,Zoë,C,,,,,zoe\n0000042,O'Example,José,C,,,,jose@example.edu,jose",
  `"First name":"Last name":"ID number":Quiz\nZoë:Sample:0012345:9,50\nJosé:O'Example:0000042:-`,
  "| Name | ID |\n|---|---|\n| Zoë Sample | 0012345 |\n| José O'Example | 0000042 |",
  `<table><tr><td>Spring</table><TABLE><tr><th>Section<th>Name<th>ID<tr><td rowspan=2>A<td><b>Sample,&nbsp;Zo&euml;</b>
    <td>0012345<tr><td>José<br>O'Example<td>0000042</table>`,
  `<?xml version="1.0"?><Workbook><Table><Row><Cell>Name</Cell><Cell ss:Index="3">ID</Cell></Row><Row><Cell>Zoë Sample</Cell>
    <Cell/><Cell>0012345</Cell></Row><Row><Cell ss:MergeAcross="1">José O'Example</Cell><Cell>0000042</Cell></Row></Table></Workbook>`,
])('the roster %j', async (text) => expect(await studentsIn(text)).toEqual(STUDENTS));

test('an ods workbook, with its repeated cells and a comment', async () => {
  const cell = (text) => `<table:table-cell><text:p>${text}</text:p></table:table-cell>`;
  const gap = (width) => `<table:table-cell table:number-columns-repeated="${width}"/>`;
  const comment = '<office:annotation><text:p>late</text:p></office:annotation>';
  const rows = [
    cell('Name') + cell('A') + cell('B') + cell('ID') + gap(16_000),
    cell(`Zoë<text:s/>Sample${comment}`) + gap(2) + cell('0012345'),
    cell('José O&apos;Example') + gap(2) + cell('0000042'),
  ];
  const xml = `<table:table>${rows.map((row) => `<table:table-row>${row}</table:table-row>`).join('')}</table:table>`;
  expect(await studentsIn(zipSync({ 'content.xml': strToU8(xml) }))).toEqual(STUDENTS);
});

test.each([
  ['Apellido paterno,Apellido materno,Nombre\nEjemplo,Prueba,Ana', ['Ana Ejemplo Prueba ']],
  ['Voornaam,Tussenvoegsel,Achternaam\nJan,van der,Proef', ['Jan van der Proef ']],
  ['Ada,Example,\nBo,Sample,\nCy,Mock,cy@example.edu', ['Ada Example ', 'Bo Sample ', 'Cy Mock ']],
  ['Sec,Name\n41001,Ada Example\n41001,Bo Sample\n41002,Cy Mock', ['Ada Example ', 'Bo Sample ', 'Cy Mock ']],
  ['Ada Example <ada@example.edu>; bo@example.edu', ['Ada Example ', 'bo@example.edu ']],
  ['Name,ID\nMin Sum,0100\nSum,3', ['Min Sum 0100']],
  ['Perm #,Student Last,Student First Middle\n1234567,Example,Ada Jo', ['Ada Jo Example 1234567']],
  ['NIM,Name,Contact No\n1234567,Ada Example,5550101234', ['Ada Example 1234567']],
  ['UID,UIN,Name\nada@example.edu,1234567,Ada Example', ['Ada Example 1234567']],
  ['mtknr;nachname;vorname\n1234567;Muster;Eva\nendHISsheet;;', ['Eva Muster 1234567']],
  ['"Example, Ada" <ada@example.edu>;\n"Sample, Bo" <bo@example.edu>;', ['Ada Example ', 'Bo Sample ']],
  ['github_id,name\n1234567,Ada Example', ['Ada Example ']],
])('nothing is lost or made up in %j', async (text, students) => expect(await studentsIn(text)).toEqual(students));

const read = (rows, options?) => readRoster(Buffer.from(laidOutAgain(rows)[0][1]), options);
const reportOf = ({ report }) => report.flatMap((block) => block.parts ?? block.rows.join(';')).join('\n');

test.each([
  ['canvas', { 'Quiz (901)': 10 }, ['One', 'One']],
  ['blackboard', { 'Quiz [Total Pts: 10] |901': 10 }, [undefined, undefined]],
  ['moodle', {}, ['A, B', 'A; B']],
])('the maxima and sections from %s', async (source, maxima, sections) => {
  const roster = await read(EXPORTS[source]);
  expect([roster.maxima, roster.people.map(({ extra }) => extra.section)]).toEqual([maxima, sections]);
});

test('Brightspace gives its maxima in the header', async () => {
  const header = 'Quiz Points Grade <Numeric MaxPoints:7.5 Weight:10>';
  const { maxima } = await read([
    ['OrgDefinedId', header],
    ['#1', ''],
  ]);
  expect(maxima).toEqual({ [header]: 7.5 });
});

test('the report shows the mapping, and accounts for every row', async () => {
  const report = reportOf(await read([['Spring term'], ...EXPORTS.canvas, EXPORTS.canvas[2]]));
  expect(report).toContain('id from “SIS User ID”, name from “Student”');
  expect(report).toContain('0012345,Zoë Sample,zoe,One');
  expect(report).toContain('6 rows read: 2 students, 4 left out');
  for (const row of ['Spring term', 'Points Possible', 'Student, Test', 'repeats: “Sample'])
    expect(report).toContain(row);
});

test.each([
  ['Name,ID,Status\nAda Example,1001,Enrolled\nBo Sample,1002,Dropped', 'dropped or withdrawn: “Bo Sample”'],
  ['sourcedId,Name,identifier\nu9001,Ada Example,1234567', 'If the student number is in “identifier”, add id:3'],
])('the report on %j has a doubt', async (text, doubt) =>
  expect(reportOf(await readRoster(Buffer.from(text)))).toContain(doubt),
);

describe('columns that staff name', () => {
  const rows = [
    ['Kozi', 'Namba', 'Ukoo', 'Jina'],
    ['41001', '0012345', 'Sample', 'Zoë'],
    ['41002', '0000042', "O'Example", 'José'],
  ];
  const firstOf = async (options) => (await read(rows, options)).people[0];

  test.each([
    { chosen: { id: 'namba', last: 'Ukoo', first: 'Jina' } },
    { chosen: { id: '2', last: 'C', first: 'd' } },
    { chosen: { id: 'B' }, remembered: { id: 'Kozi', last: 'Ukoo', first: 'Jina' } },
    { chosen: { id: 'B', last: '3', first: '4' }, remembered: { name: 'Ukoo' } },
  ])('%j', async (options) => expect(await firstOf(options)).toMatchObject({ name: 'Zoë Sample', number: '0012345' }));

  test('a column named by its place is remembered by its header, and a place suits only a file with none', async () => {
    const { chosen: remembered } = await read(rows, { chosen: { id: '2', last: 'C', first: 'd' } });
    const reordered = await read(
      rows.map((row) => row.toReversed()),
      { remembered },
    );
    expect(reordered.people[0]).toMatchObject({ name: 'Zoë Sample', number: '0012345' });

    const bare = await read(rows.slice(1), { chosen: { id: '1', last: '3', first: '4' } });
    expect((await read(rows.slice(1), { remembered: bare.chosen })).people[0].number).toBe('41001');
    expect((await read(EXPORTS.plain, { remembered: bare.chosen })).people[0].number).toBe('0012345');
  });

  test('none leaves a field empty', async () => expect((await firstOf({ chosen: { id: 'none' } })).number).toBe(''));

  test('an absent column is an error if chosen, and passed over if remembered', async () => {
    await expect(read(EXPORTS.plain, { chosen: { id: 'ID' } })).rejects.toThrow('no column “ID”');
    const roster = await read(EXPORTS.plain, { remembered: { id: 'ID' } });
    expect([roster.people[0].number, reportOf(roster)]).toEqual(['0012345', expect.stringContaining('passed over')]);
  });
});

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
  [zipSync({ 'word/document.xml': strToU8('') }), 'a Word document'],
  ['[{"name": "Ada", "email": "ada@example.edu"}]', 'JSON'],
  ['<html><body>ada@example.edu</body></html>', 'a web page with no table'],
  ['Name,Reg,Fee\nZoë,1234567,10001', 'Which column holds the student number'],
  ['Ada Example,\nBo Sample,bo@example.edu', 'a title or a student'],
])('a file is refused (%#)', async (text, cause) => {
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
