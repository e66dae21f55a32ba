// Exact arithmetic on fractions, which refuses a result too large before computing it.
import { type Fraction, fraction } from '../../algorithms/arithmetic/fraction.js';
import { abs, bitLength, gcd, log2 } from '../../algorithms/arithmetic/integers.js';
import { LIMITS } from '../../limits.js';
import { badInput, overLimit, type Refusal } from '../../refusal.js';

/** An integer is always a bigint, never a fraction over 1. */
export type Exact = bigint | Fraction;

/** Room for steps larger than their result, as in 2^10000 − 1. */
export const WORKING_BITS = 4 * LIMITS.integerBits;
const WORKING_BOUND = 1n << BigInt(WORKING_BITS);

export const NUMBERS = {
  leaf: (node: object): Fraction => fractionOf((node as { value: Exact }).value),
  bits: bitsOf,
  negate: ({ numerator, denominator }: Fraction): Fraction => ({ numerator: -numerator, denominator }),
  factorial({ numerator: n, denominator }: Fraction): Fraction {
    if (n < 0n || denominator !== 1n) throw badInput('A factorial needs a whole number that is not negative.');
    checkSize(Number(n) * Math.log2(Number(n) / Math.E + 1));
    let result = 1n;
    for (let i = 2n; i <= n; i++) result *= i;
    return fraction(result);
  },
  apply(op: string, a: Fraction, b: Fraction): Fraction {
    if (op === '^') return power(a, b);
    if (op === '+' || op === '-') return add(a, op === '+' ? b : NUMBERS.negate(b));
    return multiply(a, op === '*' ? b : power(b, fraction(-1n)));
  },
};

export function exact({ numerator, denominator }: Fraction): Exact {
  return denominator === 1n ? numerator : { numerator, denominator };
}

export function fractionOf(value: Exact): Fraction {
  return typeof value === 'bigint' ? fraction(value) : value;
}

export function bitsOf({ numerator, denominator }: Fraction): number {
  return Math.max(bitLength(numerator), denominator === 1n ? 0 : bitLength(denominator));
}

export function tooLarge(): Refusal {
  return overLimit('That number', LIMITS.integerBits, 'bits');
}

/** A numeral in the plain style: `-12`, `0xFF`, `2.5e-3`, `25%` or `5/2`. */
export function readLiteral(literal: string): Fraction {
  const digits = literal.replaceAll('_', '').toLowerCase();
  checkSize(digits.length * (digits.startsWith('0b') ? 1 : 3));
  if (/^0[xbo]/.test(digits)) return fraction(BigInt(digits));
  if (digits.includes('/')) return fraction(...(digits.split('/').map(BigInt) as [bigint, bigint]));
  const [, whole, decimals = '', exponent = '0'] = /^(-?\d*)(?:\.(\d*))?(?:e([+-]?\d+))?/.exec(digits) as string[];
  const shift = Number(exponent) - decimals.length - (digits.endsWith('%') ? 2 : 0);
  checkSize(Math.abs(shift) * 3);
  const [value, scale] = [BigInt(whole + decimals), 10n ** BigInt(Math.abs(shift))];
  return shift < 0 ? fraction(value, scale) : fraction(value * scale);
}

/** Cancelling between the operands is much quicker than reducing the result (Knuth, volume 2, 4.5.1). */
function add(a: Fraction, b: Fraction): Fraction {
  const shared = gcd(a.denominator, b.denominator);
  const top = a.numerator * (b.denominator / shared) + b.numerator * (a.denominator / shared);
  const common = gcd(top, shared);
  return checked({ numerator: top / common, denominator: (a.denominator / shared) * (b.denominator / common) });
}

function multiply(a: Fraction, b: Fraction): Fraction {
  const [first, second] = [gcd(a.numerator, b.denominator), gcd(b.numerator, a.denominator)];
  return checked({
    numerator: (a.numerator / first) * (b.numerator / second),
    denominator: (a.denominator / second) * (b.denominator / first),
  });
}

function checked(value: Fraction): Fraction {
  if (abs(value.numerator) >= WORKING_BOUND || value.denominator >= WORKING_BOUND) throw tooLarge();
  return value;
}

function power({ numerator, denominator }: Fraction, exponent: Fraction): Fraction {
  if (exponent.denominator !== 1n) throw badInput('An exponent must be a whole number.');
  if (numerator === 0n && exponent.numerator < 0n) throw badInput('That divides by zero.');
  const bits = Math.max(log2(numerator || 1n), log2(denominator));
  const size = abs(exponent.numerator);
  // The powers of 0, 1 and −1 depend only on the exponent's parity.
  const e = bits === 0 && size > 2n ? 2n - (size % 2n) : size;
  checkSize(bits * Number(e));
  const [top, bottom] = [numerator ** e, denominator ** e];
  if (exponent.numerator >= 0n) return { numerator: top, denominator: bottom };
  return { numerator: top < 0n ? -bottom : bottom, denominator: abs(top) };
}

function checkSize(bits: number): void {
  if (bits > WORKING_BITS) throw tooLarge();
}
