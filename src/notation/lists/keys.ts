import { BigMap, distinct } from '../../algorithms/arithmetic/big-keys.js';
import { abs } from '../../algorithms/arithmetic/integers.js';
import { LIMITS } from '../../limits.js';
import { badInput, overLimit } from '../../refusal.js';
import { checkExpressionLength } from '../expression/parse.js';
import { readInteger } from '../numbers/number.js';
import { quote } from '../text/clean.js';
import { splitItems, unwrapList } from './items.js';
import { itemsOf, type NumberList, readList, writeItem } from './list.js';

const KEY_AND_SLOT = /(?<!\d)(-?\d+)\)? ?(?:->|→|↦|=>?|:) ?(\d+)/g;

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
  const keys = distinct(items).map((item) => item / list.denominator);
  if (keys.some((key) => abs(key) >> BigInt(LIMITS.hashKeyBits) > 0n))
    throw overLimit('A key', LIMITS.hashKeyBits, 'bits');
  const repeats = items.length - keys.length;
  return { keys, notes: [...list.notes, ...(repeats > 0 ? [`Repeated keys dropped: ${repeats}.`] : [])] };
}

export function asList(keys: readonly bigint[]): NumberList {
  return { items: [...keys], denominator: 1n, notes: [] };
}

/** A slot for each key: in the keys' order, or beside its key, as in `10 → 3` or `h(10) = 3`. */
export function readSlots(text: string, keys: readonly bigint[]): bigint[] {
  checkExpressionLength(text);
  const pairs = [...text.matchAll(KEY_AND_SLOT)];
  const slots = pairs.length > 0 ? slotsByKey(text, pairs, keys) : splitItems(unwrapList(text)).map(readInteger);
  if (slots.length !== keys.length)
    throw badInput(`Give one slot for each of the ${keys.length} keys, in their order.`);
  return slots;
}

function slotsByKey(text: string, pairs: RegExpExecArray[], keys: readonly bigint[]): bigint[] {
  const slotOf = new BigMap(pairs.map(([, key, slot]) => [readInteger(key), readInteger(slot)]));
  const isAllRead = pairs.length === keys.length && !/\d/.test(text.replace(KEY_AND_SLOT, ''));
  return isAllRead ? keys.flatMap((key) => slotOf.get(key) ?? []) : [];
}
