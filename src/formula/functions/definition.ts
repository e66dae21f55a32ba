import type { Random } from '../../algorithms/random.js';
import type { Budget } from '../budget.js';
import { asCollection, isCollection, itemsOf, sizeOf, type Value } from '../values.js';

export interface Resources {
  budget: Budget;
  /** Only where drawing is allowed. */
  random?: Random;
}

export interface FormulaFunction {
  /** Its parameters, for messages. One that ends in `?` may be left out, and `…` stands for any more. */
  takes: string[];
  run(values: readonly Value[], resources: Resources): Value;
}

export type FunctionTable = Record<string, FormulaFunction>;

/** The items of a list or set, paid for. */
export function itemsIn(value: Value, budget: Budget): readonly Value[] {
  const items = itemsOf(asCollection(value));
  budget.spend(sizeOf(value) / 2);
  return items;
}

/** max(a, b) and max([a, b]) are the same. */
export function spread(values: readonly Value[], budget: Budget): readonly Value[] {
  return values.length === 1 && isCollection(values[0]) ? itemsIn(values[0], budget) : values;
}
