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
    const sample = Float64Array.from({ length: sampleSize }, () => items[random.below(n)]).sort();
    const low = sample[Math.floor((k / n) * sampleSize - margin)] ?? Number.NEGATIVE_INFINITY;
    const high = sample[Math.ceil((k / n) * sampleSize + margin)] ?? Number.POSITIVE_INFINITY;
    let [below, kept] = [0, 0];
    // No branches: on a median they would be mispredicted half the time.
    for (let i = 0; i < n; i++) {
      const item = items[i];
      between[kept] = item;
      below += Number(item < low);
      kept += Number(item >= low) & Number(item <= high);
    }
    if (k > below && k <= below + kept) return between.subarray(0, kept).sort()[k - below - 1];
    if (items.some(Number.isNaN)) throw new RangeError('NaN has no rank.');
  }
}
