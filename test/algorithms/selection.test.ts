import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ascending, range } from '../../src/algorithms/arithmetic/integers.js';
import { Random, seededRandom } from '../../src/algorithms/random.js';
import {
  expectedQuickselect,
  expectedQuicksort,
  medianOfThreeQuickselect,
  medianOfThreeQuicksort,
  pivotChance,
} from '../../src/algorithms/selection/expectations.js';
import { floydRivest } from '../../src/algorithms/selection/floyd-rivest.js';
import { type Item, Partitioner, PIVOT_RULES } from '../../src/algorithms/selection/partition.js';
import { quickselect } from '../../src/algorithms/selection/quickselect.js';
import { quicksort } from '../../src/algorithms/selection/quicksort.js';

/** For the rules that draw nothing. */
const NO_RANDOM = new Random(() => {
  throw new Error('This rule must not be random.');
});

function permutations(n: number): number[][] {
  return n === 0
    ? [[]]
    : permutations(n - 1).flatMap((order) => range(0, n - 1).map((at) => order.toSpliced(at, 0, n)));
}

describe.each(PIVOT_RULES)('with the %s pivot', (rule) => {
  it('selects and sorts lists full of duplicates, without changing them', () => {
    const random = seededRandom(rule);
    const lists = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 1, maxLength: 70, size: 'max' });
    fc.assert(
      fc.property(lists, (list) => {
        const sorted = Object.freeze(list).toSorted(ascending);
        expect(quicksort(list, rule, random).sorted).toEqual(sorted);
        expect(list.map((_, i) => quickselect(list, i + 1, rule, random).value)).toEqual(sorted);
      }),
      { seed: 1 },
    );
  });

  it('tells 2^53 + 1 from 2^53', () => {
    const list = [2n ** 53n + 1n, 2n ** 53n];
    expect(quickselect(list, 2, rule, seededRandom(rule)).value).toBe(list[0]);
    expect(quicksort(list, rule, seededRandom(rule)).sorted).toEqual(list.toReversed());
  });

  it('settles equal items in one partition, and an empty list in none', () => {
    expect(quicksort(new Array(500).fill(7), rule, seededRandom(rule)).comparisons).toBe(499);
    expect(quicksort([], rule, seededRandom(rule))).toMatchObject({ sorted: [], comparisons: 0, depth: 0 });
  });
});

describe('the working', () => {
  it('shows each pivot, the parts in their order, and the new k', () => {
    expect(quickselect([3, 9, 1, 3, 7, 2, 8], 5, 'first', NO_RANDOM)).toMatchObject({
      value: 7,
      comparisons: 6 + 2 + 1,
      steps: [
        { k: 5, pivot: 3, counts: { equal: 2 }, parts: { smaller: [1, 2], larger: [9, 7, 8] } },
        { k: 1, pivot: 9, parts: { smaller: [7, 8], larger: [] } },
        { k: 1, pivot: 7, parts: { smaller: [], larger: [8] } },
      ],
    });
  });

  it("records quicksort's recursion tree", () => {
    const { calls } = quicksort([3, 1, 4, 2, 5], 'first', NO_RANDOM);
    expect(calls.map(({ pivot, parent }) => [pivot, parent])).toEqual([
      [3, undefined],
      [1, 0],
      [2, 1],
      [4, 0],
      [5, 3],
    ]);
  });

  it('is quadratic for the first pivot on a sorted list, and linear for the median of medians', () => {
    const list = range(1, 2000);
    expect(quicksort(list, 'first', NO_RANDOM)).toMatchObject({ comparisons: (2000 * 1999) / 2, depth: 2000 });
    const { comparisons, pivotComparisons } = quickselect(list, 1000, 'median-of-medians', NO_RANDOM);
    expect(comparisons + pivotComparisons).toBeLessThan(10 * 2000);
  });

  it.each([0, 4, 1.5])('refuses k = %d among three items', (k) => {
    expect(() => quickselect([1, 2, 3], k, 'first', NO_RANDOM)).toThrow(RangeError);
    expect(() => floydRivest(Float64Array.of(1, 2, 3), k, NO_RANDOM)).toThrow(RangeError);
  });
});

