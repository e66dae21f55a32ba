import { LIMITS } from '../../limits.js';
import { keyOf, quote } from '../../notation/text/clean.js';
import { readSheets } from '../../notation/text/table.js';
import { badInput, overLimit } from '../../refusal.js';
import { text } from '../../reply/blocks.js';
import type { Block } from '../../reply/reply.js';
import type { Person } from '../../store/students.js';
import { type Columns, columnsByContent, columnsByHeader, gradeHeaders, isEmail, type Lms, lmsOf } from './columns.js';

export interface Roster {
  people: Person[];
  lms?: Lms;
  gradeHeaders: string[];
  /** What the LMS has each grade column out of, by header, where the file says. */
  maxima: Record<string, number>;
  /** Which columns were used, and which rows left out. */
  report: Block[];
}

/** For each field, a column's header, number or letter, or `none`. */
export type ColumnChoices = Partial<Record<'id' | 'name' | 'first' | 'last' | 'email' | 'login' | 'section', string>>;

export interface RosterOptions {
  /** Named with this file. A column that it lacks is an error. */
  chosen?: ColumnChoices;
  /** Named with an earlier file. A column that this one lacks is passed over. */
  remembered?: ColumnChoices;
}

const TITLE_ROWS = 30;
const STAFF_ROLES =
  /instructor|teacher|professor|lecturer|tutor|assistant|^ta(?:\b|enrol)|reader|grader|observer|designer|manager|staff/i;
const SORTED_NAME = /^([^,=]+), ?(?!(?:jr|sr|i{2,3}|iv|phd)\.?$)([^, ][^,]*)$/i;
const SUMMARY_ROW =
  /^(?:points possible|(?:grand )?totals?|(?:class |overall )?average|count|mean|median)\b(?! \p{L})/iu;
/** Such as “Exported 2027-01-10” or “Total students: 6”. */
const FOOTER = /[\d:]|^(?:totals?|end of)\b/i;

export async function readRoster(bytes: Uint8Array, _options: RosterOptions = {}): Promise<Roster> {
  const sheets = (await readSheets(bytes)).map((rows) => rows.filter((row) => row.some(Boolean)));
  const rows = sheets.find((sheet) => headerIndex(sheet) >= 0) ?? sheets.find((sheet) => sheet.length > 0) ?? [];
  const headerAt = headerIndex(rows);
  const header = rows[headerAt] ?? [];
  const isRepeatedHeader = (row: string[]): boolean => row.every((cell, i) => cell === header[i]);
  const body = rows
    .slice(headerAt >= 0 ? headerAt + 1 : firstStudentIndex(rows))
    .filter((row) => !isRepeatedHeader(row));
  const columns = columnsByContent(columnsByHeader(header), body);
  if (headerAt < 0 && columns.email === undefined && columns.number === undefined) {
    throw badInput(
      'I cannot find the students in that file. Add a header row with columns such as Name, Student ID and Email.',
    );
  }
  const lms = lmsOf(header);
  const overlong = headerAt >= 0 && body.find((row) => row.slice(header.length).some(Boolean));
  if (overlong)
    throw badInput(
      `The row ${quote(overlong.join(', '))} has more cells than the header. Put quotes around a name that has a comma.`,
    );

  const listed = body.map((row) => ({ row, person: personIn(row, columns, lms) }));
  const students = listed.filter(({ row, person }) => isStudent(person, row[columns.role ?? -1] ?? '', columns));
  if (students.length > LIMITS.rosterRows) throw overLimit('The roster', LIMITS.rosterRows, 'rows');
  if (students.length === 0) throw badInput('That roster has no students. It needs a row for each, below the header.');
  const kept = new Set(students);
  const skipped = listed
    .filter((entry) => !kept.has(entry) && entry.person.name)
    .map(({ person }) => quote(person.name));
  const used = (['name', 'first', 'last', 'number', 'login', 'email'] as const).flatMap((field) => {
    const at = columns[field];
    return at === undefined ? [] : [`${field} from ${header[at] ? quote(header[at]) : `column ${at + 1}`}`];
  });
  return {
    people: withoutRepeats(students.map(({ person }) => person)),
    lms,
    gradeHeaders: lms ? gradeHeaders(lms, header) : [],
    maxima: {},
    report: [
      `Read ${used.join(', ')}.`,
      ...(skipped.length > 0
        ? [`Rows left out, as not students: ${skipped.slice(0, 20).join(', ')}${skipped.length > 20 ? ', …' : '.'}`]
        : []),
    ].map((note) => text(note)),
  };
}

