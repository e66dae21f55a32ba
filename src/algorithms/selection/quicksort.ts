import type { Random } from '../random.js';
import { type Item, Partitioner, type PartitionRule, type PivotRule } from './partition.js';

/** One call in the recursion tree. */
export interface SortCall {
  /** The index of the calling node; the root has none. */
  parent?: number;
  depth: number;
  pivot: Item;
  size: number;
  /** The call's items, if they are few enough to read. */
  items?: readonly Item[];
}

export interface Sorting {
  sorted: Item[];
  comparisons: number;
  pivotComparisons: number;
  /** In the order made. Of a long list's calls, only the top levels are kept. */
  calls: SortCall[];
  depth: number;
}

const WHOLE_TREE_ITEMS = 40;
const TOP_LEVELS = 4;

/** Always right. A random pivot expects 2(n+1)Hₙ − 4n comparisons on distinct items; a fixed rule can take n²/2. */
export function quicksort(
  list: readonly Item[],
  rule: PivotRule,
  random: Random,
  onComparisons?: (count: number) => void,
  partition: PartitionRule = 'stable',
): Sorting {
  const partitioner = new Partitioner(rule, random, onComparisons, partition);
  const sorted = new Array<Item>(list.length);
  const calls: SortCall[] = [];
  let deepest = 0;
  const pending: { items: readonly Item[]; offset: number; depth: number; parent?: number }[] = [
    { items: list, offset: 0, depth: 1 },
  ];
  for (let call = pending.pop(); call; call = pending.pop()) {
    const { items, offset, depth, parent } = call;
    if (items.length === 0) continue;
    const { pivot, smaller, equal, larger } = partitioner.split(items);
    const afterPivot = offset + smaller.length + equal;
    sorted.fill(pivot, afterPivot - equal, afterPivot);
    deepest = Math.max(deepest, depth);
    if (list.length <= WHOLE_TREE_ITEMS || depth <= TOP_LEVELS) {
      calls.push({
        parent,
        depth,
        pivot,
        size: items.length,
        items: items.length <= WHOLE_TREE_ITEMS ? items : undefined,
      });
    }
    const below = { depth: depth + 1, parent: calls.length - 1 };
    pending.push({ items: larger, offset: afterPivot, ...below }, { items: smaller, offset, ...below });
  }
  const { comparisons, pivotComparisons } = partitioner;
  return { sorted, comparisons, pivotComparisons, calls, depth: deepest };
}
