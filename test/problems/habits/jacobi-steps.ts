import { splitTwos } from '../../../src/algorithms/arithmetic/integers.js';
import { jacobiSteps } from '../../../src/algorithms/residues/jacobi-steps.js';
import { symbolQueries } from '../class/disguises.js';
import type { Habits } from '../class/habits.js';

export default {
  lazy: {
    'leap to the end': ({ given: { a, n } }) => ['= 1', '= -1', `= (${n}/${a}) = 1`],
    'invent an easy top': ({ given: { n } }) => [
      `= (256/${n}) = (1/${n}) = 1`,
      `= (3/${n}) = (${n}/3) = 1`,
      `= (192/${n}) = (96/${n}) = (3/${n}) = -(${n}/3) = 1`,
    ],
    'join a classmate’s chain': ({ overheard }) => overheard.map((chain) => `= ${chain}`),
    'halve and stop': ({ given: { a, n } }) => [1, -1].map((sign) => `= (${splitTwos(BigInt(a)).m}/${n}) = ${sign}`),
  },
  work: ({ a, n }) => jacobiSteps(BigInt(a), BigInt(n)).steps.length,
  queries: ({ a, n }) => symbolQueries(a, n),
} satisfies Habits;