describe('Floyd–Rivest', () => {
  it.each([1, 2, 10, 2 ** 30])('agrees with sorting on lists drawn from %i values', (values) => {
    const random = seededRandom(`${values}`);
    for (const n of [1, 1999, 2000, 20_000]) {
      const items = Float64Array.from({ length: n }, () => random.below(values) - 0.5);
      const [before, sorted] = [items.slice(), items.toSorted()];
      const ranks = [1, Math.ceil(n / 2), n, ...range(1, 10).map(() => random.between(1, n))];
      expect(ranks.map((k) => floydRivest(items, k, random))).toEqual(ranks.map((k) => sorted[k - 1]));
      expect(items.every((item, i) => item === before[i])).toBe(true);
    }
  });

  it('draws again when its bracket misses', () => {
    const fair = seededRandom('miss');
    let drawn = 0;
    const unluckyAtFirst = new Random(() => (drawn++ < 1000 ? 0 : fair.word()));
    expect(floydRivest(Float64Array.from(range(1, 5000)), 2500, unluckyAtFirst)).toBe(2500);
  });

  it('refuses NaN, which no bracket can hold', () => {
    expect(() => floydRivest(new Float64Array(3000).fill(Number.NaN), 1, seededRandom('nan'))).toThrow(RangeError);
  });
});

// Over all orders of a list, the first item is a random pivot, so these averages are the exact expectations.
describe('expectations', () => {
  const n = 7;
  const orders = permutations(n);
  const mean = (measure: (order: number[]) => number): number =>
    orders.reduce((sum, order) => sum + measure(order), 0) / orders.length;

  it("match the lectures' figures and bound", () => {
    expect([10, 100].map((size) => expectedQuicksort(size).toFixed(2))).toEqual(['24.44', '647.85']);
    const bound = (size: number): number => range(1, size).reduce((sum, i) => sum + (2 * size) / i, 0);
    expect(range(1, 200).filter((size) => expectedQuicksort(size) >= bound(size))).toEqual([]);
  });

  it.each([
    ['first', expectedQuicksort, expectedQuickselect],
    ['median-of-three', medianOfThreeQuicksort, medianOfThreeQuickselect],
  ] as const)('are the mean cost of the %s pivot over all orders', (rule, toSort, toSelect) => {
    expect(mean((order) => quicksort(order, rule, NO_RANDOM).comparisons)).toBeCloseTo(toSort(n), 9);
    for (const k of range(1, n)) {
      expect(mean((order) => quickselect(order, k, rule, NO_RANDOM).comparisons)).toBeCloseTo(toSelect(n, k), 9);
    }
  });

  it('give where a median of three lands, with mean (n−1)/2', () => {
    const onLeft = (order: number[]): number =>
      order[new Partitioner('median-of-three', NO_RANDOM).placeOfPivot(order)] - 1;
    for (const i of range(0, n - 1)) {
      const chance = (6 * i * (n - i - 1)) / (n * (n - 1) * (n - 2));
      expect(mean((order) => Number(onLeft(order) === i))).toBeCloseTo(chance, 9);
      expect(pivotChance('median-of-three', n, i)).toBeCloseTo(chance, 9);
    }
    expect(mean(onLeft)).toBe((n - 1) / 2);
  });

  it.each([
    [1, 2],
    [2, 5],
    [1, 7],
  ])('have quicksort compare ranks %i and %i with probability 2/(j−i+1)', (i, j) => {
    const compared = (order: number[]): boolean =>
      quicksort(order, 'first', NO_RANDOM).calls.some(
        ({ pivot, items }) => [i, j].every((x: Item) => items?.includes(x)) && (pivot === i || pivot === j),
      );
    expect(mean((order) => Number(compared(order)))).toBeCloseTo(2 / (j - i + 1), 9);
  });
});
