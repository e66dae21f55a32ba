import { factorQueries } from '../class/disguises.js';
import type { Habits } from '../class/habits.js';
import { commonestFirst } from '../class/simulate.js';
import { factoringWork, powerWork } from '../class/work.js';

export default {
  lazy: {
    'one common prime': () => ['7', '13', '37'],
    'the commonest primes': ({ overheard }) => {
      const primes = commonestFirst(overheard.flatMap((answer) => answer.split(', ')));
      return [2, 3, 4].map((count) => primes.slice(0, count).join(', '));
    },
    'leave it to the grader': ({ given: { n } }) => [`7, ${n}/7`, `13, ${n}/13`],
  },
  work: ({ n }) => (BigInt(n) < 10n ** 12n ? factoringWork(n) : powerWork(BigInt(n))),
  queries: ({ n }) => [...factorQueries(n), `liars 1009*${n}`, `prime ${n}`],
} satisfies Habits;
