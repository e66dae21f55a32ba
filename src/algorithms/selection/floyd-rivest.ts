import type { Random } from '../random.js';

const SORTED_BELOW = 2000;

/**
 * Floyd and Rivest's selection: two pivots from a random sample bracket the k-th smallest, and one pass keeps the few
 * items between them. Las Vegas: linear expected time, and a bracket that misses is drawn again.
 */
export function floydRivest(items: Float64Array, k: number, random: Random): number {
  if (!Number.isInteger(k) || k < 1 || k > items.length) throw new RangeError('k must be between 1 and the length.');
  const n = items.length;
  if (n < SORTED_BELOW) return items.toSorted()[k - 1];
  const sampleSize = Math.ceil(n ** (2 / 3));
  const margin = 2 * Math.sqrt(sampleSize);
  const between = new Float64Array(n);
  for (;;) {
    const sample = new Float64Array(sampleSize).map(() => items[random.below(n)]).sort();
    const low = sample[Math.floor((k / n) * sampleSize - margin)] ?? Number.NEGATIVE_INFINITY;
    const high = sample[Math.ceil((k / n) * sampleSize + margin)] ?? Number.POSITIVE_INFINITY;
    const { below, kept } = keepBetween(items, low, high, between);
    if (k > below && k <= below + kept) {
      const rest = between.subarray(0, kept);
      // Where items repeat, a bracket may keep them all.
      return kept < n / 2 ? floydRivest(rest, k - below, random) : rest.sort()[k - below - 1];
    }
    if (items.some(Number.isNaN)) throw new RangeError('NaN has no rank.');
  }
}

/** Copies the items from `low` to `high` into `between`. No branches: on a median half would be mispredicted. */
function keepBetween(
  items: Float64Array,
  low: number,
  high: number,
  between: Float64Array,
): { below: number; kept: number } {
  const counts = { below: 0, kept: 0 };
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    between[counts.kept] = item;
    counts.below += Number(item < low);
    counts.kept += Number(item >= low) & Number(item <= high);
  }
  return counts;
}
