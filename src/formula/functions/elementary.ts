// The functions that students may use too.
import { fraction } from '../../algorithms/arithmetic/fraction.js';
import { exact } from '../../notation/numbers/exact.js';
import { badInput } from '../../refusal.js';
import type { Budget } from '../budget.js';
import type { Real } from '../numbers/approximate.js';
import { absolute, calculate, ceiling, floor, round, sizeInBits } from '../numbers/arithmetic.js';
import { exp, ln, log, power } from '../numbers/powers.js';
import { asNumber, asWhole, compare } from '../values.js';
import { type FormulaFunction, type FunctionTable, spread } from './definition.js';

export const ELEMENTARY: FunctionTable = {
  sqrt: ofNumber((x, budget) => power(x, fraction(1n, 2n), budget)),
  ln: ofNumber(ln),
  log: { takes: ['x', 'base'], run: ([x, base], { budget }) => log(asNumber(x), asNumber(base), budget) },
  log2: ofNumber((x, budget) => log(x, 2n, budget)),
  exp: ofNumber(exp),
  abs: ofNumber(absolute),
  floor: ofNumber(floor),
  ceil: ofNumber(ceiling),
  round: {
    takes: ['x', 'places?'],
    run: ([x, places = 0n], { budget }) => round(asNumber(x), asWhole(places), budget),
  },
  min: extreme('least', -1),
  max: extreme('greatest', 1),
  binomial: { takes: ['n', 'k'], run: ([n, k], { budget }) => binomial(asNumber(n), asWhole(k), budget) },
  harmonic: ofNumber(harmonic),
};

function ofNumber(run: (x: Real, budget: Budget) => Real): FormulaFunction {
  return {
    takes: ['x'],
    run([value], { budget }) {
      const x = asNumber(value);
      budget.spend(sizeInBits(x) / 32);
      return run(x, budget);
    },
  };
}

function extreme(word: string, sign: number): FormulaFunction {
  return {
    takes: ['a', '…'],
    run(values, { budget }) {
      const items = spread(values, budget);
      if (items.length === 0) throw badInput(`An empty list has no ${word} item.`);
      return items.reduce((best, item) => (sign * compare(item, best, budget) > 0 ? item : best));
    },
  };
}

function harmonic(n: Real, budget: Budget): Real {
  if (asWhole(n) < 0n) throw badInput('A harmonic number needs a whole number that is not negative.');
  let sum: Real = 0n;
  for (let k = asWhole(n); k > 0n; k--) sum = calculate('+', sum, exact(fraction(1n, k)), budget);
  return sum;
}

/** n(n−1)…(n−k+1)/k!, for any number n. */
function binomial(n: Real, k: bigint, budget: Budget): Real {
  const shorter = typeof n === 'bigint' && n >= 0n && n - k < k ? n - k : k;
  let result: Real = shorter < 0n ? 0n : 1n;
  for (let i = 0n; i < shorter; i++) {
    budget.spend(1);
    const top: Real = calculate('*', result, calculate('-', n, i, budget), budget);
    result = typeof n === 'bigint' ? (top as bigint) / (i + 1n) : calculate('/', top, i + 1n, budget);
  }
  return result;
}
