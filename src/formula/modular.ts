// Sums, products and powers under a mod are reduced at every step, so that a^e mod n never builds the power.
import { mod } from '../algorithms/arithmetic/integers.js';
import type { Formula } from '../notation/expression/tree.js';
import type { Budget } from './budget.js';
import { modularPower } from './functions/number-theory.js';
import type { Real } from './numbers/approximate.js';
import { calculate, remainder } from './numbers/arithmetic.js';
import { power } from './numbers/powers.js';

/** A formula's arithmetic, with everything else in it worked out. */
type Term =
  | { op: 'number'; value: Real }
  | { op: '+' | '-' | '*'; left: Term; right: Term }
  | { op: '^'; base: Term; exponent: Real };

export function remainderOf(formula: Formula, modulus: Real, number: (part: Formula) => Real, budget: Budget): Real {
  const term = termOf(formula, number, budget);
  if (typeof modulus !== 'bigint' || modulus === 0n || !isWhole(term, modulus))
    return remainder(plain(term, budget), modulus, budget);
  return reduced(term, modulus < 0n ? -modulus : modulus, budget);
}

function termOf(formula: Formula, number: (part: Formula) => Real, budget: Budget): Term {
  budget.spend(1);
  const inner = (part: Formula): Term => termOf(part, number, budget);
  if (formula.type === 'unary' && formula.op === '-')
    return { op: '*', left: { op: 'number', value: -1n }, right: inner(formula.operand) };
  if (formula.type !== 'binary') return { op: 'number', value: number(formula) };
  const { op, left, right } = formula;
  if (op === '^') return { op, base: inner(left), exponent: number(right) };
  return op === '+' || op === '-' || op === '*'
    ? { op, left: inner(left), right: inner(right) }
    : { op: 'number', value: number(formula) };
}

/** A negative power stands for an inverse, except in x mod 1, which asks for a fractional part. */
function isWhole(term: Term, modulus: bigint): boolean {
  if (term.op === 'number') return typeof term.value === 'bigint';
  if (term.op !== '^') return isWhole(term.left, modulus) && isWhole(term.right, modulus);
  return typeof term.exponent === 'bigint' && (term.exponent >= 0n || modulus !== 1n) && isWhole(term.base, modulus);
}

function reduced(term: Term, n: bigint, budget: Budget): bigint {
  if (term.op === 'number') return remainder(term.value, n, budget) as bigint;
  if (term.op === '^') return modularPower(reduced(term.base, n, budget), term.exponent as bigint, n, budget);
  return mod(calculate(term.op, reduced(term.left, n, budget), reduced(term.right, n, budget), budget) as bigint, n);
}

function plain(term: Term, budget: Budget): Real {
  if (term.op === 'number') return term.value;
  if (term.op === '^') return power(plain(term.base, budget), term.exponent, budget);
  return calculate(term.op, plain(term.left, budget), plain(term.right, budget), budget);
}
