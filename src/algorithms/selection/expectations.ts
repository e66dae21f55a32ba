import type { PivotRule } from './partition.js';

function harmonic(n: number): number {
  let sum = 0;
  for (let i = n; i >= 1; i--) sum += 1 / i;
  return sum;
}

/** Comparisons that random quicksort expects on n distinct items: 2(n+1)Hₙ − 4n. */
export function expectedQuicksort(n: number): number {
  return 2 * (n + 1) * harmonic(n) - 4 * n;
}

/** Comparisons that random quickselect expects for the k-th of n distinct items (Knuth). */
export function expectedQuickselect(n: number, k: number): number {
  return 2 * ((n + 1) * harmonic(n) - (n + 3 - k) * harmonic(n + 1 - k) - (k + 2) * harmonic(k) + n + 3);
}

/** The chance that the pivot leaves i of n distinct items, in random order, on its left. */
export function pivotChance(rule: Exclude<PivotRule, 'median-of-medians'>, n: number, i: number): number {
  return rule === 'median-of-three' && n >= 3 ? (6 * i * (n - i - 1)) / (n * (n - 1) * (n - 2)) : 1 / n;
}

/** Partition comparisons that quicksort expects with a median-of-three pivot, from its recurrence. O(n²). */
export function medianOfThreeQuicksort(n: number): number {
  const cost = new Float64Array(n + 1);
  for (let size = 2; size <= n; size++) {
    cost[size] = size - 1;
    for (let i = 0; i < size; i++) cost[size] += 2 * pivotChance('median-of-three', size, i) * cost[i];
  }
  return cost[n];
}

/** The same for selecting the k-th. Entry [a][b] is the cost with a items below the target and b above. O(n³). */
export function medianOfThreeQuickselect(n: number, k: number): number {
  const cost = Array.from({ length: k }, () => new Float64Array(n - k + 1));
  for (let a = 0; a < k; a++) {
    for (let b = 0; b <= n - k; b++) {
      const size = a + b + 1;
      let expected = size - 1;
      for (let i = 0; i < a; i++) expected += pivotChance('median-of-three', size, i) * cost[a - i - 1][b];
      for (let i = 0; i < b; i++) expected += pivotChance('median-of-three', size, i) * cost[a][b - i - 1];
      cost[a][b] = expected;
    }
  }
  return cost[k - 1][n - k];
}
