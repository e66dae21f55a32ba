// When two values count as the same answer: exactly, modulo a number, or within a tolerance.
import { inverse, mod } from '../../../algorithms/arithmetic/integers.js';
import { Budget } from '../../../formula/budget.js';
import { Approximate, type Real } from '../../../formula/numbers/approximate.js';
import { absolute, calculate, compareNumbers } from '../../../formula/numbers/arithmetic.js';
import { isCollection, isNumber, itemsOf, lengthOf, listOf, setOf, type Value } from '../../../formula/values.js';
import { binary, type Formula } from '../../../notation/expression/tree.js';
import { roundings } from '../../../notation/numbers/rounding.js';
import { badInput } from '../../../refusal.js';

export interface Tolerance {
  amount: Real;
  /** Whether the amount is a share of the right value. */
  isRelative: boolean;
}

/** The same formula, worked out modulo n where it is arithmetic, so that a large power is never built. */
export function underModulus(formula: Formula, modulus?: bigint): Formula {
  if (modulus && (formula.type === 'list' || formula.type === 'set'))
    return { ...formula, items: formula.items.map((item) => underModulus(item, modulus)) };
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

/** Whether `right` is among the values that the tree could have, had its decimals not been rounded. */
export function mayRoundTo(tree: Formula, valueFor: (tree: Formula) => Value | undefined, right: Value): boolean {
  const ends = roundings(tree).map((pair) => pair.map((end) => numbersIn(valueFor(end))));
  const [given, wanted] = [ends.length > 0 ? numbersIn(valueFor(tree)) : [], numbersIn(right)];
  if (given.length === 0 || [wanted, ...ends.flat()].some(({ length }) => length !== given.length)) return false;
  const minus = (a: Real, b: Real): Real => calculate('-', a, b, new Budget());
  return given.every((number, i) => {
    const side = compareNumbers(wanted[i], number);
    // Each decimal can close some of the gap, by whichever of its ends lies that way.
    const towards = ends.flatMap((pair) => pair.map((end) => minus(end[i], number)));
    const gap = towards.filter((move) => compareNumbers(move, 0n) === side).reduce(minus, minus(wanted[i], number));
    return side * compareNumbers(gap, 0n) <= 0;
  });
}

function numbersIn(value: Value | undefined): Real[] {
  if (value === undefined || typeof value === 'boolean') return [];
  return isCollection(value) ? itemsOf(value).flatMap(numbersIn) : [value];
}

/** Right members less wrong ones, over the number of right ones. */
export function shareOf(given: Value, right: Value, tolerance?: Tolerance): number {
  if (!isCollection(given) || !isCollection(right)) return 0;
  const [listed, wanted] = [itemsOf(given), itemsOf(right)];
  if (listed.length >= 2 * wanted.length) return 0;
  const found = wanted.filter((member) => listed.some((item) => agrees(item, member, tolerance))).length;
  return Math.max(0, Math.min(found, listed.length) * 2 - listed.length) / wanted.length;
}
