import { ascending } from '../arithmetic/integers.js';
import type { Random } from '../random.js';

export const PIVOT_RULES = ['random', 'first', 'last', 'median-of-three', 'median-of-medians'] as const;
export type PivotRule = (typeof PIVOT_RULES)[number];

export const PARTITION_RULES = ['stable', 'front', 'lomuto'] as const;
export type PartitionRule = (typeof PARTITION_RULES)[number];

/** One list holds numbers or bigints, never both. */
export type Item = number | bigint;

/** Only the stable rule gathers the pivot's copies. The others leave them in a part. */
export interface Parts {
  pivot: Item;
  smaller: Item[];
  equal: number;
  larger: Item[];
}

const PARTITIONS: Record<PartitionRule, (items: readonly Item[], at: number) => Parts> = {
  /** Three ways, keeping the order within each part. */
  stable(items, at) {
    const parts: Parts = { pivot: items[at], smaller: [], equal: 0, larger: [] };
    for (const item of items) {
      if (item < parts.pivot) parts.smaller.push(item);
      else if (item > parts.pivot) parts.larger.push(item);
      else parts.equal++;
    }
    return parts;
  },

  /** The pivot waits at the front. Its copies go with the larger items. */
  front(list, at) {
    const items = [...list];
    swap(items, at, 0);
    let lastSmaller = 0;
    for (let j = 1; j < items.length; j++) if (items[j] < items[0]) swap(items, ++lastSmaller, j);
    swap(items, 0, lastSmaller);
    return partsAround(items, lastSmaller);
  },

  /** As in CLRS, the pivot waits at the end. Its copies go with the smaller items. */
  lomuto(list, at) {
    const [items, end] = [[...list], list.length - 1];
    swap(items, at, end);
    let firstLarger = 0;
    for (let j = 0; j < end; j++) if (items[j] <= items[end]) swap(items, firstLarger++, j);
    swap(items, firstLarger, end);
    return partsAround(items, firstLarger);
  },
};

function swap(items: Item[], i: number, j: number): void {
  const item = items[i];
  items[i] = items[j];
  items[j] = item;
}

function partsAround(items: Item[], at: number): Parts {
  return { pivot: items[at], smaller: items.slice(0, at), equal: 1, larger: items.slice(at + 1) };
}

/** Partitions lists as on a blackboard, and counts the comparisons. */
export class Partitioner {
  /** s−1 for each partition of s items. */
  comparisons = 0;
  /** Spent on choosing pivots. */
  pivotComparisons = 0;

  constructor(
    private readonly rule: PivotRule,
    private readonly random: Random,
    /** Told the count after each partition. It may throw, to end a run that has gone quadratic. */
    private readonly onComparisons?: (count: number) => void,
    private readonly partition: PartitionRule = 'stable',
  ) {}

  /** Around the item at place `at`, which by default the pivot rule chooses. */
  split(items: readonly Item[], at = this.placeOfPivot(items)): Parts {
    const parts = PARTITIONS[this.partition](items, at);
    this.comparisons += items.length - 1;
    this.onComparisons?.(this.comparisons);
    return parts;
  }

  /** The k-th smallest, from 1: keeps only the part that holds it. */
  select(list: readonly Item[], rank: number, onSplit?: (parts: Parts, k: number) => void): Item {
    for (let items = list, k = rank; ; ) {
      const parts = this.split(items);
      onSplit?.(parts, k);
      const upToPivot = parts.smaller.length + parts.equal;
      if (k <= parts.smaller.length) items = parts.smaller;
      else if (k <= upToPivot) return parts.pivot;
      else [items, k] = [parts.larger, k - upToPivot];
    }
  }

  placeOfPivot(items: readonly Item[]): number {
    if (this.rule === 'random') return this.random.below(items.length);
    if (this.rule === 'first') return 0;
    if (this.rule === 'last') return items.length - 1;
    if (this.rule === 'median-of-medians') return items.indexOf(this.medianOfMedians(items));
    // An even count has two middles: this takes the earlier, so of two items the pivot is the first.
    if (items.length < 3) return 0;
    const places = [0, (items.length - 1) >> 1, items.length - 1];
    const three = places.map((at) => items[at]);
    return places[three.indexOf(this.medianOfFew([...three]))];
  }

  private medianOfMedians(items: readonly Item[]): Item {
    if (items.length <= 5) return this.medianOfFew([...items]);
    const medians: Item[] = [];
    for (let at = 0; at < items.length; at += 5) medians.push(this.medianOfFew(items.slice(at, at + 5)));
    const inner = new Partitioner(this.rule, this.random);
    const pivot = inner.select(medians, Math.ceil(medians.length / 2));
    this.pivotComparisons += inner.comparisons + inner.pivotComparisons;
    return pivot;
  }

  /** By insertion sort, in place. */
  private medianOfFew(few: Item[]): Item {
    for (let i = 1; i < few.length; i++) {
      for (let j = i; j > 0; j--) {
        this.pivotComparisons++;
        if (ascending(few[j - 1], few[j]) <= 0) break;
        swap(few, j - 1, j);
      }
    }
    return few[(few.length - 1) >> 1];
  }
}
