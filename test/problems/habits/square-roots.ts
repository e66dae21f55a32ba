import type { Habits } from '../class/habits.js';
import { factoringWork, powerWork, primesOf } from '../class/work.js';

export default {
  lazy: {
    'none, or near the real root': ({ given: { a } }) => ['none', `±${Math.ceil(Math.sqrt(Number(a)))}`, `±${a}`],
    'small pairs': () => ['±4', '±6', '±8'],
  },
  // The expected search: a quarter of each prime by hand, or one power for each by program. Then the joining.
  work: ({ m }) =>
    primesOf(m).reduce((sum, p) => sum + 8 + (p < 200n ? Number(p) / 4 : powerWork(p)), factoringWork(m)),
  queries: ({ a, m }) => [
    `residues ${m} a:${a}`,
    `residues ${m} a:4*${a}`,
    `residues ${m} a:${a}+${m}`,
    `residues 101*${m} a:${a}`,
  ],
} satisfies Habits;
