import { splitTwos } from '../../../src/algorithms/arithmetic/integers.js';
import type { Habits } from '../class/habits.js';
import { certificateWork } from '../class/work.js';

export default {
  lazy: {
    'halve n-1 and guess': ({ given: { n } }) => {
      const { k, m } = splitTwos(BigInt(n) - 1n);
      return [2, 3, 5].map((g) => `${n}: ${g}, 2^${k}*${m}`);
    },
    'guess the small factors': ({ given: { n } }) =>
      ['2*3*5', '2*3*7', '2*3*11'].map((factors) => `${n}: 2, ${factors}; 11: 2, 2*5`),
  },
  work: ({ n }) => certificateWork(BigInt(n)),
  queries: ({ n }) => [`prove ${n}`, `order 2 ${n}`, `factor 3*(${n}-1)`, `verify ${n}: 2, 2`],
} satisfies Habits;
