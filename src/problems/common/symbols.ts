import type { Random } from '../../algorithms/random.js';
import { jacobiSteps } from '../../algorithms/residues/jacobi-steps.js';
import { requireOddModulus } from '../../notation/numbers/jacobi-symbol.js';
import { type Difficulty, drawUntil, type Given } from '../kind.js';
import { givenInteger } from './given.js';
import { isKnown } from './symbol-rules.js';

const LEVELS = {
  easy: { low: 101n, steps: [7, 11] },
  medium: { low: 10_001n, steps: [12, 16] },
  hard: { low: 10n ** 13n + 1n, steps: [35, 45] },
};

export const JACOBI_RULES =
  'Reduce the top mod the bottom. Pull out twos: (2/n) = -1 when n is 3 or 5 mod 8, and otherwise 1. Flip two odd numbers, changing the sign if both are 3 mod 4.';

export function symbolInstance(random: Random, difficulty: Difficulty, mayBeZero: boolean): { a: bigint; n: bigint } {
  const { low, steps } = LEVELS[difficulty];
  return drawUntil(() => {
    const n = random.bigBetween(low, 9n * low) | 1n;
    const a = random.bigBetween(low / 3n, n - 2n);
    const { steps: taken, value } = jacobiSteps(a, n);
    const isEven = taken.length >= steps[0] && taken.length <= steps[1];
    const endsEarly = taken.slice(0, 4).some(({ from }) => isKnown(from) || from.a < 11n);
    return isEven && !endsEarly && (mayBeZero || value !== 0) && { a, n };
  });
}

export function loadSymbol(given: Given): { a: bigint; n: bigint } {
  return { a: givenInteger(given, 'a'), n: requireOddModulus(givenInteger(given, 'n')) };
}
