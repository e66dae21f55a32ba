import { factorQueries } from '../class/disguises.js';
import type { Habits } from '../class/habits.js';
import { factoringWork, powerWork, primesOf } from '../class/work.js';

export default {
  lazy: {
    'small bases': () => ['2', '3', '4'],
    'the first bases that may lie': () => ['11', '12', '16'],
    'read off n': ({ given }) =>
      [(BigInt(given.n) + 1n) / 2n, Math.floor(Math.sqrt(Number(given.n))), Math.ceil(Math.sqrt(Number(given.n)))].map(
        String,
      ),
  },
  // Factoring, a power for each prime, and the joining.
  work: ({ n }) => primesOf(n).reduce((sum, p) => sum + powerWork(p) + 4, factoringWork(n)),
  queries: ({ n }) => [
    ...factorQueries(n),
    `liars ${n}`,
    `order 2 ${n}`,
    ...(Number(n) < 5000 ? [`liars 3*${n}`, `pseudoprimes strong ${n} base:16`] : []),
  ],
} satisfies Habits;
