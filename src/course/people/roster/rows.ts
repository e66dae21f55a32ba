// Makes each row of a roster a student, or says why it is not one.
import { keyOf, quote } from '../../../notation/text/clean.js';
import { folded, withoutDirections } from '../../../notation/text/names.js';
import { badInput } from '../../../refusal.js';
import type { Person } from '../../../store/students.js';
import { addressIn, isEmail, looksLikeStudentNumber, nameBeforeAddress } from './cells.js';
import type { Lms } from './lms.js';
import type { Columns, Use } from './mapping.js';
import type { RosterTable } from './table.js';

export type Reason = 'staff' | 'test students' | 'repeats' | 'not people';

export interface SortedRows {
  people: Person[];
  /** Those of them whose row says that they have left. Staff decide, since a student left out could not submit. */
  withdrawn: Person[];
  leftOut: { row: string[]; reason: Reason }[];
}

const STAFF_ROLES = [
  ...['instructor', 'teacher', 'professor', 'lecturer', 'tutor', 'assistant', 'reader', 'grader', 'observer'],
  ...['designer', 'manager', 'staff', 'admin', 'trainer', 'dozent', 'enseignant', 'profesor', 'docent'],
];
const STAFF = new RegExp(`${STAFF_ROLES.join('|')}|^ta(?:\\b|enrol)`, 'i');
const STUDENT = /student(?! assistant)/i;
/** “Sample, Ada”, but not “Ada Sample, Jr.”. */
const SORTED_NAME = /^([^,=]+), ?(?!(?:jr|sr|i{2,3}|iv|phd)\.?$)([^, ][^,]*)$/i;
/** Rows such as “Points Possible” and “Class average” are made of these. */
const LABEL_WORDS = new Set(
  `points possible max min maximum minimum out of total totals grand sum count number students average mean median
  class overall standard deviation weight due date section group end report list punkte summe gesamt durchschnitt
  moyenne puntos posibles promedio`.split(/\s+/),
);
/** Such as “Exported 2027-01-10” or “Total students: 6”. */
const FOOTER = /[\d:]|^(?:totals?|end of)\b/i;
const WITHDRAWN = /^(?:web )?(?:drop(?:ped)?|withdrawn?|unenrolled|deregistered)$/i;
const ROUNDED_NUMBER = /^\d(?:[.,]\d+)?E\+\d+$/i;

export function sortRows({ header, body }: RosterTable, columns: Columns, lms: Lms | undefined): SortedRows {
  const sorted: SortedRows = { people: [], withdrawn: [], leftOut: [] };
  const owners = new Map<string, Person>();
  for (const row of body) {
    const person = personIn(row, columns, lms);
    const isHeader = row.every((cell, i) => cell === (header[i] ?? ''));
    const reason = isHeader ? 'repeats' : whyNotAStudent(person, cellOf(row, columns, 'role'), columns);
    if (reason) sorted.leftOut.push({ row, reason });
    else if (isListedAgain(person, owners)) sorted.leftOut.push({ row, reason: 'repeats' });
    else {
      sorted.people.push(person);
      if (row.some((cell) => WITHDRAWN.test(cell))) sorted.withdrawn.push(person);
    }
  }
  return sorted;
}

