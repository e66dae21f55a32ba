import { ascending, mod } from '../../algorithms/arithmetic/integers.js';
import type { CurveStep } from '../../certificates/curve-step.js';
import { type PrimalityStep, premises } from '../../certificates/primality.js';
import { code, table, text } from '../blocks.js';
import { brief, plural } from '../phrases.js';
import type { Block } from '../reply.js';

const ROWS = 8;

const THEOREMS: Record<PrimalityStep['type'], string> = {
  Small: 'direct test',
  Lucas: 'n-1, Lucas',
  Pocklington: 'n-1, Pocklington',
  BLS3: 'n-1, BLS3',
  BLS5: 'n-1, BLS5',
  BLS15: 'n+1, BLS15',
  ECPP: 'elliptic curve',
};

/** One curve, and why it shows n to be prime if q is. */
export function explainCurve({ n, a, b, x, y, m, s, q }: CurveStep): Block[] {
  const [shownA, shownB, shownX, shownY] = [a, b, x, y].map((value) => brief(mod(value, n)));
  return [
    text('The first step is the curve y² = x³ + ax + b modulo n, with a point P = (x, y):'),
    code(
      `a = ${shownA}`,
      `b = ${shownB}`,
      `x = ${shownX}`,
      `y = ${shownY}`,
      `m = ${brief(m)} = s·q`,
      `s = ${brief(s)}`,
      `q = ${brief(q)}`,
    ),
    text(
      'mP is the point at infinity and sP is not. If q is prime, sP has order q modulo every prime p dividing n. By Hasse’s theorem that curve has at most (√p+1)² points, and q > (n^(1/4)+1)², so p > √n and n is prime.',
    ),
  ];
}

/** How the numbers shrink, for the first steps and the last. */
export function explainSteps(steps: readonly PrimalityStep[]): Block[] {
  const rows = steps.map((step, i) => {
    const largest = premises(step).sort(ascending).at(-1);
    return [i + 1, THEOREMS[step.type], `${step.n}`.length, largest === undefined ? '' : `${largest}`.length];
  });
  const shown = rows.length <= ROWS ? rows : [...rows.slice(0, ROWS - 3), ['…', '', '', ''], ...rows.slice(-2)];
  return [
    text(`It has ${plural(steps.length, 'step')}. Each shows that its n is prime if smaller numbers q are:`),
    table(['Step', 'By', 'Digits of n', 'of q'], shown),
  ];
}
