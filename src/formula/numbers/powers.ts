// Powers, roots and logarithms. Each is exact whenever its result is rational.
import type { Decimal } from 'decimal.js';
import { type Fraction, fraction, sameFraction } from '../../algorithms/arithmetic/fraction.js';
import { integerRoot, log2 } from '../../algorithms/arithmetic/integers.js';
import { LIMITS } from '../../limits.js';
import {
  bitsOf,
  type Exact,
  exact,
  fractionOf,
  NUMBERS,
  tooLarge,
  WORKING_BITS,
} from '../../notation/numbers/exact.js';
import { badInput } from '../../refusal.js';
import { Budget } from '../budget.js';
import { Approximate, decimalOf, type Real, settled } from './approximate.js';
import { absolute, calculate, compareNumbers, floor, negate, sizeInBits } from './arithmetic.js';

const SERIES_STEPS = 1500;
const LOGARITHM_STEPS = 300;
const SERIES_BITS = 300n;
const REMEMBERED = 5000;
const LARGEST_EXPONENT = 2e6;
const series = new Map<string, Decimal>();

/** A series takes about a millisecond, and a class asks for the same few again and again. */
function summed(name: 'ln' | 'exp' | 'sqrt' | 'acos', x: Decimal, budget: Budget): Decimal {
  budget.spend(SERIES_STEPS);
  if (name === 'exp' && x.abs().greaterThan(LARGEST_EXPONENT)) throw tooLarge();
  const key = `${name} ${x}`;
  const result = series.get(key) ?? x[name]();
  if (series.size === REMEMBERED) series.clear();
  series.set(key, result);
  return result;
}

export function pi(budget: Budget): Real {
  return new Approximate(summed('acos', decimalOf(-1n), budget));
}

export function exp(x: Real, budget: Budget): Real {
  if (x === 0n) return 1n;
  const result = summed('exp', decimalOf(x), budget);
  return x instanceof Approximate ? settled(result) : new Approximate(result);
}

export function ln(x: Real, budget: Budget): Real {
  if (compareNumbers(x, 0n) <= 0) throw badInput('A logarithm needs a number above zero.');
  if (x === 1n) return 0n;
  if (x instanceof Approximate) return settled(summed('ln', x.decimal, budget));
  budget.spend(LOGARITHM_STEPS + sizeInBits(x) / 8);
  return new Approximate(lnOfFraction(fractionOf(x)));
}

/**
 * ln(2ᵏ·p/q) is k·ln 2 + 2z(1 + z²/3 + z⁴/5 + …), where z = (p − q)/(p + q) is below 0.18. In integers that is twenty
 * times as quick as the library, which a comparison at many points needs, and it loses no digits near 1.
 */
function lnOfFraction({ numerator, denominator }: Fraction): Decimal {
  const k = Math.round(log2(numerator) - log2(denominator));
  const [p, q] = k < 0 ? [numerator << BigInt(-k), denominator] : [numerator, denominator << BigInt(k)];
  const square = (((p - q) ** 2n) << SERIES_BITS) / (p + q) ** 2n;
  let sum = 0n;
  for (let [term, i] = [1n << SERIES_BITS, 1n]; term > 0n; term = (term * square) >> SERIES_BITS, i += 2n)
    sum += term / i;
  const rest = decimalOf({ numerator: 2n * (p - q) * sum, denominator: (p + q) << SERIES_BITS });
  return rest.plus(summed('ln', decimalOf(2n), new Budget()).times(k));
}

export function log(x: Real, base: Real, budget: Budget): Real {
  if (base === 1n) throw badInput('The base of a logarithm cannot be 1.');
  const [top, bottom] = [ln(x, budget), ln(base, budget)];
  const result = calculate('/', top, bottom, budget);
  if (x instanceof Approximate || base instanceof Approximate) return result;
  if (!(result instanceof Approximate) && isPower(x, base, fractionOf(result), budget)) return result;
  const decimal = decimalOf(top).div(decimalOf(bottom));
  if (result instanceof Approximate) return new Approximate(decimal);
  // It is within a hair of a fraction, as log₂(2³⁰⁰ + 1) is, so its digits alone may not give its floor.
  const isBelow =
    typeof result === 'bigint' && compareNumbers(x, power(base, result, budget)) === -compareNumbers(base, 1n);
  return new Approximate(decimal, () => floor(result) - (isBelow ? 1n : 0n));
}

