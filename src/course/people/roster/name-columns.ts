// Finds the names, which a roster gives whole or in halves.
import { looksLikeName, looksLikeStudentNumber } from './cells.js';
import { type Column, isMostlyFilled, type Mapping, shareOf } from './mapping.js';

export function findNames(mapping: Mapping): void {
  if (mapping.columnFor('name')) return;
  const halvesChosen = mapping.columnFor('first') ?? mapping.columnFor('last');
  for (const part of ['first', 'last', 'beforeLast', 'afterLast'] as const)
    mapping.use(part, mapping.freeHeaded(part)[0]);
  const whole = mapping.freeHeaded('name').find((column) => shareOf(column, hasLetters) >= 0.5);
  const missing = (['first', 'last'] as const).filter((half) => !mapping.columns[half]);
  if (missing.length === 1) findOtherHalf(mapping, missing[0], whole);
  else if (!halvesChosen) mapping.use('name', whole);
  if (missing.length === 2 && !mapping.columns.name) guessNames(mapping);
  doubtShortNames(mapping);
}

/** Beside one half of a name, “Name” or “Nom” is the other half, unless it repeats that half. */
function findOtherHalf(mapping: Mapping, missing: 'first' | 'last', whole: Column | undefined): void {
  const half = mapping.columnFor(missing === 'first' ? 'last' : 'first');
  if (!whole) {
    mapping.use(missing, half && namesBeside(mapping, half), 'guessed');
    return;
  }
  const repeats = whole.cells.filter((cell, i) => cell.includes(half?.cells[i] ?? '')).length;
  const isWhole = /^student/i.test(whole.header) || 2 * repeats > whole.cells.length;
  mapping.use(isWhole ? 'name' : missing, whole);
}

function guessNames(mapping: Mapping): void {
  const [one, two] = possibleNames(mapping);
  if (one && two?.at === one.at + 1 && shareOf(one, isOneWord) > 0) {
    mapping.use('first', one, 'guessed');
    mapping.use('last', two, 'guessed');
    mapping.remarks.push(`If surnames come first, add last:${one.at + 1} first:${two.at + 1}.`);
  } else mapping.use('name', one, 'guessed');
}

function doubtShortNames(mapping: Mapping): void {
  const name = mapping.columnFor('name');
  const missing = (['first', 'last'] as const).filter((half) => !mapping.columnFor(half)?.values.length);
  if (!name && missing.length === 1)
    mapping.remarks.push(`I found no ${missing[0]} names. If a column holds them, add ${missing[0]}: and its header.`);
  const other = name && shareOf(name, isOneWord) > 0.5 && namesBeside(mapping, name);
  if (other)
    mapping.remarks.push(
      `The names are single words. If ${other.name} holds the rest, add first: and last: for the two.`,
    );
}

function possibleNames(mapping: Mapping): Column[] {
  return mapping.unexplained(looksLikeName).filter(isMostlyFilled);
}

function namesBeside(mapping: Mapping, { at }: Column): Column | undefined {
  return possibleNames(mapping).find((column) => Math.abs(column.at - at) === 1);
}

function hasLetters(cell: string): boolean {
  return /\p{L}/u.test(cell) && !looksLikeStudentNumber(cell);
}

function isOneWord(cell: string): boolean {
  return !/[ ,]/.test(cell);
}