/** With no header that we know, the students start at the first row that holds an email or a student number. */
function firstStudentIndex(rows: string[][]): number {
  const identifies = (cell: string): boolean => isEmail(cell) || /^[a-z]{0,3}\d{5,}$/i.test(cell);
  return Math.max(
    0,
    rows.findIndex((row) => row.some(identifies)),
  );
}

/** The early row that names the most columns. */
function headerIndex(rows: string[][]): number {
  const counts = rows
    .slice(0, TITLE_ROWS)
    .map((row) =>
      row.some(isEmail)
        ? 0
        : Object.keys(columnsByHeader(row)).filter((field) => field !== 'role' && field !== 'section').length,
    );
  const most = Math.max(0, ...counts);
  return most > 0 ? counts.indexOf(most) : -1;
}

function personIn(row: string[], columns: Columns, lms: Lms | undefined): Person {
  const cell = (field: keyof Columns): string =>
    (row[columns[field] ?? -1] ?? '').replace(/\s+/g, ' ').replace(/^'(?=[=+\-@\d])/, '');
  const id = (field: 'number' | 'login'): string =>
    lms === 'brightspace' ? cell(field).replace(/^#/, '') : cell(field);
  const [, sortedLast, sortedFirst] = SORTED_NAME.exec(cell('name')) ?? [];
  const [first, last] = [cell('first') || sortedFirst, cell('last') || sortedLast];
  // A column of numbers with a blank in it comes out of pandas as 12345.0.
  const [number, login] = [id('number').replace(/^(\d+)\.0$/, '$1'), id('login')];
  if (/^\d(?:[.,]\d+)?E\+\d+$/i.test(number))
    throw badInput(
      `The student number ${number} has lost digits in a spreadsheet. Download the roster again, and upload it without opening it.`,
    );
  const email = cell('email').replace(/^mailto:|^[^<]*<|>$/gi, '') || (isEmail(login) ? login : '');
  const name =
    (sortedLast || !cell('name') ? [first, last].filter(Boolean).join(' ') : cell('name')) || email || login || number;
  const canvas = lms === 'canvas' && {
    canvasId: cell('canvasId'),
    sortableName: cell('name'),
    section: cell('section'),
  };
  const extra = Object.fromEntries(Object.entries({ first, last, ...canvas }).filter(([, value]) => value));
  return { name, number, login, email, extra };
}

/** Not Canvas's rows of points, nor its test student, nor staff, nor a footer. */
function isStudent({ name, number, login, email, extra }: Person, role: string, columns: Columns): boolean {
  if (!name || (STAFF_ROLES.test(role) && !/student(?! assistant)/i.test(role)) || /_previewuser$/.test(login))
    return false;
  if (columns.canvasId !== undefined)
    return !!extra.canvasId && !(!number && (keyOf(name) === 'teststudent' || /^[\da-f]{40}$/.test(login)));
  return (
    !!email ||
    !(SUMMARY_ROW.test(name) || (!number && !login && FOOTER.test(name)) || (name === number && /[ :]/.test(name)))
  );
}

/** A student in two sections may be listed twice. Two people with one id are an error. */
function withoutRepeats(people: Person[]): Person[] {
  const owners = new Map<string, Person>();
  return people.filter((person) => {
    const address = (person.login || person.email).toLowerCase();
    const key = person.number ? `student number ${person.number}` : address && `address ${address}`;
    const owner = key && owners.get(key);
    if (owner && owner.name !== person.name)
      throw badInput(`${quote(owner.name)} and ${quote(person.name)} both have the ${key}. Correct one of them.`);
    if (key) owners.set(key, person);
    return !owner;
  });
}
