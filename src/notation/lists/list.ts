import { type Fraction, fraction } from '../../algorithms/arithmetic/fraction.js';
import { abs, bitLength, gcd } from '../../algorithms/arithmetic/integers.js';
import type { Item } from '../../algorithms/selection/partition.js';
import { LIMITS } from '../../limits.js';
import { badInput, Refusal } from '../../refusal.js';
import { bitsOf, tooLarge } from '../numbers/exact.js';
import { readFraction, readInteger, sizeMeter, writeFraction } from '../numbers/number.js';
import { readChoice } from '../text/choice.js';
import { cleanMath, quote } from '../text/clean.js';
import { splitItems, unwrapList } from './items.js';
import { doubtFirstLine, refuseItemInHeading, refuseSetting, refuseTable, splitHeading } from './list-layout.js';
import { readPlainDecimals } from './plain-decimals.js';
import { readPlainIntegers } from './plain-integers.js';

/** Exact numbers, as integers over one denominator. Floats hold them where that loses nothing. */
export interface NumberList {
  items: Float64Array | bigint[];
  denominator: bigint;
  notes: string[];
}

type Numbers = Omit<NumberList, 'notes'>;

const EXAMPLE = 'Write a list like 9, 4, 7.';
const DOT_GROUPED = /^-?\d{1,3}(?:\.\d{3}){2,99}$/;

export function readList(text: string): NumberList {
  const plain = readPlain(text);
  if (plain) return { ...plain, notes: doubtFirstLine(text, plain.items.length) };
  const { heading, comments, body } = splitHeading(cleanMath(text));
  refuseItemInHeading(heading);
  refuseSetting(body);
  const source = unwrapList(body);
  refuseTable(heading.at(-1) ?? '', source);
  const numbers = readPlain(source) ?? readItems(splitItems(source));
  const skipped = [...noteSkipped('heading', heading), ...noteSkipped('comment', comments)];
  return { ...numbers, notes: [...skipped, ...doubtFirstLine(source, numbers.items.length)] };
}

function noteSkipped(what: string, lines: string[]): string[] {
  const more = lines.length > 5 ? `, and ${lines.length - 5} more` : '';
  return lines.length > 0 ? [`Skipped the ${what} ${lines.slice(0, 5).map(quote).join(', ')}${more}.`] : [];
}

function readPlain(text: string): Numbers | undefined {
  const items = readPlainIntegers(text);
  return items ? { items, denominator: 1n } : readPlainDecimals(text);
}

function readItems(items: string[]): Numbers {
  if (items.length === 0) throw badInput(`The list is empty. ${EXAMPLE}`);
  const bracketed = items.find((item) => /^\([\d.]+\)$/.test(item));
  if (bracketed) throw badInput(`${quote(bracketed)} is ambiguous: brackets may mean a negative number. ${EXAMPLE}`);
  return readPlainDecimals(items.join('\n')) ?? overOneDenominator(readFractions(items));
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

function readFractions(items: string[]): Fraction[] {
  // One item like 1.000.000 shows that the dot in 2.500 groups digits too.
  const dotted = items.some((item) => DOT_GROUPED.test(item));
  const count = sizeMeter();
  return items.map((item, i) => {
    try {
      const value = readFraction(dotted ? item.replace(/\.(?=\d{3}\b)/g, '') : item);
      count(bitsOf(value));
      return value;
    } catch (error) {
      if (!(error instanceof Refusal && error.details.excerpt)) throw error;
      throw badInput(`Item ${i + 1}, ${quote(item)}, is not a number. ${EXAMPLE}`, error.details);
    }
  });
}

function overOneDenominator(values: Fraction[]): Numbers {
  let denominator = 1n;
  for (const value of values) {
    if (denominator % value.denominator === 0n) continue;
    denominator *= value.denominator / gcd(denominator, value.denominator);
    if (bitLength(denominator) > LIMITS.integerBits) throw tooLarge();
    sizeMeter()(values.length * bitLength(denominator));
  }
  const scaled = values.map((value) => value.numerator * (denominator / value.denominator));
  const safe = scaled.every((item) => abs(item) <= Number.MAX_SAFE_INTEGER);
  return { items: safe ? new Float64Array(scaled.length).map((_, i) => Number(scaled[i])) : scaled, denominator };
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
  if (!/\p{N}/u.test(text))
    return named[readChoice(text.replace(/^the /i, ''), Object.keys(named) as (keyof typeof named)[])];
  const k = readInteger(text.replace(/(?<=\d)-?(?:st|nd|rd|th|ˢᵗ|ⁿᵈ|ʳᵈ|ᵗʰ)(?![a-z])/i, ''));
  if (k < 1n || k > length)
    throw badInput(`The rank must be from 1 to ${length}, the length of the list, or min, max or median.`);
  return Number(k);
}
