// When two values count as the same answer: exactly, modulo a number, or within a tolerance.
import { inverse, mod } from '../../../algorithms/arithmetic/integers.js';
import { Budget } from '../../../formula/budget.js';
import { Approximate, type Real } from '../../../formula/numbers/approximate.js';
import { absolute, calculate, compareNumbers } from '../../../formula/numbers/arithmetic.js';
import { isCollection, isNumber, itemsOf, lengthOf, listOf, setOf, type Value } from '../../../formula/values.js';
import { binary, type Formula } from '../../../notation/expression/tree.js';
import { badInput } from '../../../refusal.js';

export interface Tolerance {
  amount: Real;
  /** Whether the amount is a share of the right value. */
  isRelative: boolean;
}

/** The same formula, worked out modulo n where it is arithmetic, so that a large power is never built. */
export function underModulus(formula: Formula, modulus?: bigint): Formula {
  const isArithmetic = formula.type === 'binary' && ['+', '-', '*', '^'].includes(formula.op);
  return modulus && isArithmetic
    ? binary('mod', formula, { type: 'value', value: modulus, text: `${modulus}` })
    : formula;
}

/** With each number in it replaced by its least residue. */
export function reduced(value: Value, modulus?: bigint): Value {
  if (!modulus || typeof value === 'boolean') return value;
  if (typeof value === 'bigint') return mod(value, modulus);
  if (isCollection(value)) {
    const items = itemsOf(value).map((item) => reduced(item, modulus));
    return value.kind === 'set' ? setOf(items, new Budget()) : listOf(items);
  }
  const inverted = value instanceof Approximate ? undefined : inverse(value.denominator, modulus);
  if (value instanceof Approximate || inverted === undefined)
    throw badInput('That number has no residue for this modulus.');
  return mod(value.numerator * inverted, modulus);
}

export function allowance(right: Real, { amount, isRelative }: Tolerance): Real {
  return isRelative ? calculate('*', amount, absolute(right), new Budget()) : amount;
}

export function agrees(given: Value, right: Value, tolerance?: Tolerance): boolean {
  if (isNumber(given) && isNumber(right)) {
    if (!tolerance) return compareNumbers(given, right) === 0;
    return compareNumbers(absolute(calculate('-', given, right, new Budget())), allowance(right, tolerance)) <= 0;
  }
  if (!isCollection(given) || !isCollection(right)) return given === right;
  if (lengthOf(given) !== lengthOf(right)) return false;
  // A mistake or a `follow` may be written as a list where the answer is a set.
  const items = itemsOf(given.kind === 'set' ? setOf(itemsOf(right), new Budget()) : right);
  return itemsOf(given).every((item, i) => i < items.length && agrees(item, items[i], tolerance));
}