/** Without the apostrophe that tells a spreadsheet to keep a cell as text. */
function cellOf(row: string[], columns: Columns, use: Use): string {
  const cell = row[columns[use]?.at ?? -1];
  return cell
    ? withoutDirections(cell)
        .replace(/\s+/g, ' ')
        .replace(/^'(?=[=+\-@\d])/, '')
    : '';
}

function personIn(row: string[], columns: Columns, lms: Lms | undefined): Person {
  const cell = (use: Use): string => cellOf(row, columns, use);
  const unmarked = (use: Use): string => (lms === 'brightspace' ? cell(use).replace(/^#/, '') : cell(use));
  const [number, login] = [studentNumber(unmarked('id')), unmarked('login')];
  const email = addressIn(cell('email')) || (isEmail(login) ? login : '');

  const hasHalf = cell('first') || cell('last');
  const whole = cell('name') || (hasHalf ? '' : nameBeforeAddress(cell('email')));
  const [isSorted, sortedLast = '', sortedFirst = ''] = SORTED_NAME.exec(whole) ?? [];
  const first = cell('first') || sortedFirst;
  const last = joined(cell('beforeLast'), cell('last'), cell('afterLast')) || sortedLast;
  const name = whole && !isSorted ? whole : joined(first, last);

  const extra: Person['extra'] = {};
  const details = { first, last, canvasId: cell('canvasId'), section: cell('section') };
  for (const key of ['first', 'last', 'canvasId', 'section'] as const) if (details[key]) extra[key] = details[key];
  if (lms === 'canvas' && whole) extra.sortableName = whole;
  return { name: name || (email.includes('@') ? email : login || number), number, login, email, extra };
}

function joined(...parts: string[]): string {
  return parts.filter(Boolean).join(' ');
}

function studentNumber(cell: string): string {
  if (ROUNDED_NUMBER.test(cell))
    throw badInput(
      `The student number ${cell} has lost digits in a spreadsheet. Download the roster again, and upload it without opening it.`,
    );
  // A column of numbers with a blank in it comes out of pandas as 12345.0.
  return cell.replace(/^(\d+)\.0$/, '$1');
}

function whyNotAStudent(person: Person, role: string, columns: Columns): Reason | undefined {
  if (STAFF.test(role) && !STUDENT.test(role)) return 'staff';
  if (isTestStudent(person)) return 'test students';
  if (!person.name) return 'not people';
  // On Canvas, only people have an id of its own.
  if (columns.canvasId && !person.number) return person.extra.canvasId ? undefined : 'not people';
  return isLabel(person) || isLoneHalf(person, columns) ? 'not people' : undefined;
}

/** Text in one half of the name, with nothing where the others have an id or an email. */
function isLoneHalf({ number, login, email, extra }: Person, columns: Columns): boolean {
  const hasHalves = columns.first && columns.last && !columns.name;
  const expectsMore = columns.id ?? columns.email ?? columns.login;
  const isIdentified = number || login || email.includes('@');
  return Boolean(hasHalves && expectsMore && !isIdentified && !(extra.first && extra.last));
}

/** The accounts with which Blackboard and Canvas show staff a student's view. */
function isTestStudent({ name, number, login, extra }: Person): boolean {
  if (login.endsWith('_previewuser')) return true;
  return !!extra.canvasId && !number && (keyOf(name) === 'teststudent' || /^[\da-f]{40}$/.test(login));
}

/** A heading, a summary or a footer, in the place of a name. With a proper id or address, any name is a student's. */
function isLabel({ name, number, login, email }: Person): boolean {
  if (email.includes('@') || looksLikeStudentNumber(number) || (login && login !== name)) return false;
  const isFooter = number || login ? name === number && /[ :]|^endHISsheet$/.test(name) : FOOTER.test(name);
  return isFooter || isSummary(name);
}

function isSummary(name: string): boolean {
  const words = name.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
  const isFirstName = words.length === 1 && ['max', 'min'].includes(words[0]);
  return words.length > 0 && !isFirstName && words.every((word) => LABEL_WORDS.has(word));
}

/** A student in two sections may be listed twice, and is then in both. Two people with one id are an error. */
function isListedAgain(person: Person, owners: Map<string, Person>): boolean {
  const address = (person.login || (person.email.includes('@') ? person.email : '')).toLowerCase();
  const key = person.number ? `student number ${person.number}` : address && `address ${address}`;
  const owner = owners.get(folded(key));
  if (!owner) {
    if (key) owners.set(folded(key), person);
    return false;
  }
  if (folded(owner.name) !== folded(person.name))
    throw badInput(
      `${quote(owner.name)} and ${quote(person.name)} both have the ${key}. Correct one of them, or name the right column with id:.`,
    );
  const sections = new Set([owner, person].flatMap(({ extra }) => extra.section?.split(', ') ?? []));
  if (sections.size > 0) owner.extra.section = [...sections].join(', ');
  return true;
}
