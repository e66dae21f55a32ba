// What a formula can stand for: a number, true or false, a list or a set.
import { checkDepth } from '../notation/text/brackets.js';
import { badInput, type Refusal } from '../refusal.js';
import { type Budget, checkItems } from './budget.js';
import { Approximate, type Real } from './numbers/approximate.js';
import { compareNumbers, sizeInBits } from './numbers/arithmetic.js';

export type Value = Real | boolean | Collection;
export type Collection = Listed | Range;

/** A list, or a set in ascending order. */
export class Listed {
  /** Its items at every depth, with a long number counting as several. */
  readonly size: number = 1;
  readonly depth: number = 1;

  constructor(
    readonly kind: 'list' | 'set',
    readonly items: readonly Value[],
  ) {
    for (const item of items) {
      this.size += sizeOf(item);
      if (item instanceof Listed) this.depth = Math.max(this.depth, item.depth + 1);
    }
    checkItems(this.size - 1);
    checkDepth(this.depth);
  }
}

/** The list low..high. It is not written out until it must be, so it may be of any length. */
export class Range {
  readonly kind = 'list';
  readonly length: bigint;

  constructor(
    readonly low: bigint,
    readonly high: bigint,
  ) {
    this.length = high < low ? 0n : high - low + 1n;
  }
}

export function isCollection(value: Value): value is Collection {
  return value instanceof Listed || value instanceof Range;
}

export function isNumber(value: Value): value is Real {
  return typeof value === 'bigint' || (typeof value === 'object' && !isCollection(value));
}

export function isExact(value: Value): boolean {
  return value instanceof Listed ? value.items.every(isExact) : !(value instanceof Approximate);
}

export function sizeOf(value: Value): number {
  if (value instanceof Listed) return value.size;
  if (value instanceof Range) return Number(value.length) * sizeOf(value.high - value.low) * sizeOf(value.low) + 1;
  return typeof value === 'boolean' ? 1 : Math.ceil(sizeInBits(value) / 64);
}

export function listOf(items: readonly Value[]): Listed {
  return new Listed('list', items);
}

export function setOf(items: readonly Value[], budget: Budget): Listed {
  const ordered = sorted(items, budget);
  return new Listed(
    'set',
    ordered.filter((item, i) => i === 0 || compare(ordered[i - 1], item, budget) !== 0),
  );
}

export function sorted(items: readonly Value[], budget: Budget): Value[] {
  return items.toSorted((a, b) => compare(a, b, budget));
}

export function lengthOf(collection: Collection): bigint {
  return collection instanceof Range ? collection.length : BigInt(collection.items.length);
}

/** From 0. */
export function itemAt(collection: Collection, index: bigint): Value {
  return collection instanceof Range ? collection.low + index : collection.items[Number(index)];
}

export function itemsOf(collection: Collection): readonly Value[] {
  if (collection instanceof Listed) return collection.items;
  checkItems(sizeOf(collection) - 1);
  return Array.from({ length: Number(collection.length) }, (_, i) => collection.low + BigInt(i));
}

/** Orders two values of one type. Lists go as in a dictionary. */
export function compare(a: Value, b: Value, budget: Budget): number {
  if (isNumber(a) && isNumber(b)) {
    budget.spend(typeof a === 'bigint' && typeof b === 'bigint' ? 0.25 : 2 + (sizeInBits(a) + sizeInBits(b)) / 16);
    return compareNumbers(a, b);
  }
  budget.spend(1);
  if (typeof a === 'boolean' && typeof b === 'boolean') return Number(a) - Number(b);
  if (!isCollection(a) || !isCollection(b) || a.kind !== b.kind)
    throw badInput(`That compares ${typeName(a)} with ${typeName(b)}.`);
  const [aLength, bLength] = [lengthOf(a), lengthOf(b)];
  for (let i = 0n; i < aLength && i < bLength; i++) {
    const order = compare(itemAt(a, i), itemAt(b, i), budget);
    if (order !== 0) return order;
  }
  return compareNumbers(aLength, bLength);
}

export function contains(collection: Collection, value: Value, budget: Budget): boolean {
  if (collection instanceof Range)
    return typeof value === 'bigint' && collection.low <= value && value <= collection.high;
  const { kind, items } = collection;
  if (kind === 'list') return items.some((item) => compare(value, item, budget) === 0);
  for (let [low, high] = [0, items.length]; low < high; ) {
    const middle = (low + high) >> 1;
    const order = compare(value, items[middle], budget);
    if (order === 0) return true;
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  return false;
}

function typeName(value: Value): string {
  if (typeof value === 'boolean') return 'true or false';
  return isCollection(value) ? `a ${value.kind}` : 'a number';
}

export function asNumber(value: Value): Real {
  if (isNumber(value)) return value;
  throw wrongType('A number', typeName(value));
}

export function asWhole(value: Value): bigint {
  if (typeof value === 'bigint') return value;
  throw wrongType('A whole number', isNumber(value) ? 'one with a fractional part' : typeName(value));
}

export function asTruth(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongType('A condition', typeName(value));
}

export function asCollection(value: Value): Collection {
  if (isCollection(value)) return value;
  throw wrongType('A list or a set', typeName(value));
}

function wrongType(wanted: string, found: string): Refusal {
  return badInput(`${wanted} is needed, not ${found}.`);
}
