import { type Fraction, fraction } from '../algorithms/arithmetic/fraction.js';
import { abs, bitLength, gcd } from '../algorithms/arithmetic/integers.js';
import type { Item } from '../algorithms/selection/partition.js';
import { LIMITS } from '../limits.js';
import { badInput, overLimit } from '../refusal.js';
import { readChoice } from './choice.js';
import { cleanMath, quote } from './clean.js';
import { splitItems, unwrapList } from './items.js';
import { readFraction, readInteger, tooLarge, writeFraction } from './number.js';

/** Exact numbers, as integers over one denominator. Floats hold them where that loses nothing. */
export interface NumberList {
  items: Float64Array | bigint[];
  denominator: bigint;
  notes: string[];
}

const EXACT_DIGITS = 15;
const HEADING_LINES = /^(?:(?:[#%]|["']?(?![a-z]\w* *[=([])\p{L}|[,;\t ]*$).*\n)+/iu;

export function readList(text: string): NumberList {
  const plain = readPlainIntegers(text);
  if (plain) return { items: plain, denominator: 1n, notes: [] };
  const source = cleanMath(text.replace(/^[,;\t ]*\n/gm, ''));
  const [heading = ''] = HEADING_LINES.exec(source) ?? [];
  const body = unwrapList(source.slice(heading.length).replace(/^#.*/gm, '').trim());
  const header = heading.trim().split('\n').pop() as string;
  if (/^[^#%].*[^,;\t][,;\t]+\S*\p{L}/u.test(header) && /^.*\d"?[,;\t]"?[-\d].*\n/.test(body)) {
    throw badInput(`That is a table with several columns (${quote(header)}). Keep only the column of numbers.`);
  }
  const notes = heading ? [`Skipped the heading ${quote(heading.trim())}.`] : [];
  return { ...exactly(splitItems(body)), notes };
}

export function itemsOf({ items }: NumberList): Item[] {
  return Array.from<Item>(items);
}

export function valueOfItem(list: NumberList, item: Item): Fraction {
  return fraction(BigInt(item), list.denominator);
}

export function writeItem(list: NumberList, item: Item): string {
  return list.denominator === 1n ? `${item}` : writeFraction(valueOfItem(list, item));
}

function exactly(items: string[]): Omit<NumberList, 'notes'> {
  if (items.length === 0) throw badInput('The list is empty. Write it like 9, 4, 7.');
  const places = items.reduce(
    (most, item) => (item.includes('.') ? Math.max(most, item.length - item.indexOf('.') - 1) : most),
    0,
  );
  const short = new RegExp(`^-?\\d{1,${Math.max(1, EXACT_DIGITS - places)}}(?:\\.\\d+)?$`);
  if (places < EXACT_DIGITS && items.every((item) => short.test(item))) {
    return {
      items: Float64Array.from(items, (item) => Number(`${item}e${places}`) + 0),
      denominator: 10n ** BigInt(places),
    };
  }
  const dotted = items.some((item) => /^-?\d{1,3}(?:\.\d{3}){2,}$/.test(item));
  const values = items.map((item) =>
    /^-?\d{1,999}$/.test(item)
      ? fraction(BigInt(item))
      : readFraction(dotted ? item.replace(/\.(?=\d{3}\b)/g, '') : item),
  );
  let denominator = 1n;
  for (const value of values) {
    if (denominator % value.denominator !== 0n) denominator *= value.denominator / gcd(denominator, value.denominator);
    if (denominator > 1n && bitLength(denominator) > LIMITS.integerBits) throw tooLarge();
  }
  const scaled = values.map((value) => value.numerator * (denominator / value.denominator));
  return {
    items: scaled.every((item) => abs(item) <= Number.MAX_SAFE_INTEGER) ? Float64Array.from(scaled, Number) : scaled,
    denominator,
  };
}

const GAP_MARKS = new Uint8Array(128);
for (const [i, mark] of [...' \n\t,;'].entries()) GAP_MARKS[mark.charCodeAt(0)] = 1 << i;
const [ZERO, MINUS] = [48, 45];

/** The fast path, for what programs write: short integers with no leading zeros and the same marks in every gap. */
export function readPlainIntegers(text: string): Float64Array | undefined {
  const items = new Float64Array(Math.min((text.length >> 1) + 1, LIMITS.listItems));
  let [count, usualGap, at] = [0, 0, 0];
  while (at < text.length) {
    let gap = 0;
    for (; at < text.length && GAP_MARKS[text.charCodeAt(at)]; at++) gap |= GAP_MARKS[text.charCodeAt(at)];
    if (at === text.length) break;
    if (count === 1) usualGap = gap;
    if (count > 0 && (gap === 0 || gap !== usualGap)) return undefined;
    const negative = text.charCodeAt(at) === MINUS;
    const start = negative ? ++at : at;
    let value = 0;
    for (; at < text.length; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (at === start || at - start > EXACT_DIGITS || (at - start > 1 && text.charCodeAt(start) === ZERO))
      return undefined;
    if (count === LIMITS.listItems) throw overLimit('The list', LIMITS.listItems, 'items');
    items[count++] = negative ? 0 - value : value;
  }
  return count > 0 ? items.subarray(0, count) : undefined;
}

/** The item with this value, if the list's denominator allows one. */
export function itemOfValue(list: NumberList, { numerator, denominator }: Fraction): bigint | undefined {
  return list.denominator % denominator === 0n ? numerator * (list.denominator / denominator) : undefined;
}

/** A rank counted from 1, or `min`, `max` or `median`. */
export function readRank(text: string, { items: { length } }: NumberList): number {
  const named = {
    min: 1,
    minimum: 1,
    smallest: 1,
    max: length,
    maximum: length,
    largest: length,
    median: Math.ceil(length / 2),
  };
  if (!/\p{N}/u.test(text)) return named[readChoice(text, Object.keys(named) as (keyof typeof named)[])];
  const k = readInteger(text.replace(/(?<=\d)(?:st|nd|rd|th)\b/i, ''));
  if (k < 1n || k > length)
    throw badInput(`The rank must be from 1 to ${length}, the length of the list, or min, max or median.`);
  return Number(k);
}
