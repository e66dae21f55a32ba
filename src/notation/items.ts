// Where one item of a list ends and the next begins, given that commas and spaces also group digits.
import { LIMITS } from '../limits.js';
import { badInput, overLimit, type Refusal } from '../refusal.js';
import { cleanMath, quote } from './clean.js';
import { readInteger } from './number.js';

const NOTHING = /^(?:none|no (?:\w+ ){0,2}\w+|empty(?: set)?|nothing|∅|\{ *\}|\[ *\]|\( *\)|set\(\))\.?$/i;
const GROUPS = {
  ' ': /^[-+]?[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?$/,
  ',': /^[-+]?[1-9]\d{0,2}(?:,\d\d)*(?:,\d{3})+(?:\.\d+)?$/,
};
const DECIMAL_COMMA = /^[-+]?(?:\d+|\d{1,3}(?:\.\d{3})+),\d+$/;

export function saysNone(text: string): boolean {
  return NOTHING.test(cleanMath(text));
}

/** Without `xs =`, `np.array(…)` or the brackets around the whole. */
export function unwrapList(text: string): string {
  let inner = text
    .replace(/^\p{L}\w* *:?= */u, '')
    .replace(/^(?:\w+\.)?(?:array|list|set|matrix|vector|tensor|sorted|c|Mat)(?= ?[([])/i, '')
    .replace(/, *dtype=[\w.]+/, '')
    .replace(/(?<=[)\]}])(?:\^\(?T\)?|[.;])$/, '')
    .trim();
  for (let depth = 0; isBracketed(inner); depth++) {
    if (depth >= LIMITS.nesting) throw overLimit('The nesting', LIMITS.nesting, 'levels');
    inner = inner.slice(1, -1).trim();
  }
  return inner;
}

function isBracketed(text: string): boolean {
  if (!/[([{]/.test(text[0] ?? '') || !/[)\]}]/.test(text[text.length - 1])) return false;
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}]/g)) {
    depth += '([{'.includes(bracket) ? 1 : -1;
    if (depth === 0) return index === text.length - 1;
  }
  return false;
}

/** The items of cleaned text. A mark that could either separate items or sit inside one is refused, not guessed. */
export function splitItems(text: string): string[] {
  const source = text
    .replace(/"([^"\n]*)",?/g, '$1;')
    .replace(/(?<!\d)'|'(?!\d)/g, '')
    .replace(/ {2,}/g, ' ')
    .replace(/ (?:and|then) | ?-> ?/g, ', ')
    .replace(/ ?([*/^]) ?| ([+-]) /g, '$1$2')
    .replace(/\( /g, '(')
    .replace(/ \)/g, ')');
  if (/^- .*\n- /.test(source))
    throw badInput('Those dashes may be bullets or minus signs. Remove them, or the space after them.');
  const cells = nonEmpty([source.replace(/([-+±]) /g, '$1')], /[\n;\t&|]|,(?=\s|$)| ,|^,/m);
  const decimalCommas = source.includes(';') ? 'read' : /,\s/.test(source) ? 'split' : 'ask';
  return splitAtCommas(splitAt(' ', cells), decimalCommas);
}

function splitAtCommas(cells: string[], decimalCommas: 'read' | 'split' | 'ask'): string[] {
  const marked = cells.filter((cell) => cell.includes(','));
  const grouped = marked.every((cell) => GROUPS[','].test(cell));
  if (cells.length < 2 || grouped || decimalCommas === 'split' || !marked.every((cell) => DECIMAL_COMMA.test(cell))) {
    return splitAt(',', cells);
  }
  if (decimalCommas === 'ask') throw ambiguous(marked[0]);
  return cells.map((cell) => (cell.includes(',') ? cell.replaceAll('.', '').replace(',', '.') : cell));
}

function splitAt(mark: ' ' | ',', cells: string[]): string[] {
  const marked = cells.filter((cell) => cell.includes(mark));
  if (marked.length === 0) return cells;
  // Nobody writes an item as 000 or 025, so such a group shows that the mark groups digits.
  const zeroGroup = new RegExp(`(?:^|[^\\d.])[1-9]\\d{0,2}${mark}0\\d\\d(?!\\d)`);
  const telling = marked.find((cell) => zeroGroup.test(cell));
  if (marked.every((cell) => GROUPS[mark].test(cell))) {
    if (telling && (cells.length > 1 || mark === ' ')) return cells.map((cell) => cell.replaceAll(mark, ''));
    if (cells.length > 1 && marked.every((cell) => cell.length < 12)) throw ambiguous(marked[0]);
  }
  if (telling) throw ambiguous(telling);
  return nonEmpty(cells, mark);
}

function nonEmpty(texts: string[], separator: string | RegExp): string[] {
  const pieces: string[] = [];
  for (const text of texts) {
    const found = text.split(separator, 3 * LIMITS.listItems);
    for (const piece of found) if (piece.trim()) pieces.push(piece.trim());
    if (pieces.length > LIMITS.listItems || found.length === 3 * LIMITS.listItems)
      throw overLimit('The list', LIMITS.listItems, 'items');
  }
  return pieces;
}

function ambiguous(cell: string): Refusal {
  return badInput(
    `${quote(cell)} is ambiguous: it may be one number or several. Put a comma and a space between items, write decimals with a dot, and do not group digits.`,
  );
}

/** Integers in any list notation. `±3` is two of them. */
export function readIntegers(text: string): bigint[] {
  const source = unwrapList(cleanMath(text).replace(/\+\/?-/g, '±'));
  const items = splitItems(source).flatMap((item) => (item[0] === '±' ? [item.slice(1), `-${item.slice(1)}`] : [item]));
  if (items.length === 0) throw badInput('The list is empty. Write it like 2, 3, 5.');
  return items.map(readInteger);
}
