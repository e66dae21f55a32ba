import { bitLength } from '../../src/algorithms/arithmetic/integers.js';
import { GENERATORS, randomFrom } from '../../src/algorithms/experiments/generators.js';
import { pivotExperiment, quicksortExperiment, selectExperiment } from '../../src/algorithms/experiments/las-vegas.js';
import {
  freivaldsExperiment,
  IDENTITY_DEGREE,
  IDENTITY_POINTS,
  identityExperiment,
  majorityExperiment,
  primalityExperiment,
} from '../../src/algorithms/experiments/monte-carlo.js';
import { Random } from '../../src/algorithms/random.js';
import { PIVOT_RULES } from '../../src/algorithms/selection/partition.js';
import { query, SEED, type Tools } from '../../src/chat/command.js';
import { choice, count, integer, optional, type Values } from '../../src/chat/options.js';
import { LIMITS } from '../../src/limits.js';
import { WITNESS_TESTS } from '../../src/problems/kind.js';
import { badInput, overLimit } from '../../src/refusal.js';
import { explainExperiment, type Findings } from '../../src/reply/explain/experiment.js';
import { TEST_NAMES } from '../../src/reply/explain/round.js';
import { brief, plural } from '../../src/reply/phrases.js';
import { factorInTime } from './common/search-limits.js';

const DEFAULTS = { size: 100, votes: 15 };
const SURVIVAL = { x: 'rounds', y: 'share that survive' };
const COST = { x: 'size', y: 'comparisons' };

const TAKES: Record<Values<typeof options>['name'], string[]> = {
  primality: ['n', 'test'],
  quicksort: ['size', 'pivot'],
  select: ['size', 'pivot'],
  pivot: ['size'],
  freivalds: [],
  identity: [],
  majority: ['votes'],
};

const options = {
  name: choice('Which experiment', ['primality', 'quicksort', 'select', 'pivot', 'freivalds', 'identity', 'majority']),
  trials: optional(count('How many trials', LIMITS.trials)),
  generator: optional(choice('The source of random bits; lcg is poor on purpose', GENERATORS)),
  n: optional(integer('For primality: an odd number; 1729 by default')),
  test: optional(choice('For primality: the test', WITNESS_TESTS)),
  size: optional(count('For quicksort, select and pivot: the list’s length; 100 by default', LIMITS.experimentSize, 3)),
  pivot: optional(choice('For quicksort and select: the pivot rule', PIVOT_RULES)),
  votes: optional(count('For majority: an odd number of votes; 15 by default', LIMITS.experimentSize)),
  seed: SEED,
};

export default query({
  name: 'experiment',
  description: 'Run real trials of an algorithm and plot them against the theory',
  example: 'experiment quicksort size:100 trials:500',
  options,
  run(values, tools) {
    const { name, generator = 'system', size = DEFAULTS.size, votes = DEFAULTS.votes } = values;
    const unused = (['n', 'test', 'size', 'pivot', 'votes'] as const).filter(
      (option) => values[option] !== undefined && !TAKES[name].includes(option),
    );
    const note = unused.length > 0 ? ` This experiment does not use ${unused.join(' or ')}.` : '';
    const bits = bitLength(values.n ?? 0n);
    const itemsATrial = {
      primality: 1 + bits + (bits / 95) ** 3,
      quicksort: size,
      select: size / 4,
      pivot: size / 4,
      freivalds: 1,
      identity: 1,
      majority: votes / 20,
    }[name];
    const most = Math.floor(LIMITS.experimentItems / itemsATrial);
    const { trials = Math.min(10_000, Math.max(2, Math.floor(most / 40))) } = values;
    if (trials > most) throw overLimit('At that size, the number of trials', most);

    const source = randomFrom(generator, tools.seed);
    let draws = 0;
    const random = new Random(() => {
      if (++draws % 1024 === 0) tools.progress(`${draws} random numbers drawn`);
      return source.word();
    });
    const warning =
      generator === 'lcg'
        ? ' This one is poor on purpose: it repeats after 256 draws, so its trials are not independent.'
        : '';
    return explainExperiment(
      conduct(values, trials, random, tools),
      `${plural(trials, 'trial')}, with the ${generator} generator.${warning}${note}`,
      trials,
    );
  },
});

function conduct(values: Values<typeof options>, trials: number, random: Random, tools: Tools): Findings {
  const {
    name,
    n = 1729n,
    test = 'miller-rabin',
    size = DEFAULTS.size,
    pivot: rule = 'random',
    votes = DEFAULTS.votes,
  } = values;
  const lasVegas = `Las Vegas: always right, at a cost that varies. The theory is ${rule === 'median-of-medians' ? 'the cost of perfect halving, which this rule only approaches' : 'the exact expectation on a shuffled list'}.`;
  const monteCarlo = 'Monte Carlo: always fast, sometimes wrong.';
  switch (name) {
    case 'primality': {
      if (n < 3n || n % 2n === 0n) throw badInput('n must be odd, and at least 3.');

      const measurement = primalityExperiment({ n, factors: factorInTime(n, tools).factors, test }, trials, random);
      return {
        measurement,
        axes: SURVIVAL,
        quantity: `How often ${brief(n)} survives one ${TEST_NAMES[test]} round`,
        theory: 'The theory is the exact share of bases in 1…n-1 that it passes, raised to the number of rounds.',
      };
    }
    case 'quicksort':
      return {
        measurement: quicksortExperiment({ size, rule, trials, random }),
        axes: COST,
        quantity: `Comparisons to sort ${size} items, pivot ${rule}`,
        theory: lasVegas,
      };
    case 'select':
      return {
        measurement: selectExperiment({ size, rule, trials, random }),
        axes: COST,
        quantity: `Comparisons to select the median of ${size} items, pivot ${rule}`,
        theory: lasVegas,
      };
    case 'pivot': {
      const theory =
        'A random pivot lands anywhere alike. The median of three leaves i items on its left with probability 6i(n-i-1)/(n(n-1)(n-2)).';
      return {
        measurement: pivotExperiment({ size, trials, random }),
        axes: { x: 'items on the left', y: 'share of trials' },
        quantity: `Items left of a median-of-three pivot, among ${size}`,
        theory,
      };
    }
    case 'freivalds':
      return {
        measurement: freivaldsExperiment(trials, random),
        axes: SURVIVAL,
        quantity: 'How often one round misses a wrong product',
        theory: `${monteCarlo} One entry of C is wrong, the worst case: half of all 0/1 vectors miss it.`,
      };
    case 'identity': {
      const theory = `${monteCarlo} The polynomial has degree d = ${IDENTITY_DEGREE}, and all its roots among the |S| = ${IDENTITY_POINTS} points, so it meets the bound d/|S|.`;
      return {
        measurement: identityExperiment(trials, random),
        axes: SURVIVAL,
        quantity: 'How often one round misses a non-zero polynomial',
        theory,
      };
    }
    case 'majority':
      if (votes % 2 === 0) throw badInput('Use an odd number of votes, so that there is no tie.');
      return {
        measurement: majorityExperiment(votes, trials, random),
        axes: { x: 'votes', y: 'share wrong' },
        quantity: `How often a majority of ${votes} is wrong`,
        theory: 'Each vote is right with probability 2/3. The theory is the binomial tail.',
      };
  }
}
