import type { Budget } from '../budget.js';
import type { Real } from '../numbers/approximate.js';
import { calculate } from '../numbers/arithmetic.js';
import { asCollection, asNumber, asTruth, lengthOf, listOf, setOf, sorted, type Value } from '../values.js';
import { type FormulaFunction, type FunctionTable, itemsIn } from './definition.js';

export const COLLECTIONS: FunctionTable = {
  count: { takes: ['xs'], run: ([xs]) => lengthOf(asCollection(xs)) },
  sum: folding('+', 0n),
  product: folding('*', 1n),
  all: ofItems((items) => items.every(asTruth)),
  any: ofItems((items) => items.some(asTruth)),
  sort: ofItems((items, budget) => listOf(sorted(items, budget))),
  reverse: ofItems((items) => listOf(items.toReversed())),
  set: ofItems(setOf),
  list: ofItems(listOf),
};

function ofItems(run: (items: readonly Value[], budget: Budget) => Value): FormulaFunction {
  return { takes: ['xs'], run: ([xs], { budget }) => run(itemsIn(xs, budget), budget) };
}

function folding(op: '+' | '*', start: bigint): FormulaFunction {
  return ofItems((items, budget) =>
    items.reduce<Real>((result, item) => calculate(op, result, asNumber(item), budget), start),
  );
}
