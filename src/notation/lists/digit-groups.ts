// A space or a bare comma between digits may separate two items, group the digits of one, or mark its decimals.
import { LIMITS } from '../../limits.js';
import { badInput, overLimit, type Refusal } from '../../refusal.js';
import { quote } from '../text/clean.js';

type Mark = ' ' | ',';

const WELL_GROUPED = {
  ' ': /^[-+]?[1-9]\d{0,2}(?: \d{3}){1,1100}(?:[.,]\d+)?$/,
  ',': /^[-+]?[1-9]\d{0,2}(?:,\d\d){0,9}(?:,\d{3}){1,1100}(?:\.\d+)?$/,
};
/** Nobody writes an item as 000 or 025, so such a group shows that the mark is inside a number. */
const ZERO_GROUP = { ' ': /(?<![\d.])[1-9]\d{0,2} 0\d\d(?!\d)/, ',': /(?<![\d.])[1-9]\d{0,2},0\d\d(?!\d)/ };
const MILLIONS = /^[-+]?\d\d?(?:[ ,]\d{3}){2}/;
const ROW_OF_HUNDREDS = /^\d{3}(?:[ ,]\d{3}){3}/;
const MIXED_NUMBER = /^[-+]?[1-9]\d* ([1-9]\d*)\/(\d+)$/;
const DECIMAL_COMMA = /^[-+]?(?:\d+|\d{1,3}(?:\.\d{3}){1,9}),\d+(?:e[-+]?\d+)?$/i;

/** Splits cells, which surer marks in `source` have separated, at their spaces and bare commas. */
export function splitCells(cells: string[], source: string): string[] {
  const listed = source.includes(', ');
  const mixed = source.includes('/') && cells.find(isMixedNumber);
  if (mixed && listed) return cells;
  if (mixed) throw ambiguous(mixed);
  const words = splitAt(' ', cells, listed);
  const marked = words.filter((word) => word.includes(','));
  if (words.length < 2 || !marked.every((word) => DECIMAL_COMMA.test(word))) return splitAt(',', words, listed);
  const semicolons = source.includes(';');
  if (marked.every((word) => WELL_GROUPED[','].test(word))) {
    // Where semicolons separate, 1,050 may well be 1.05.
    const unclear = semicolons && !marked.some((word) => word.endsWith(',000')) && marked[0];
    if (unclear) throw ambiguous(unclear);
    return splitAt(',', words, listed);
  }
  if (semicolons) return words.map((word) => (word.includes(',') ? word.replaceAll('.', '').replace(',', '.') : word));
  if (/,\s/.test(source) && marked.length < words.length) return splitAt(',', words, listed);
  throw ambiguous(marked[0]);
}

function isMixedNumber(cell: string): boolean {
  const [, top, bottom] = MIXED_NUMBER.exec(cell) ?? [];
  return Number(top) < Number(bottom);
}

function splitAt(mark: Mark, cells: string[], listed: boolean): string[] {
  const marked = cells.filter((cell) => cell.includes(mark));
  if (marked.length === 0) return cells;
  const telling = marked.find((cell) => ZERO_GROUP[mark].test(cell));
  if (marked.every((cell) => WELL_GROUPED[mark].test(cell))) {
    const grouped = telling ? cells.length > 1 || mark === ' ' : listed && marked.some((cell) => MILLIONS.test(cell));
    if (grouped) return cells.map((cell) => cell.replaceAll(mark, ''));
    if (cells.length > 1 && !marked.some((cell) => ROW_OF_HUNDREDS.test(cell))) throw ambiguous(marked[0]);
  }
  if (telling) throw ambiguous(telling);
  return splitEach(cells, mark);
}

/** The pieces that are not blank, trimmed, up to the limit on a list. */
export function splitEach(texts: string[], separator: string | RegExp): string[] {
  const most = 3 * LIMITS.listItems;
  const pieces: string[] = [];
  for (const text of texts) {
    const found = text.split(separator, most);
    for (const piece of found) if (piece.trim()) pieces.push(piece.trim());
    if (pieces.length > LIMITS.listItems || found.length === most)
      throw overLimit('The list', LIMITS.listItems, 'items');
  }
  return pieces;
}

function ambiguous(cell: string): Refusal {
  return badInput(
    `${quote(cell)} is ambiguous: it may be one number or several. Put a comma and a space between items, write decimals with a dot, and do not group digits.`,
  );
}
