// Shows staff how a roster was read: which column gave what, and what became of every row.
import type { Sheet } from '../../../notation/tables/size.js';
import { quote, shorten } from '../../../notation/text/clean.js';
import { table, text } from '../../../reply/blocks.js';
import { plural, someOf } from '../../../reply/phrases.js';
import type { Block } from '../../../reply/reply.js';
import type { Person } from '../../../store/students.js';
import { isEmail } from './cells.js';
import { columnName, FIELDS, type Field } from './choices.js';
import type { Columns } from './mapping.js';
import type { SortedRows } from './rows.js';
import type { RosterTable } from './table.js';

const SAMPLES = 3;
const VALUE_OF: Record<Field, (person: Person) => string | undefined> = {
  id: ({ number }) => number,
  name: ({ name }) => name,
  first: ({ extra }) => extra.first,
  last: ({ extra }) => extra.last,
  email: ({ email }) => email,
  login: ({ login }) => login,
  section: ({ extra }) => extra.section,
};
const SOURCES = { header: '', guessed: ' (guessed from its values)', chosen: ' (chosen)', remembered: ' (remembered)' };

export function reportOn(roster: RosterTable, columns: Columns, rows: SortedRows, remarks: string[]): Block[] {
  const fields = FIELDS.filter((field) => columns[field]?.at !== undefined);
  const samples = rows.people.slice(0, SAMPLES);
  const sampleRows = samples.map((person) => fields.map((field) => shorten(VALUE_OF[field](person) ?? '')));
  const notes = [...remarks, ...accountOfRows(roster, rows), ...doubtsAbout(rows)];
  return [text(mapping(roster, columns)), table(fields, sampleRows), ...notes.map((note) => text(note))];
}

function mapping({ header, body }: RosterTable, columns: Columns): string {
  const used = FIELDS.flatMap((field) => {
    const { at, source } = columns[field] ?? {};
    if (!source) return [];
    const places = field === 'last' ? [columns.beforeLast?.at, at, columns.afterLast?.at] : [at];
    const names = places.filter((place) => place !== undefined).map((place) => columnName(header, place));
    return [`${field} from ${names.join(' and ') || 'no column'}${SOURCES[source]}`];
  });
  const taken = new Set(Object.values(columns).map(({ at }) => at));
  const firstRow = header.length > 0 ? header : body[0];
  const unused = firstRow.flatMap((cell, at) => (cell && !taken.has(at) ? [columnName(header, at)] : []));
  const rest = unused.length > 0 ? ` Not used: ${someOf(unused, 6)}.` : '';
  return `Read ${used.join(', ')}.${rest} To change that, upload it again with id:, name:, first:, last:, email:, login: or section: and a column.`;
}

function accountOfRows({ titles, otherSheets }: RosterTable, { people, leftOut }: SortedRows): string[] {
  const groups = new Map<string, Sheet>(titles.length > 0 ? [['titles', titles]] : []);
  for (const { row, reason } of leftOut) if (!groups.get(reason)?.push(row)) groups.set(reason, [row]);
  const count = titles.length + leftOut.length;
  const lines = [
    `${plural(people.length + count, 'row')} read: ${plural(people.length, 'student')}, ${count || 'none'} left out.`,
    ...[...groups].map(([reason, rows]) => `Left out as ${reason}: ${someOf(rows.map(quoteRow), 10)}.`),
  ];
  const others = otherSheets.map((rows) => `${plural(rows.length, 'row')} from ${quoteRow(rows[0])}`);
  if (others.length > 0) lines.push(`Other sheets or tables, not read: ${someOf(others, 5)}.`);
  return lines;
}

function quoteRow(row: string[]): string {
  return quote(row.filter(Boolean).join(', '));
}

function doubtsAbout({ people, withdrawn }: SortedRows): string[] {
  const nameOnly = people.filter(({ number, login, email, extra }) => !(number || login || email || extra.canvasId));
  const misspelt = people.filter(({ email }) => email && !isEmail(email));
  const doubts: [string, Person[]][] = [
    ['Taken as students, with nothing but a name', nameOnly.length < people.length ? nameOnly : []],
    ['Taken as students, though marked as dropped or withdrawn', withdrawn],
    ['With an email that is not an address', misspelt],
  ];
  const namesOf = (some: Person[]): string[] => some.map(({ name }) => quote(name));
  return doubts.flatMap(([doubt, some]) => (some.length > 0 ? [`${doubt}: ${someOf(namesOf(some), 10)}.`] : []));
}
