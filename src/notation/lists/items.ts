// Where one item of a list ends and the next begins.
import { bitLength } from '../../algorithms/arithmetic/integers.js';
import { badInput } from '../../refusal.js';
import { MODULUS, readInteger, sizeMeter } from '../numbers/number.js';
import { withoutOuterBrackets } from '../text/brackets.js';
import { cleanMath, quote } from '../text/clean.js';
import { isReduced } from '../text/printed-values.js';
import { splitCells, splitEach } from './digit-groups.js';

const NOTHING_IN_WORDS =
  /^(?:(?:there (?:are|is) )?no(?:ne| (?:\w+ ){0,2}\w+)|(?:the )?empty(?: ?set)?|nothing|n\/a)\.?$/i;
const NOTHING_IN_SYMBOLS = /^(?:[∅Ø]|[{[(][ ;]?[}\])]~?|(?:frozen)?set\(\)|(?:integer|numeric)\(0\)|null)\.?$/i;
const NAME = /^\p{L}[\w ]{0,30}(?:[([][\w ,]{1,20}[)\]] ?(?==))?(?::?=|:|<-|∈) ?/u;
const CONSTRUCTOR = /^(?:\w{1,9}\.)?(?:array|list|tuple|(?:frozen)?set|matrix|vector|tensor|sorted|c|Mat)(?= ?[([])/i;
const RESIDUE = /(?<![\w.]|[*/^+] ?|[\w)] ?- ?)(\d{1,4000}) ?(?:\(mod (\d{1,4000})\)|mod (\d{1,4000}))(?! ?[\d*/^+])/g;
const DTYPE = /,\s{0,99}dtype=[\w.']{1,20}/;
export const TRANSPOSE = /(?<=[)\]}])(?:\^[({]?T[)}]?|\.T|['~])$/i;

/** Bullets, the numbers of a numbered list, and the [1] with which R starts a line. */
const LINE_MARKERS = [/^\* /gm, /^\d+[.)] (?=\S+$)/gm, /^ {0,9}\[\d+\] +(?=[-\d])/gm];
const QUOTED = /"([^"\n]*)",?/g;
const APOSTROPHE_AS_QUOTE = /(?<!\d)'|'(?!\d)/g;
const JOINING_WORD = / (?:and|or|then) | ?-> ?/g;
const SPACED_OPERATOR = / ?([*/^]) ?| ([+-]) |(\() | (\))/g;
/** Marks that never stand inside a number. */
const SURE_SEPARATOR = /[\n;\t&|]|,(?=\s|$)| ,|^,/m;
/** A row of a matrix that has one column. */
const LONE_CELL = /\[ *(-?\d+) *\]/g;
const RANGE_OR_DIFFERENCE = /^\d+-[\d-]+$/;

export function saysNone(text: string): boolean {
  if (text.length >= 100) return false;
  const said = cleanMath(text).replace(NAME, '');
  return NOTHING_IN_WORDS.test(said) || NOTHING_IN_SYMBOLS.test(said);
}

/** Without `xs =`, `np.array(…)` or the brackets around the whole. */
export function unwrapList(text: string): string {
  const inner = withoutModuli(text)
    .replace(NAME, '')
    .trim()
    .replace(CONSTRUCTOR, '')
    .replace(DTYPE, '')
    .replace(/(?<=[)\]}])[.;,]$/, '')
    .replace(TRANSPOSE, '');
  return withoutOuterBrackets(inner.trim());
}

/** `2 (mod 15), 7 (mod 15)` lists two residues. */
export function withoutModuli(text: string): string {
  if (!text.includes('mod')) return text;
  return text.replace(RESIDUE, (whole, value, bracketed, bare) =>
    isReduced(value, bracketed ?? bare) ? value : whole,
  );
}

/** The items of cleaned text. A mark that could either separate items or sit inside one is refused, not guessed. */
export function splitItems(text: string): string[] {
  const source = withoutLineMarkers(text.replace(/ {2,}/g, ' '))
    .replace(QUOTED, '$1;')
    .replace(APOSTROPHE_AS_QUOTE, '')
    .replace(JOINING_WORD, ', ')
    .replace(SPACED_OPERATOR, '$1$2$3$4')
    .replace(/([-+±]) /g, '$1');
  const items = splitCells(splitEach([source], SURE_SEPARATOR), source);
  const unclear = items.find((item) => RANGE_OR_DIFFERENCE.test(item));
  if (unclear)
    throw badInput(
      `${quote(unclear)} is ambiguous: it may be a range, a difference or separate items. Write each item, like 9, 4, 7.`,
    );
  return items;
}

function withoutLineMarkers(text: string): string {
  if (/^- .*\n ?- /.test(text))
    throw badInput('Those dashes may be bullets or minus signs. Remove them, or the space after them.');
  const marker = /^(?:\* |1[.)] \S+\n2[.)] |\[1\] )/.test(text) && LINE_MARKERS.find((mark) => text.search(mark) === 0);
  return marker ? text.replace(marker, '') : text;
}

/** Integers in any list notation. `±3` is two of them. */
export function readIntegers(text: string, readItem = readInteger): bigint[] {
  const source = unwrapList(
    withoutModuli(cleanMath(text))
      .replace(/(?<=[^.])\.$/, '')
      .replace(MODULUS, '')
      .replace(/\+\/?-/g, '±'),
  );
  const items = splitItems(withoutColumn(source)).flatMap((item) =>
    item[0] === '±' ? [item.slice(1), `-${item.slice(1)}`] : item,
  );
  if (items.length === 0) throw badInput('The list is empty. Write it like 2, 3, 5.');
  const count = sizeMeter();
  return items.map((item) => {
    const value = readItem(item);
    count(bitLength(value));
    return value;
  });
}

/** `[2], [7]` is a list that was printed as a column. */
function withoutColumn(text: string): string {
  return /^[\s,]*$/.test(text.replace(LONE_CELL, '')) ? text.replace(LONE_CELL, '$1;') : text;
}
