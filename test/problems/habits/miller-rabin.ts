import { splitTwos } from '../../../src/algorithms/arithmetic/integers.js';
import { powerQueries } from '../class/disguises.js';
import type { Habits } from '../class/habits.js';
import { powerWork } from '../class/work.js';

function trace({ n }: Record<string, string>, sequence, verdict) {
  const { k, m } = splitTwos(BigInt(n) - 1n);
  return `k: ${k}; m: ${m}; sequence: ${sequence}; verdict: ${verdict}`;
}

export default {
  lazy: {
    'invent a first term and square it': ({ given }) => [
      trace(given, '-2, 4', 'composite'),
      trace(given, `${given.base}, ${BigInt(given.base) ** 2n % BigInt(given.n)}`, 'composite'),
    ],
    'guess ±1': ({ given }) => [
      trace(given, '1', 'probably prime'),
      trace(given, '-1', 'probably prime'),
      trace(given, '5, -1', 'probably prime'),
    ],
    'choose an easy m': ({ given: { n, base } }) => [
      `k: 1; m: 1; sequence: ${base}; verdict: composite`,
      `k: 0; m: ${BigInt(n) - 1n}; sequence: 1; verdict: probably prime`,
    ],
  },
  work({ n }) {
    const { k, m } = splitTwos(BigInt(n) - 1n);
    return powerWork(m) + k;
  },
  queries: ({ n, base }) => powerQueries(n, base),
} satisfies Habits;
