// Products such as 2ⁿ·n²·ln n, and which of two grows faster. With one variable, any two can be compared (Hardy, Orders of Infinity).
import { Budget } from '../../../formula/budget.js';
import type { Real } from '../../../formula/numbers/approximate.js';
import { calculate, compareNumbers } from '../../../formula/numbers/arithmetic.js';
import { writeValue } from '../../../formula/value-text.js';

/** A variable under `depth` logarithms, or e raised to a monomial that grows. */
type Base = { variable: string; depth: number } | { exponent: Monomial };

interface Factor {
  /** The same for equal bases. */
  key: string;
  base: Base;
  power: Real;
}

/** In the order of their keys, with no power of 0. */
export type Monomial = readonly Factor[];

const KEY_DIGITS = 40;

export function logarithms(variable: string, depth: number): Monomial {
  return [{ key: `${variable}:${depth}`, base: { variable, depth }, power: 1n }];
}

export function expOf(exponent: Monomial): Monomial {
  const [{ base, power }] = exponent;
  const undoesLogarithm = exponent.length === 1 && power === 1n && 'depth' in base && base.depth > 0;
  if (undoesLogarithm) return logarithms(base.variable, base.depth - 1);
  return [{ key: `exp(${keyOf(exponent)})`, base: { exponent }, power: 1n }];
}

/** The logarithm of its base. */
export function logOf({ base }: Factor): Monomial {
  return 'exponent' in base ? base.exponent : logarithms(base.variable, base.depth + 1);
}

export function keyOf(monomial: Monomial): string {
  return monomial.map(({ key, power }) => `${key}^${writeValue(power, KEY_DIGITS)}`).join(' ');
}

export function times(a: Monomial, b: Monomial): Monomial {
  const factors = new Map(a.map((factor) => [factor.key, factor]));
  for (const factor of b)
    factors.set(factor.key, { ...factor, power: work('+', factors.get(factor.key)?.power ?? 0n, factor.power) });
  return [...factors.values()].filter(({ power }) => power !== 0n).sort((x, y) => (x.key < y.key ? -1 : 1));
}

export function raised(a: Monomial, power: Real): Monomial {
  return a.map((factor) => ({ ...factor, power: work('*', factor.power, power) }));
}

export function over(a: Monomial, b: Monomial): Monomial {
  return times(a, raised(b, -1n));
}

/** Whether it passes every bound, however the variables do: each factor below the line must be outranked by one above. */
export function grows(monomial: Monomial): boolean {
  const above = monomial.filter(({ power }) => compareNumbers(power, 0n) > 0);
  return (
    above.length > 0 && monomial.every((factor) => above.includes(factor) || above.some((top) => outranks(top, factor)))
  );
}

/** Whether any power of the first base outgrows every power of the second. */
function outranks(a: Factor, b: Factor): boolean {
  if ('depth' in a.base && 'depth' in b.base) return a.base.variable === b.base.variable && a.base.depth < b.base.depth;
  return grows(over(logOf(a), logOf(b)));
}

/** Whether it is shown to be O(their sum): by one of them, or by a weighted geometric mean of two, as nm is by n² and m². */
export function isBoundedBy(monomial: Monomial, bounds: readonly Monomial[]): boolean {
  const isAbove = (bound: Monomial): boolean => {
    const ratio = over(bound, monomial);
    return ratio.length === 0 || grows(ratio);
  };
  const means = (a: Monomial, b: Monomial): Monomial[] => {
    const [span, wanted] = [over(a, b), over(monomial, b)];
    const weights = span.map(({ key, power }) => work('/', wanted.find((one) => one.key === key)?.power ?? 0n, power));
    const between = weights.filter((weight) => compareNumbers(weight, 0n) > 0 && compareNumbers(weight, 1n) < 0);
    return between.map((weight) => times(b, raised(span, weight)));
  };
  return bounds.some(isAbove) || bounds.some((a, i) => bounds.slice(0, i).some((b) => means(a, b).some(isAbove)));
}

function work(op: '+' | '*' | '/', a: Real, b: Real): Real {
  return calculate(op, a, b, new Budget());
}