function isPower(x: Exact, base: Exact, exponent: Fraction, budget: Budget): boolean {
  const raised = power(base, exact(exponent), budget);
  return !(raised instanceof Approximate) && sameFraction(fractionOf(raised), fractionOf(x));
}

export function power(base: Real, exponent: Real, budget: Budget): Real {
  if (typeof exponent === 'bigint') return wholePower(base, exponent, budget);
  if (base === 0n) return wholePower(base, BigInt(compareNumbers(exponent, 0n)), budget);
  if (compareNumbers(base, 0n) < 0) {
    if (exponent instanceof Approximate || exponent.denominator % 2n === 0n)
      throw badInput('That takes an even or irrational root of a negative number.');
    const positive = power(negate(base), exponent, budget);
    return exponent.numerator % 2n === 0n ? positive : negate(positive);
  }
  if (exponent instanceof Approximate || base instanceof Approximate) return byLogarithm(base, exponent, budget);
  const root = exactRoot(fractionOf(base), exponent.denominator, budget);
  if (root) return wholePower(exact(root), exponent.numerator, budget);
  const decimal = decimalOf(byLogarithm(base, exponent, budget));
  if (exponent.numerator !== 1n || exponent.denominator > sizeInBits(base)) return new Approximate(decimal);
  const whole = integerRoot(floor(base), Number(exponent.denominator));
  return new Approximate(decimal, () => whole);
}

function wholePower(base: Real, exponent: bigint, budget: Budget): Real {
  if (base instanceof Approximate) {
    if (sizeInBits(exponent) > 64 || exponent > 2n ** 40n || exponent < -(2n ** 40n)) throw tooLarge();
    budget.spend(SERIES_STEPS);
    const result = base.decimal.pow(`${exponent}`);
    if (result.isZero()) throw tooLarge();
    return settled(result);
  }
  if (isOnlyTooPrecise(fractionOf(base), exponent)) {
    const size = byLogarithm(absolute(base), exponent, budget);
    return compareNumbers(base, 0n) < 0 && exponent % 2n !== 0n ? negate(size) : size;
  }
  const result = exact(NUMBERS.apply('^', fractionOf(base), fraction(exponent)));
  budget.spend(5 + sizeInBits(result) / 32);
  return result;
}

/** As (1 − 1/n)^m can be: of a moderate size, but too long as a fraction. */
function isOnlyTooPrecise({ numerator, denominator }: Fraction, exponent: bigint): boolean {
  if (denominator === 1n) return false;
  const [top, bottom, times] = [log2(numerator), log2(denominator), Math.abs(Number(exponent))];
  return times * Math.max(top, bottom) > WORKING_BITS && times * Math.abs(top - bottom) < LIMITS.integerBits;
}

function byLogarithm(base: Real, exponent: Real, budget: Budget): Real {
  const isHalf = compareNumbers(exponent, fraction(1n, 2n)) === 0;
  if (isHalf) return settled(summed('sqrt', decimalOf(base), budget));
  return exp(calculate('*', exponent, ln(base, budget), budget), budget);
}

function exactRoot(x: Fraction, degree: bigint, budget: Budget): Fraction | undefined {
  const bits = bitsOf(x);
  if (x.numerator === x.denominator) return x;
  if (degree >= bits) return undefined;
  budget.spend(20 + bits);
  const [numerator, denominator] = [x.numerator, x.denominator].map((part) => integerRoot(part, Number(degree)));
  return numerator ** degree === x.numerator && denominator ** degree === x.denominator
    ? { numerator, denominator }
    : undefined;
}

export function factorial(n: Real, budget: Budget): Real {
  const result = NUMBERS.factorial(n instanceof Approximate ? fraction(-1n) : fractionOf(n));
  budget.spend(Number(n) * (1 + bitsOf(result) / 4000));
  return result.numerator;
}
