// The columns that staff name themselves.
import { keyOf, quote } from '../../../notation/text/clean.js';
import { badInput } from '../../../refusal.js';
import { someOf } from '../../../reply/phrases.js';
import type { RosterTable } from './table.js';

export const FIELDS = ['id', 'name', 'first', 'last', 'email', 'login', 'section'] as const;

export type Field = (typeof FIELDS)[number];

/** For each field, a column's header, number or letter, or `none`. */
export type ColumnChoices = Partial<Record<Field, string>>;

export interface RosterOptions {
  /** Named with this file. A column that it lacks is an error. */
  chosen?: ColumnChoices;
  /** Named with an earlier file. A column that this one lacks is passed over. */
  remembered?: ColumnChoices;
}

export interface Choice {
  field: Field;
  source: 'chosen' | 'remembered';
  /** Undefined for `none`. */
  at?: number;
}

/** A name is given whole or in halves, so choosing it one way sets aside what was remembered of the other. */
const REPLACED_BY: Partial<Record<Field, Field[]>> = { name: ['first', 'last'], first: ['name'], last: ['name'] };

/** What was remembered, with the new choices in place of those that they replace. */
export function mergeChoices(remembered: ColumnChoices, chosen: ColumnChoices): ColumnChoices {
  const entries = FIELDS.map((field) => {
    const isReplaced = REPLACED_BY[field]?.some((other) => chosen[other]);
    return [field, chosen[field] || (isReplaced ? undefined : remembered[field])];
  });
  return Object.fromEntries(entries.filter(([, typed]) => typed));
}

export function applyChoices(
  table: RosterTable,
  { chosen = {}, remembered = {} }: RosterOptions,
): { choices: Choice[]; remarks: string[] } {
  const choices: Choice[] = [];
  const remarks: string[] = [];
  const merged = mergeChoices(remembered, chosen);
  for (const field of FIELDS) {
    const typed = merged[field]?.trim();
    if (!typed) continue;
    const source = chosen[field] ? 'chosen' : 'remembered';
    const places = placesOf(typed, table, source);
    if (places.length === 1 || keyOf(typed) === 'none') choices.push({ field, source, at: places[0] });
    else if (source === 'chosen') throw unclear(field, typed, places, table);
    else remarks.push(`The remembered ${field}:${quote(typed)} is not one column of this file, so it was passed over.`);
  }
  return { choices, remarks };
}

/** The choices made with this file, each by its header if it has one, since the next file may be in another order. */
export function toRemember(choices: Choice[], { header }: RosterTable): ColumnChoices {
  const nameOf = (at: number): string => (hasOwnHeader(header, at) ? header[at] : `${at + 1}`);
  const chosen = choices.filter(({ source }) => source === 'chosen');
  return Object.fromEntries(chosen.map(({ field, at }) => [field, at === undefined ? 'none' : nameOf(at)]));
}

function hasOwnHeader(header: string[], at: number): boolean {
  return Boolean(header[at]) && header.indexOf(header[at]) === header.lastIndexOf(header[at]);
}

/** A column as a message names it. */
export function columnName(header: string[], at: number): string {
  return header[at] ? quote(header[at]) : `column ${at + 1}`;
}

/** The columns with that header, or else the one with that number or letter. */
function placesOf(typed: string, table: RosterTable, source: Choice['source']): number[] {
  const where = (test: (cell: string) => boolean): number[] =>
    table.header.flatMap((cell, i) => (test(cell) ? [i] : []));
  const exact = where((cell) => cell === typed);
  const alike = exact.length > 0 ? exact : where((cell) => keyOf(cell) !== '' && keyOf(cell) === keyOf(typed));
  if (alike.length > 0) return alike;
  const number = columnNumber(typed.replace(/^column /i, '').toUpperCase());
  // A number is remembered only for a column with no header of its own, so this is another layout.
  if (source === 'remembered' && hasOwnHeader(table.header, number - 1)) return [];
  return number >= 1 && number <= widthOf(table) ? [number - 1] : [];
}

/** A spreadsheet counts A to Z, then AA. Later letters are words, such as ID. */
function columnNumber(typed: string): number {
  if (!/^A?[A-Z]$/.test(typed)) return /^\d+$/.test(typed) ? Number(typed) : 0;
  return [...typed].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
}

function widthOf({ header, body }: RosterTable): number {
  return body.reduce((widest, row) => Math.max(widest, row.length), header.length);
}

function unclear(field: Field, typed: string, places: number[], table: RosterTable): Error {
  if (places.length > 1) {
    const numbers = someOf(places.map((at) => `${at + 1}`));
    return badInput(
      `Columns ${numbers} are all headed ${quote(typed)}. Give a number, like ${field}:${places[0] + 1}.`,
    );
  }
  const headers = table.header.filter(Boolean).map(quote);
  const known = headers.length > 0 ? `Its columns are ${someOf(headers)}.` : 'It has no header.';
  return badInput(
    `The file has no column ${quote(typed)} for ${field}. ${known} Give a header, a number from 1 to ${widthOf(table)}, or none.`,
  );
}
