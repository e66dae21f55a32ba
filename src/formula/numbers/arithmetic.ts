// The four operations, order and rounding, on exact and approximate numbers alike.
import { fraction } from '../../algorithms/arithmetic/fraction.js';
import { abs, ascending, bitLength, mod } from '../../algorithms/arithmetic/integers.js';
import { type Exact, exact, fractionOf, NUMBERS } from '../../notation/numbers/exact.js';
import { badInput, overLimit } from '../../refusal.js';
import type { Budget } from '../budget.js';
import { Approximate, areClose, decimalOf, type Real, settled, TRUSTED_DIGITS } from './approximate.js';

export type Operation = '+' | '-' | '*' | '/';

const WORD = 2n ** 64n;
const MINUS_WORD = -WORD;
const APPROXIMATE_STEPS = 100;
/** A whole part longer than this would end in digits that are not known. */
const WHOLE_DIGITS = TRUSTED_DIGITS - 4;

export function isSmall(value: Real): value is bigint {
  return typeof value === 'bigint' && value < WORD && value > MINUS_WORD;
}

/** Near enough for counting work, and never less than a word. */
export function sizeInBits(value: Real): number {
  if (isSmall(value)) return 64;
  if (value instanceof Approximate) return 256;
  if (typeof value !== 'bigint') return Math.max(sizeInBits(value.numerator), sizeInBits(value.denominator));
  const bits = Math.log2(Math.abs(Number(value)));
  return Number.isFinite(bits) ? Math.ceil(bits) : bitLength(value);
}

/** What Euclid's algorithm spends on numbers of these sizes. It stops early if few bits are `left` once they cancel. */
export function euclidSteps(aBits: number, bBits: number, left = Number.POSITIVE_INFINITY): number {
  const shorter = Math.min(aBits, bBits);
  return 5 + (aBits + bBits) / 64 + (Math.min(shorter, left) / 8) * (1 + shorter / 200);
}

export function calculate(op: Operation, a: Real, b: Real, budget: Budget): Real {
  if (op !== '/' && isSmall(a) && isSmall(b)) return op === '+' ? a + b : op === '-' ? a - b : a * b;
  if (op === '/' && b === 0n) throw badInput('That divides by zero.');
  const [aBits, bBits] = [sizeInBits(a), sizeInBits(b)];
  if (a instanceof Approximate || b instanceof Approximate) {
    budget.spend(APPROXIMATE_STEPS + (aBits + bBits) / 8);
    return approximately(op, a, b);
  }
  const result = isSmall(a) && isSmall(b) ? fraction(a, b) : NUMBERS.apply(op, fractionOf(a), fractionOf(b));
  const reduces = op === '/' || typeof a !== 'bigint' || typeof b !== 'bigint';
  const left = Math.min(sizeInBits(result.numerator), sizeInBits(result.denominator));
  budget.spend(reduces ? euclidSteps(aBits, bBits, left) : (aBits + bBits) / 64);
  return exact(result);
}

function approximately(op: Operation, a: Real, b: Real): Real {
  const [x, y] = [decimalOf(a), decimalOf(op === '-' ? negate(b) : b)];
  if (op === '*' || op === '/') return settled(op === '*' ? x.times(y) : x.div(y));
  // What is left when two equal numbers cancel is only rounding error.
  return areClose(x, y.negated()) ? 0n : settled(x.plus(y));
}

export function negate(value: Real): Real {
  if (typeof value === 'bigint') return -value;
  if (!(value instanceof Approximate)) return NUMBERS.negate(value);
  const { decimal, floor } = value;
  return new Approximate(decimal.negated(), floor && (() => -floor() - 1n));
}

export function absolute(value: Real): Real {
  if (typeof value === 'bigint') return abs(value);
  return compareNumbers(value, 0n) < 0 ? negate(value) : value;
}

export function compareNumbers(a: Real, b: Real): number {
  if (typeof a === 'bigint' && typeof b === 'bigint') return ascending(a, b);
  if (!(a instanceof Approximate || b instanceof Approximate)) return compareExact(a, b);
  if (a instanceof Approximate && a.floor && typeof b === 'bigint') return a.floor() < b ? -1 : 1;
  if (b instanceof Approximate && b.floor && typeof a === 'bigint') return b.floor() < a ? 1 : -1;
  const [x, y] = [decimalOf(a), decimalOf(b)];
  return areClose(x, y) ? 0 : x.comparedTo(y);
}

function compareExact(a: Exact, b: Exact): number {
  const [x, y] = [fractionOf(a), fractionOf(b)];
  return ascending(x.numerator * y.denominator, y.numerator * x.denominator);
}

export function floor(value: Real): bigint {
  if (typeof value === 'bigint') return value;
  if (!(value instanceof Approximate)) return value.numerator / value.denominator - (value.numerator < 0n ? 1n : 0n);
  if (value.floor) return value.floor();
  if (value.decimal.e >= WHOLE_DIGITS)
    throw overLimit('The whole part of a number that is not exact', WHOLE_DIGITS, 'digits');
  return BigInt(value.decimal.floor().toFixed());
}

export function ceiling(value: Real): bigint {
  return -floor(negate(value));
}

/** To a number of decimal places. Halves go away from zero, as at school. */
export function round(value: Real, places: bigint, budget: Budget): Exact {
  const scale = exact(NUMBERS.apply('^', fractionOf(10n), fractionOf(places)));
  const scaled = calculate('*', absolute(value), scale, budget);
  const nearest = floor(calculate('+', scaled, { numerator: 1n, denominator: 2n }, budget));
  return calculate('/', compareNumbers(value, 0n) < 0 ? -nearest : nearest, scale, budget) as Exact;
}

/** From 0 up to the modulus, for any numbers. */
export function remainder(a: Real, modulus: Real, budget: Budget): Real {
  if (modulus === 0n) throw badInput('That divides by zero.');
  if (isSmall(a) && isSmall(modulus)) return mod(a, abs(modulus));
  const size = absolute(modulus);
  if (typeof a === 'bigint' && typeof size === 'bigint') {
    budget.spend(sizeInBits(a) / 32);
    return mod(a, size);
  }
  return calculate('-', a, calculate('*', size, floor(calculate('/', a, size, budget)), budget), budget);
}
