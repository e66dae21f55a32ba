import { splitTwos } from '../../../src/algorithms/arithmetic/integers.js';
import { isPrime } from '../../../src/algorithms/primality/test.js';
import { factorQueries, powerQueries } from '../class/disguises.js';
import type { Habits } from '../class/habits.js';
import { certificateWork, witnessWork } from '../class/work.js';

function factor(p) {
  return `verdict: composite; evidence: factor ${p}`;
}

export default {
  lazy: {
    'small factors': () => [3, 7, 11].map(factor),
    'the least factors that are dealt': () => [11, 13, 17].map(factor),
    'any base with any value': () => [2, 3, 5].map((base) => `verdict: composite; evidence: base ${base}, value 7`),
    'halve n-1 and guess': ({ given: { n } }) => {
      const { k, m } = splitTwos(BigInt(n) - 1n);
      return [2, 3, 5].map((g) => `verdict: prime; evidence: ${n}: ${g}, 2^${k}*${m}`);
    },
  },
  work: ({ n }) => (isPrime(BigInt(n)) ? certificateWork(BigInt(n)) : witnessWork(BigInt(n), 'miller-rabin')),
  queries: ({ n }) => [
    ...powerQueries(n),
    ...factorQueries(n),
    `order 2 ${n}`,
    ...(isPrime(BigInt(n)) ? [`prove ${n}`] : []),
  ],
} satisfies Habits;
