import { type Fault, fault } from './fault.js';

type Item = number | bigint;

/** How many items of a list are below a value, and how many are not above it. */
export interface Counts {
  smaller: number;
  noLarger: number;
}

export function countAround(list: ArrayLike<Item>, value: Item): Counts {
  const counts = { smaller: 0, noLarger: 0 };
  for (let i = 0; i < list.length; i++) {
    counts.smaller += Number(list[i] < value);
    counts.noLarger += Number(list[i] <= value);
  }
  return counts;
}

/** The k-th smallest has fewer than k items below it, and at least k no larger. One pass. */
export function checkSelection(list: ArrayLike<Item>, k: number, value: Item): Fault | undefined {
  return checkRank(countAround(list, value), k);
}

export function checkRank({ smaller, noLarger }: Counts, k: number): Fault | undefined {
  if (smaller === noLarger) return fault('not in the list', 'That value is not in the list.');
  // Saying "too high" or "too low" would turn a few attempts into a binary search.
  return smaller < k && k <= noLarger
    ? undefined
    : fault('wrong rank', `That value is in the list, but not at rank ${k}.`);
}

/** `sorted` ascends, and has the same items as `list`, as often. */
export function checkSorted(list: readonly Item[], sorted: readonly Item[]): Fault | undefined {
  if (sorted.some((item, i) => i > 0 && sorted[i - 1] > item)) return fault('out of order', 'The items do not ascend.');
  const surplus = new Map<Item, number>();
  for (const item of list) surplus.set(item, (surplus.get(item) ?? 0) + 1);
  for (const item of sorted) surplus.set(item, (surplus.get(item) ?? 0) - 1);
  return [...surplus.values()].some((count) => count !== 0)
    ? fault('other items', 'These are not the items of the list.')
    : undefined;
}
