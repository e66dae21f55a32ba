import { firstExponent } from '../../../src/reply/explain/round.js';
import { powerQueries } from '../class/disguises.js';
import type { Habits } from '../class/habits.js';
import { witnessWork } from '../class/work.js';

export default {
  lazy: {
    'any base with any value': () => ['base: 2; value: 7', 'base: 3; value: 1', 'base: 5; value: -1'],
    'small powers of the base': () => [4, 8, 64].map((value) => `base: 2; value: ${value}`),
    'leave it to the grader': ({ given: { n }, settings }) => [
      `base: 2; value: 2^${firstExponent(settings.test, BigInt(n)) % 999n}`,
    ],
  },
  work: ({ n }, { test }) => witnessWork(BigInt(n), test),
  queries: ({ n }) => powerQueries(n),
} satisfies Habits;
