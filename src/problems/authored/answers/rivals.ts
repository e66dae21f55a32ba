import type { Random } from '../../../algorithms/random.js';
import { Budget } from '../../../formula/budget.js';
import { calculate, negate } from '../../../formula/numbers/arithmetic.js';
import { isCollection, isNumber, itemsOf, listOf, setOf, type Value } from '../../../formula/values.js';

/** Values of the same type as `right`, near it and far from it, for finding one that a `check` rejects. */
export function rivalsOf(right: Value, known: readonly Value[], random: Random): Value[] {
  if (typeof right === 'boolean') return [!right];
  if (!isCollection(right)) {
    const near = [1n, -1n, 2n, right].map((step) => calculate('+', right, step, new Budget()));
    const far = [100, 10 ** 9].map((bound) => BigInt(random.below(bound)));
    return [...near, 0n, 1n, -1n, negate(right), ...far, ...known.filter(isNumber)];
  }
  const items = itemsOf(right);
  const at = random.below(items.length || 1);
  const altered = items.length > 0 ? rivalsOf(items[at], known, random).map((rival) => items.with(at, rival)) : [[1n]];
  const rearranged = [[], items.slice(1), items.toReversed(), [...items, ...items.slice(0, 1)]];
  return [...rearranged, ...altered].map((rival) =>
    right.kind === 'set' ? setOf(rival, new Budget()) : listOf(rival),
  );
}
