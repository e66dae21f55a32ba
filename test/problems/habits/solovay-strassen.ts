import { jacobiSteps } from '../../../src/algorithms/residues/jacobi-steps.js';
import { powerQueries } from '../class/disguises.js';
import type { Habits } from '../class/habits.js';
import { powerWork } from '../class/work.js';

function round(power, symbol) {
  return `power: ${power}; symbol: ${symbol}; verdict: ${power === symbol ? 'probably prime' : 'composite'}`;
}

export default {
  lazy: {
    'combinations of ±1': () => [round(1, 1), round(-1, -1), round(1, -1)],
    'any power': () => [round(5, 1), round(5, -1), round(1, 1)],
  },
  work: ({ n, base }) => powerWork(BigInt(n) / 2n) + jacobiSteps(BigInt(base), BigInt(n)).steps.length,
  queries: ({ n, base }) => powerQueries(n, base),
} satisfies Habits;
