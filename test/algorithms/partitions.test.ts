import { describe, expect, it } from 'vitest';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { PARTITION_RULES, PIVOT_RULES } from '../../src/algorithms/selection/partition.js';
import { quickselect } from '../../src/algorithms/selection/quickselect.js';
import { quicksort } from '../../src/algorithms/selection/quicksort.js';
import { deal, grade, solve, state } from '../../src/problems/exercise.js';
import { DEFAULT_SETTINGS, FIXED_PIVOTS, settingsWith } from '../../src/problems/kind.js';

const random = seededRandom('partitions');
const LISTS = range(1, 60).map((i) => range(1, 1 + (i % 17)).map(() => random.below(i % 2 ? 6 : 1000)));

/** In place, on one array, as the textbooks print them. */
function textbookCount(list, pivot, partition, low = 0, high = list.length - 1) {
  if (low >= high) return 0;
  const swap = (i, j) => list.splice(i, 1, ...list.splice(j, 1, list[i]));
  let at = low;
  swap(pivot === 'first' ? low : high, partition === 'front' ? low : high);
  if (partition === 'front') for (let j = low + 1; j <= high; j++) list[j] < list[low] && swap(++at, j);
  else for (let j = low; j < high; j++) list[j] <= list[high] && swap(at++, j);
  swap(at, partition === 'front' ? low : high);
  return (
    high -
    low +
    textbookCount(list, pivot, partition, low, at - 1) +
    textbookCount(list, pivot, partition, at + 1, high)
  );
}

describe.each(PARTITION_RULES)('the %s partition', (partition) => {
  it.each(PIVOT_RULES)('sorts and selects with the pivot rule %s', (pivot) => {
    for (const list of LISTS) {
      const [sorted, k] = [list.toSorted((a, b) => a - b), random.between(1, list.length)];
      const sorting = quicksort(list, pivot, random, undefined, partition);
      expect(sorting.sorted).toEqual(sorted);
      expect(quickselect(list, k, pivot, random, undefined, partition).value).toBe(sorted[k - 1]);
      if (partition !== 'stable' && (pivot === 'first' || pivot === 'last'))
        expect(sorting.comparisons).toBe(textbookCount([...list], pivot, partition));
    }
  });

  it.each(FIXED_PIVOTS)('is named, dealt and graded in problems with the pivot rule %s', (pivot) => {
    const settings = settingsWith({ pivot, partition });
    for (const kind of ['quicksort', 'quickselect']) {
      const dealt = ['easy', 'medium', 'hard'].map(
        (difficulty) => deal({ kind, settings, difficulty }, random).exercise,
      );
      for (const exercise of [...dealt, { kind, settings, given: { list: '3, 1, 3, 2, 3, 5, 2', k: '5' } }]) {
        const { answer, spoiled } = solve(exercise);
        expect([grade(exercise, answer).credit, grade(exercise, spoiled).credit < 1]).toEqual([1, true]);
        expect(JSON.stringify(state(exercise).blocks)).toContain(`partition rule is ${partition}`);
      }
    }
  });
});

it('stores the stable partition as the settings that never named one', () => {
  expect(settingsWith({ partition: 'stable' })).toStrictEqual(DEFAULT_SETTINGS);
  expect(DEFAULT_SETTINGS).not.toHaveProperty('partition');
});
