// What the homework guard watches for, from the values under `guard`.
import { abs, gcd } from '../../algorithms/arithmetic/integers.js';
import { Budget } from '../../formula/budget.js';
import { graphOf, isEdge } from '../../formula/functions/graphs.js';
import { isCollection, isExact, isNumber, itemsOf, type Value } from '../../formula/values.js';
import type { NumberList } from '../../notation/lists/list.js';
import { type Exact, fractionOf } from '../../notation/numbers/exact.js';
import { badInput } from '../../refusal.js';
import {
  allSquaresSubject,
  graphSubject,
  listSubject,
  numberSubject,
  type Subject,
  someSquareSubject,
} from '../subjects.js';

/** A number is guarded as itself and as a modulus, a list of edges as a graph, and a list of numbers as a list. */
export function subjectsFor(value: Value): Subject[] {
  if (typeof value === 'bigint')
    return [numberSubject, allSquaresSubject, someSquareSubject].map((about) => about(abs(value)));
  const items = isCollection(value) ? itemsOf(value) : [];
  if (items.length > 0 && items.every(isEdge)) return [graphSubject(graphOf(value, new Budget()).graph)];
  if (items.length > 0 && items.every(isNumber) && isExact(value)) return [listSubject(numberList(items as Exact[]))];
  throw badInput('Only a whole number, a list of numbers or a graph can be guarded.');
}

function numberList(values: readonly Exact[]): NumberList {
  const fractions = values.map(fractionOf);
  const common = fractions.reduce((lcm, { denominator }) => (lcm / gcd(lcm, denominator)) * denominator, 1n);
  const items = fractions.map(({ numerator, denominator }) => numerator * (common / denominator));
  const fitFloats = items.every((item) => abs(item) <= Number.MAX_SAFE_INTEGER);
  return { items: fitFloats ? Float64Array.from(items, Number) : items, denominator: common, notes: [] };
}
