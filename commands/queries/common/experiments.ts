// The experiments that `/experiment` offers.
import { bitLength } from '../../../src/algorithms/arithmetic/integers.js';
import { hashExperiment } from '../../../src/algorithms/experiments/collisions.js';
import { LEAST_VERTICES, mincutExperiment } from '../../../src/algorithms/experiments/contraction.js';
import {
  pivotExperiment,
  quicksortExperiment,
  selectExperiment,
} from '../../../src/algorithms/experiments/las-vegas.js';
import { sizesUpTo } from '../../../src/algorithms/experiments/measurement.js';
import {
  freivaldsExperiment,
  IDENTITY_DEGREE,
  IDENTITY_POINTS,
  identityExperiment,
  LEHMER_EXAMPLES,
  lehmerExperiment,
  majorityExperiment,
  primalityExperiment,
  votesPlotted,
} from '../../../src/algorithms/experiments/monte-carlo.js';
import type { Random } from '../../../src/algorithms/random.js';
import type { PivotRule } from '../../../src/algorithms/selection/partition.js';
import type { Tools } from '../../../src/chat/command.js';
import { WITNESS_TESTS } from '../../../src/problems/kind.js';
import { badInput } from '../../../src/refusal.js';
import type { Findings } from '../../../src/reply/explain/experiment.js';
import { TEST_NAMES } from '../../../src/reply/explain/round.js';
import { brief } from '../../../src/reply/phrases.js';
import { factorInTime } from './search-limits.js';

export const TESTS = [...WITNESS_TESTS, 'lehmer'] as const;

export interface Settings {
  n?: bigint;
  test?: (typeof TESTS)[number];
  size?: number;
  pivot?: PivotRule;
  votes?: number;
}

/** An experiment with its settings filled in. */
export interface Prepared {
  /** The work of a trial, in list items sorted. */
  cost: number;
  /** The numbers whose theory the reply works out, typed or not. */
  shows?: (number | bigint)[];
  conduct(trials: number, random: Random, tools: Tools): Findings;
}

interface Experiment {
  takes: (keyof Settings)[];
  prepare(settings: Settings): Prepared;
}

const SIZE = 100;
const SURVIVAL = { x: 'rounds', y: 'share that survive', logarithmic: true };
const COST = { x: 'size', y: 'comparisons' };
const MONTE_CARLO = 'Monte Carlo: always fast, sometimes wrong.';

function lasVegas(rule: PivotRule): string {
  const theory =
    rule === 'median-of-medians'
      ? 'the cost of perfect halving, which this rule only approaches'
      : 'the exact expectation on a shuffled list';
  return `Las Vegas: always right, at a cost that varies. The theory is ${theory}.`;
}

function lehmer(n: bigint, cost: number): Prepared {
  return {
    cost: cost + 16,
    shows: Object.values(LEHMER_EXAMPLES).map((example) => example.n),
    conduct(trials, random, tools) {
      const measurement = lehmerExperiment({ n, factors: factorInTime(n, tools).factors }, trials, random);
      const isSafe = measurement.headline.predicted === 0;
      return {
        measurement,
        axes: { ...SURVIVAL, y: 'share wrong' },
        quantity: `How often one round of Lehmer’s test is wrong about ${brief(n)}`,
        theory: `The test says prime if every a^((n-1)/2) is ±1, and at least one is -1. So it errs on both sides: a composite may give ±1, and a prime gives only +1 for k rounds with probability 2^-k.${isSafe ? ` It never calls ${brief(n)} prime, so another composite shows that side.` : ''}`,
      };
    },
  };
}

