import { GENERATORS, randomFrom } from '../../src/algorithms/experiments/generators.js';
import { Random } from '../../src/algorithms/random.js';
import { PIVOT_RULES } from '../../src/algorithms/selection/partition.js';
import { query, SEED, type Tools } from '../../src/chat/command.js';
import { choice, count, integer, optional } from '../../src/chat/options.js';
import { LIMITS } from '../../src/limits.js';
import { typedSubject } from '../../src/problems/subjects.js';
import { overLimit } from '../../src/refusal.js';
import { explainExperiment } from '../../src/reply/explain/experiment.js';
import { plural } from '../../src/reply/phrases.js';
import { EXPERIMENTS, type Prepared, TESTS } from './common/experiments.js';

const SETTINGS = ['n', 'test', 'size', 'pivot', 'votes'] as const;
const POOR_GENERATOR = 'This one is poor on purpose: it repeats after 256 draws, so its trials are not independent.';

export default query({
  name: 'experiment',
  description: 'Run real trials of an algorithm and plot them against the theory',
  example: 'experiment quicksort size:100 trials:500',
  options: {
    name: choice('Which experiment', Object.keys(EXPERIMENTS) as (keyof typeof EXPERIMENTS)[]),
    trials: optional(count('How many trials', LIMITS.trials)),
    generator: optional(choice('The source of random bits; lcg is poor on purpose', GENERATORS)),
    n: optional(integer('For primality: an odd number; 1729 by default')),
    test: optional(choice('For primality: the test', TESTS)),
    size: optional(
      count('How many items or keys, 100 by default; for mincut, vertices, 20 by default', LIMITS.experimentSize, 3),
    ),
    pivot: optional(choice('For quicksort and select: the pivot rule', PIVOT_RULES)),
    votes: optional(count('For majority: an odd number of votes; 15 by default', LIMITS.experimentSize)),
    seed: SEED,
  },
  run(values, tools) {
    const { name, generator = 'system' } = values;
    const { takes, prepare } = EXPERIMENTS[name];
    const { cost, shows = [], conduct }: Prepared = prepare(values);
    tools.about(() => shows.map(typedSubject));
    const most = Math.floor(LIMITS.experimentItems / cost);
    const { trials = Math.min(10_000, Math.max(2, Math.floor(most / 40))) } = values;
    if (trials > most) throw overLimit('At that size, the number of trials', most);

    const unused = SETTINGS.filter(
      (setting) => values[setting] !== undefined && !takes.some((taken) => taken === setting),
    );
    const setting = [
      `${plural(trials, 'trial')}, with the ${generator} generator.`,
      ...(generator === 'lcg' ? [POOR_GENERATOR] : []),
      ...(unused.length > 0 ? [`This experiment does not use ${unused.join(' or ')}.`] : []),
    ];
    const random = withProgress(randomFrom(generator, tools.seed), tools);
    return explainExperiment(conduct(trials, random, tools), setting.join(' '), trials);
  },
});

function withProgress(source: Random, { progress }: Tools): Random {
  let draws = 0;
  return new Random(() => {
    if (++draws % 1024 === 0) progress(`${draws} random numbers drawn`);
    return source.word();
  });
}
