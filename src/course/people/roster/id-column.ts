// Finds the student number, among the numbers of rows, of sections and of an LMS's own accounts.
import { keyOf } from '../../../notation/text/clean.js';
import { badInput } from '../../../refusal.js';
import { isEmail, looksLikeStudentNumber } from './cells.js';
import { suggestsAnId } from './headers.js';
import { type Column, isMostlyFilled, type Mapping } from './mapping.js';

/** Call it after the names are found. A header that names the number counts even over an empty column. */
export function findId(mapping: Mapping): void {
  const [schoolId] = mapping.headed('schoolId');
  mapping.use('id', schoolId ?? canvasUserId(mapping));
  if (mapping.columns.id) return;

  // PrairieLearn's “UID” holds addresses, beside the number in “UIN”.
  const rank = ({ values }: Column): number => (values.length === 0 ? 2 : Number(values.some(isEmail)));
  const sure = mapping.headed('id').sort((a, b) => rank(a) - rank(b));
  const vague = mapping.freeHeaded('someId');
  const possible = mapping.columns.canvasId ? [] : possibleIds(mapping);
  const hinted = possible.filter(({ header }) => suggestsAnId(header));
  const guesses = hinted.length > 0 ? hinted : possible;
  mapping.use('id', sure[0] ?? vague.find((column) => !countsRows(column) && tellsPeopleApart(column, mapping)));
  if (!mapping.columns.id && guesses.length > 1) throw askWhich(guesses);
  mapping.use('id', guesses[0], 'guessed');
  mapping.use('id', vague[0]);

  const id = mapping.columnFor('id');
  const rivals = [...sure, ...vague, ...(id === guesses[0] ? possible : hinted)];
  const rival = rivals.find((column) => column !== id && column.values.length > 0 && !countsRows(column));
  if (rival) mapping.remarks.push(`If the student number is in ${rival.name}, add id:${rival.at + 1}.`);
  if (id && countsRows(id)) mapping.remarks.push(`${id.name} may only count the rows. If so, add id:none.`);
}

/** In Canvas's files of users and groups, “user_id” beside “login_id” is the school's number. */
function canvasUserId(mapping: Mapping): Column | undefined {
  const hasLoginId = mapping.all.some(({ header }) => keyOf(header) === 'loginid');
  return hasLoginId ? mapping.freeHeaded('someLogin')[0] : undefined;
}

/** The columns whose values could be student numbers. */
function possibleIds(mapping: Mapping): Column[] {
  return mapping
    .unexplained(looksLikeStudentNumber)
    .filter((column) => isMostlyFilled(column) && tellsPeopleApart(column, mapping));
}

/** Whether rows with the same value are about the same person, which is not so for a section's code. */
function tellsPeopleApart({ cells, values }: Column, mapping: Mapping): boolean {
  const others = (['name', 'first', 'last', 'email'] as const).map((use) => mapping.columnFor(use)?.cells ?? []);
  const people = cells.flatMap((cell, i) => (cell ? [[cell, ...others.map((other) => other[i])].join('\n')] : []));
  return new Set(people).size === new Set(values).size;
}

function countsRows({ values }: Column): boolean {
  return values.length > 1 && values.every((value, i) => value === `${i + 1}`);
}

function askWhich(columns: Column[]): Error {
  const offers = columns.slice(0, 5).map(({ at, name, values }) => `id:${at + 1} for ${name} (${values[0]})`);
  return badInput(`Which column holds the student number? Add ${offers.join(', ')}, or id:none.`);
}
