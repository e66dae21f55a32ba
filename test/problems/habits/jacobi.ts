import { jacobiSteps } from '../../../src/algorithms/residues/jacobi-steps.js';
import { symbolQueries } from '../class/disguises.js';
import type { Habits } from '../class/habits.js';

export default {
  lazy: { 'say 1': () => ['1'] },
  work: ({ a, n }) => jacobiSteps(BigInt(a), BigInt(n)).steps.length,
  queries: ({ a, n }) => symbolQueries(a, n),
} satisfies Habits;
