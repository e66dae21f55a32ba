import { describe, expect, it } from 'vitest';
import { GENERATORS, randomFrom } from '../../src/algorithms/experiments/generators.js';
import { pivotExperiment, quicksortExperiment, selectExperiment } from '../../src/algorithms/experiments/las-vegas.js';
import {
  type Estimate,
  estimateMean,
  estimateRate,
  type Measurement,
} from '../../src/algorithms/experiments/measurement.js';
import {
  freivaldsExperiment,
  identityExperiment,
  majorityError,
  majorityExperiment,
  primalityExperiment,
} from '../../src/algorithms/experiments/monte-carlo.js';
import type { Random } from '../../src/algorithms/random.js';
import { PIVOT_RULES } from '../../src/algorithms/selection/partition.js';
import { trialFactors } from './reference.js';

const on =
  (n: bigint, test: 'fermat' | 'solovay-strassen' | 'miller-rabin') =>
  (trials: number, random: Random): Measurement =>
    primalityExperiment({ n, factors: trialFactors(n), test }, trials, random);

/** Each with its predicted headline. */
const EXPERIMENTS: [string, number, (trials: number, random: Random) => Measurement][] = [
  ['fermat', 1792 / 2464, on(2465n, 'fermat')],
  ['solovay-strassen', 896 / 2464, on(2465n, 'solovay-strassen')],
  ['miller-rabin', 162 / 702, on(703n, 'miller-rabin')],
  ['freivalds', 1 / 2, freivaldsExperiment],
  ['identity', 5 / 20, identityExperiment],
  ['majority', 51 / 243, (trials, random) => majorityExperiment(5, trials, random)],
  ['quicksort', 24.4373, (trials, random) => quicksortExperiment({ size: 10, rule: 'random', trials, random })],
  ['select', 8 / 3, (trials, random) => selectExperiment({ size: 3, rule: 'random', trials, random })],
  ['pivot', 12, (trials, random) => pivotExperiment({ size: 25, trials, random })],
];

function estimates({ headline, series }: Measurement): Estimate[] {
  return [headline, ...series.flatMap(({ points }) => points)];
}

/** Twice the 95% interval is about four standard errors, which dozens of points can all be asked to meet. */
function isFar({ observed, low, high, predicted }: Estimate): boolean {
  return Math.abs(observed - predicted) > high - low + 1e-9;
}

describe.each(EXPERIMENTS)('the %s experiment', (name, predicted, run) => {
  it.each(['system', 'mersenne-twister'] as const)(
    'sees what the theory predicts with the %s generator',
    (generator) => {
      const measurement = run(2000, randomFrom(generator, name));
      expect(measurement.headline.predicted).toBeCloseTo(predicted, 3);
      expect(estimates(measurement).filter(isFar)).toEqual([]);
    },
  );

  it.each(GENERATORS)('gives sound intervals from one trial or many with the %s generator', (generator) => {
    const all = [1, 200].flatMap((trials) => estimates(run(trials, randomFrom(generator, name))));
    expect(all.filter(({ low, observed, high }) => !(low <= observed && observed <= high))).toEqual([]);
  });
});

describe.each(PIVOT_RULES)('the cost of the %s pivot', (rule) => {
  it.each([quicksortExperiment, selectExperiment])('is near its prediction (%#)', (run) => {
    const { headline } = run({ size: 60, rule, trials: 300, random: randomFrom('system', rule) });
    // The median of medians is set against perfect halving, which it only approaches.
    expect(Math.abs(headline.observed / headline.predicted - 1)).toBeLessThan(
      rule === 'median-of-medians' ? 0.15 : 0.06,
    );
  });
});

it('shows the lcg going wrong', () => {
  expect(estimates(freivaldsExperiment(5000, randomFrom('lcg', 'poor'))).some(isFar)).toBe(true);
});

it('computes the binomial tail, also where its first terms underflow', () => {
  expect(majorityError(1)).toBeCloseTo(1 / 3, 12);
  expect(majorityError(3)).toBeCloseTo(7 / 27, 12);
  let [term, tail] = [1n, 0n];
  for (let right = 0n; right <= 500n; right++)
    [tail, term] = [tail + term, (term * 2n * (1001n - right)) / (right + 1n)];
  expect((majorityError(1001) * 1e60) / Number((tail * 10n ** 60n) / 3n ** 1001n)).toBeCloseTo(1, 8);
});

it('computes the standard intervals', () => {
  expect(estimateRate(50, 100, 0.5)).toMatchObject({ low: expect.closeTo(0.4038, 3), high: expect.closeTo(0.5962, 3) });
  expect(estimateRate(0, 100, 0)).toMatchObject({ low: 0, high: expect.closeTo(0.037, 3) });
  expect(estimateMean([1, 3], 2)).toMatchObject({ observed: 2, high: expect.closeTo(3.96, 9) });
});
