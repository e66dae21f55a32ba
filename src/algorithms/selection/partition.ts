import { ascending } from '../arithmetic/integers.js';
import type { Random } from '../random.js';

export const PIVOT_RULES = ['random', 'first', 'median-of-three', 'median-of-medians'] as const;
export type PivotRule = (typeof PIVOT_RULES)[number];

/** One list holds numbers or bigints, never both. */
export type Item = number | bigint;

export interface Parts {
  pivot: Item;
  smaller: Item[];
  equal: number;
  larger: Item[];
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
  ) {}

  /** Three ways, keeping the order within each part. */
  split(items: readonly Item[]): Parts {
    const parts: Parts = { pivot: this.choosePivot(items), smaller: [], equal: 0, larger: [] };
    for (const item of items) {
      if (item < parts.pivot) parts.smaller.push(item);
      else if (item > parts.pivot) parts.larger.push(item);
      else parts.equal++;
    }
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

  choosePivot(items: readonly Item[]): Item {
    if (this.rule === 'random') return this.random.pick(items);
    if (this.rule === 'first') return items[0];
    if (this.rule === 'median-of-three') {
      // An even count has two middles: this takes the earlier, so of two items the pivot is the first.
      return items.length < 3
        ? items[0]
        : this.medianOfFew([items[0], items[(items.length - 1) >> 1], items[items.length - 1]]);
    }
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
        [few[j - 1], few[j]] = [few[j], few[j - 1]];
      }
    }
    return few[(few.length - 1) >> 1];
  }
}
