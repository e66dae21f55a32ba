// Numbers that no fraction holds. They carry more digits than are promised, so that rounding errors stay out of sight.
import { createRequire } from 'node:module';
import type { Decimal } from 'decimal.js';
import { fraction } from '../../algorithms/arithmetic/fraction.js';
import { LIMITS } from '../../limits.js';
import { type Exact, exact, tooLarge } from '../../notation/numbers/exact.js';

export type Real = Exact | Approximate;

export class Approximate {
  constructor(
    readonly decimal: Decimal,
    /** For a root or logarithm known to be irrational: its floor, worked out exactly. */
    readonly floor?: () => bigint,
  ) {
    if (!decimal.isFinite() || Math.abs(decimal.e) > LARGEST_EXPONENT) throw tooLarge();
  }
}

const CARRIED_DIGITS = 80;
/** Numbers that agree to this many digits are equal. */
export const TRUSTED_DIGITS = 68;
const LARGEST_EXPONENT = 100 * LIMITS.integerBits;
const SIMPLE_DENOMINATOR = 1e6;
const SIMPLE_DIGITS = 40;

let library: typeof Decimal | undefined;

/** The library loads on first use. */
export function decimalOf(value: Real | string): Decimal {
  library ??= (createRequire(import.meta.url)('decimal.js') as typeof Decimal).clone({ precision: CARRIED_DIGITS });
  if (value instanceof Approximate) return value.decimal;
  if (typeof value !== 'object') return new library(`${value}`).toSignificantDigits();
  return decimalOf(value.numerator).div(decimalOf(value.denominator));
}

export function areClose(a: Decimal, b: Decimal): boolean {
  const gap = a.minus(b);
  return gap.isZero() || (!a.isZero() && !b.isZero() && gap.e < a.e - TRUSTED_DIGITS);
}

/** The result of a step on approximate numbers. One that is a simple fraction in every trusted digit, as √2·√2 is, becomes exact. */
export function settled(decimal: Decimal): Real {
  const approximate = new Approximate(decimal);
  const denominator = decimal.e < SIMPLE_DIGITS && likelyDenominator(decimal);
  if (!denominator) return approximate;
  const scaled = decimal.times(denominator);
  if (!areClose(scaled, scaled.round())) return approximate;
  return exact(fraction(BigInt(scaled.round().toFixed()), BigInt(denominator)));
}

/** By the continued fraction of its fractional part, in floating point. */
function likelyDenominator(decimal: Decimal): number | undefined {
  const part = decimal.minus(decimal.trunc()).abs().toNumber();
  let [earlier, denominator, rest] = [0, 1, part];
  while (denominator <= SIMPLE_DENOMINATOR) {
    if (Math.abs(part - Math.round(part * denominator) / denominator) < 1e-15) return denominator;
    const quotient = Math.floor(1 / rest);
    [earlier, denominator, rest] = [denominator, quotient * denominator + earlier, 1 / rest - quotient];
  }
  return undefined;
}