export const EXPERIMENTS = {
  primality: {
    takes: ['n', 'test'],
    prepare({ n = 1729n, test = 'miller-rabin' }) {
      if (n < 3n || n % 2n === 0n) throw badInput('n must be odd, and at least 3.');
      const cost = 1 + bitLength(n) + (bitLength(n) / 95) ** 3;
      if (test === 'lehmer') return lehmer(n, cost);
      return {
        cost,
        conduct: (trials, random, tools) => ({
          measurement: primalityExperiment({ n, factors: factorInTime(n, tools).factors, test }, trials, random),
          axes: SURVIVAL,
          quantity: `How often ${brief(n)} survives one ${TEST_NAMES[test]} round`,
          theory: 'The theory is the exact share of bases in 1…n-1 that it passes, raised to the number of rounds.',
        }),
      };
    },
  },
  quicksort: {
    takes: ['size', 'pivot'],
    prepare: ({ size = SIZE, pivot: rule = 'random' }) => ({
      cost: size,
      shows: sizesUpTo(size),
      conduct: (trials, random) => ({
        measurement: quicksortExperiment({ size, rule, trials, random }),
        axes: COST,
        quantity: `Comparisons to sort ${size} items, pivot ${rule}`,
        theory: lasVegas(rule),
      }),
    }),
  },
  select: {
    takes: ['size', 'pivot'],
    prepare: ({ size = SIZE, pivot: rule = 'random' }) => ({
      cost: size / 4,
      shows: sizesUpTo(size),
      conduct: (trials, random) => ({
        measurement: selectExperiment({ size, rule, trials, random }),
        axes: COST,
        quantity: `Comparisons to select the median of ${size} items, pivot ${rule}`,
        theory: lasVegas(rule),
      }),
    }),
  },
  pivot: {
    takes: ['size'],
    prepare: ({ size = SIZE }) => ({
      cost: size / 4,
      shows: [size],
      conduct: (trials, random) => ({
        measurement: pivotExperiment({ size, trials, random }),
        axes: { x: 'items on the left', y: 'share of trials' },
        quantity: `Items left of a median-of-three pivot, among ${size}`,
        theory:
          'A random pivot lands anywhere alike. The median of three leaves i items on its left with probability 6i(n-i-1)/(n(n-1)(n-2)).',
      }),
    }),
  },
  freivalds: {
    takes: [],
    prepare: () => ({
      cost: 1,
      conduct: (trials, random) => ({
        measurement: freivaldsExperiment(trials, random),
        axes: SURVIVAL,
        quantity: 'How often one round misses a wrong product',
        theory: `${MONTE_CARLO} One entry of C is wrong, the worst case: half of all 0/1 vectors miss it.`,
      }),
    }),
  },
  identity: {
    takes: [],
    prepare: () => ({
      cost: 1,
      conduct: (trials, random) => ({
        measurement: identityExperiment(trials, random),
        axes: SURVIVAL,
        quantity: 'How often one round misses a non-zero polynomial',
        theory: `${MONTE_CARLO} The polynomial has degree d = ${IDENTITY_DEGREE}, and all its roots among the |S| = ${IDENTITY_POINTS} points, so it meets the bound d/|S|.`,
      }),
    }),
  },
  majority: {
    takes: ['votes'],
    prepare({ votes = 15 }) {
      if (votes % 2 === 0) throw badInput('Use an odd number of votes, so that there is no tie.');
      return {
        cost: votes / 20,
        shows: votesPlotted(votes),
        conduct: (trials, random) => ({
          measurement: majorityExperiment(votes, trials, random),
          axes: { x: 'votes', y: 'share wrong' },
          quantity: `How often a majority of ${votes} is wrong`,
          theory: 'Each vote is right with probability 2/3. The theory is the binomial tail.',
        }),
      };
    },
  },
  mincut: {
    takes: ['size'],
    prepare({ size = 20 }) {
      if (size < LEAST_VERTICES) throw badInput(`For mincut, the size must be at least ${LEAST_VERTICES}.`);
      return {
        cost: 20 + size ** 2 / 4,
        shows: sizesUpTo(size, LEAST_VERTICES),
        conduct: (trials, random) => ({
          measurement: mincutExperiment(size, trials, random),
          axes: { x: 'vertices', y: 'share of runs that succeed', logarithmic: true },
          quantity: `How often one run of Karger’s algorithm finds the minimum cut, on ${size} vertices`,
          theory: `${MONTE_CARLO} The graph is two cliques, joined by its only minimum cut. The bound 2/(n(n-1)) holds on every graph, and a cycle shows that it cannot be improved.`,
          isBound: true,
        }),
      };
    },
  },
  hash: {
    takes: ['size'],
    prepare: ({ size = SIZE }) => ({
      cost: size,
      shows: sizesUpTo(size),
      conduct: (trials, random) => ({
        measurement: hashExperiment(size, trials, random),
        axes: { x: 'keys', y: 'colliding pairs' },
        quantity: `Colliding pairs when ${size} keys go into ${size} buckets`,
        theory:
          'The keys are the cubes 1, 8, 27, …, and each trial draws a new h(x) = ((ax + b) mod p) mod m. Each of the n(n-1)/2 pairs collides with probability just under 1/m, so with m = n the theory is (n-1)/2.',
      }),
    }),
  },
} satisfies Record<string, Experiment>;
