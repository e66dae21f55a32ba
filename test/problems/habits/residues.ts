import { gcd, range } from '../../../src/algorithms/arithmetic/integers.js';
import { numbersIn } from '../class/disguises.js';
import type { Habits } from '../class/habits.js';

function squaresBelow(bound) {
  return range(1, Math.floor(Math.sqrt(bound - 1))).map((x) => x * x);
}

export default {
  lazy: {
    *'small squares, less those rejected'({ given }) {
      let squares = squaresBelow(2 * Number(given.m));
      for (;;) {
        const [rejected] = numbersIn((yield squares.join(', '))?.fault?.message ?? '');
        squares = squares.filter((square) => square % Number(given.m) !== rejected);
      }
    },
    'small squares and their negatives': ({ given }) => [
      squaresBelow(Number(given.m))
        .map((square) => `±${square}`)
        .join(', '),
    ],
    'leave it to the grader': ({ given }) =>
      [(x) => `${x}^2`, (x) => x * x].map((square) =>
        range(1, Number(given.m) >> 1)
          .map(square)
          .join(', '),
      ),
    'a progression': ({ given }) =>
      [3, 4, 8].map((step) =>
        range(1, Number(given.m))
          .filter((x) => x % step === 1)
          .join(', '),
      ),
  },
  work: ({ m }) => range(1, Number(m) >> 1).filter((x) => gcd(BigInt(x), BigInt(m)) === 1n).length,
  queries: ({ m }) => [`residues ${m}`, `residues 3*${m}`],
  fewInstances: true,
} satisfies Habits;
