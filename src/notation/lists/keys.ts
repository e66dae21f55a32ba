import { abs } from '../../algorithms/arithmetic/integers.js';
import { LIMITS } from '../../limits.js';
import { badInput, overLimit } from '../../refusal.js';
import { quote } from '../text/clean.js';
import { itemsOf, type NumberList, readList, writeItem } from './list.js';

const KEY_BITS = 256;

export interface Keys {
  /** Distinct, in the order typed. */
  keys: bigint[];
  notes: string[];
}

/** The keys of a hash table: a list of integers. Repeats are dropped, with a note. */
export function readKeys(text: string): Keys {
  const list = readList(text);
  if (list.items.length > LIMITS.hashKeys) throw overLimit('The list', LIMITS.hashKeys, 'keys');
  const items = itemsOf(list).map(BigInt);
  const fractional = items.find((item) => item % list.denominator !== 0n);
  if (fractional !== undefined)
    throw badInput(`${quote(writeItem(list, fractional))} is not a whole number. Write keys like 10, 22, 37.`);
  const keys = [...new Set(items)].map((item) => item / list.denominator);
  if (keys.some((key) => abs(key) >> BigInt(KEY_BITS) > 0n)) throw overLimit('A key', KEY_BITS, 'bits');
  const repeats = items.length - keys.length;
  return { keys, notes: [...list.notes, ...(repeats > 0 ? [`Repeated keys dropped: ${repeats}.`] : [])] };
}

export function asList(keys: readonly bigint[]): NumberList {
  return { items: [...keys], denominator: 1n, notes: [] };
}
