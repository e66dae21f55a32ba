// Algorithms that are always right, at a cost that varies: how much?
import { range } from '../arithmetic/integers.js';
import type { Random } from '../random.js';
import {
  expectedQuickselect,
  expectedQuicksort,
  medianOfThreeQuickselect,
  medianOfThreeQuicksort,
  pivotChance,
} from '../selection/expectations.js';
import { Partitioner, type PivotRule } from '../selection/partition.js';
import { quicksort } from '../selection/quicksort.js';
import { estimateMean, estimateRate, type Measurement, type Series, sizesUpTo } from './measurement.js';

export interface ListExperiment {
  size: number;
  rule: PivotRule;
  trials: number;
  random: Random;
}

/** Up to this many values each get a row of the table. More are put in groups. */
const MOST_ROWS = 25;
const GROUPS = 10;

/** Partition comparisons to sort a shuffled list. The median of medians is set against perfect halving, its ideal. */
export function quicksortExperiment(experiment: ListExperiment): Measurement {
  const { rule, random } = experiment;
  const halving = (n: number): number => (n < 2 ? 0 : n - 1 + halving((n - 1) >> 1) + halving(n >> 1));
  const predict = {
    random: expectedQuicksort,
    first: expectedQuicksort,
    last: expectedQuicksort,
    'median-of-three': medianOfThreeQuicksort,
    'median-of-medians': halving,
  };
  return costBySize(experiment, (list) => quicksort(list, rule, random).comparisons, predict[rule]);
}

/** Partition comparisons to select the median of a shuffled list. Halving, for the median of medians, costs 2n. */
export function selectExperiment(experiment: ListExperiment): Measurement {
  const { rule, random } = experiment;
  const median = (n: number): number => Math.ceil(n / 2);
  const cost = (list: number[]): number => {
    const partitioner = new Partitioner(rule, random);
    partitioner.select(list, median(list.length));
    return partitioner.comparisons;
  };
  const halving = (n: number): number => (n < 2 ? 0 : n - 1 + halving(n >> 1));
  const expected =
    rule === 'median-of-three'
      ? medianOfThreeQuickselect
      : rule === 'median-of-medians'
        ? halving
        : expectedQuickselect;
  return costBySize(experiment, cost, (n) => expected(n, median(n)));
}

function costBySize(
  { size, trials, random }: ListExperiment,
  cost: (list: number[]) => number,
  predict: (n: number) => number,
): Measurement {
  const points = sizesUpTo(size).map((x) => {
    const list = range(1, x);
    return {
      x,
      ...estimateMean(
        Array.from({ length: trials }, () => cost(random.shuffled(list))),
        predict(x),
      ),
    };
  });
  return { headline: points[points.length - 1], series: [{ name: 'comparisons', points }] };
}

/** Where each rule's pivot lands. The headline is the mean number of items left of a median-of-three pivot. */
export function pivotExperiment({ size, trials, random }: Omit<ListExperiment, 'rule'>): Measurement {
  const list = range(0, size - 1);
  const width = size <= MOST_ROWS ? 1 : Math.ceil(size / GROUPS);
  const measure = (rule: 'random' | 'median-of-three'): { landings: number[]; series: Series } => {
    const partitioner = new Partitioner(rule, random);
    const landings = Array.from({ length: trials }, () => {
      const items = random.shuffled(list);
      return items[partitioner.placeOfPivot(items)];
    });
    const points = list
      .filter((i) => i % width === 0)
      .map((start) => {
        const bin = list.slice(start, start + width);
        const hits = landings.filter((i) => i >= start && i < start + width).length;
        const chance = bin.reduce((sum, i) => sum + pivotChance(rule, size, i), 0);
        const ends: [number, number] = [start, start + bin.length - 1];
        return {
          x: (ends[0] + ends[1]) / 2,
          range: bin.length > 1 ? ends : undefined,
          ...estimateRate(hits, trials, chance),
        };
      });
    return { landings, series: { name: rule, points } };
  };
  const [uniform, ofThree] = [measure('random'), measure('median-of-three')];
  return { headline: estimateMean(ofThree.landings, (size - 1) / 2), series: [uniform.series, ofThree.series] };
}
