import type { Random } from '../random.js';
import { type Item, Partitioner, type PartitionRule, type PivotRule } from './partition.js';

export interface SelectStep {
  k: number;
  pivot: Item;
  counts: { smaller: number; equal: number; larger: number };
  /** The parts themselves, once they are short enough to read. */
  parts?: { smaller: Item[]; larger: Item[] };
}

export interface Selection {
  value: Item;
  steps: SelectStep[];
  comparisons: number;
  pivotComparisons: number;
}

const READABLE_ITEMS = 40;

/**
 * The k-th smallest item, from 1. Always right. A random pivot expects under 4n comparisons, the median of medians is
 * linear in the worst case, and the other rules can be made quadratic. Those bounds need the stable partition if items repeat.
 */
export function quickselect(
  list: readonly Item[],
  k: number,
  rule: PivotRule,
  random: Random,
  onComparisons?: (count: number) => void,
  partition: PartitionRule = 'stable',
): Selection {
  if (!Number.isInteger(k) || k < 1 || k > list.length) throw new RangeError('k must be between 1 and the length.');
  const partitioner = new Partitioner(rule, random, onComparisons, partition);
  const steps: SelectStep[] = [];
  const value = partitioner.select(list, k, ({ pivot, smaller, equal, larger }, rank) => {
    const parts = smaller.length + larger.length <= READABLE_ITEMS ? { smaller, larger } : undefined;
    steps.push({ k: rank, pivot, counts: { smaller: smaller.length, equal, larger: larger.length }, parts });
  });
  return { value, steps, comparisons: partitioner.comparisons, pivotComparisons: partitioner.pivotComparisons };
}
