import { splitTwos } from '../../algorithms/arithmetic/integers.js';
import { type JacobiStep, jacobiSteps } from '../../algorithms/residues/jacobi-steps.js';
import { writeSymbol } from '../../notation/numbers/jacobi-symbol.js';
import { code } from '../blocks.js';
import type { Block } from '../reply.js';

export function explainJacobiSteps(a: bigint, n: bigint): Block {
  const { value, steps } = jacobiSteps(a, n);
  const terms = steps.map((step) => `= ${writeSymbol(step.to)}`);
  const width = Math.min(16, Math.max(...terms.map((term) => term.length)));
  return code(
    writeSymbol({ a, n }),
    ...steps.map((step, i) => `${terms[i].padEnd(width)}  ${reason(step)}`),
    `= ${value}`,
  );
}

function reason({ rule, from, to }: JacobiStep): string {
  if (rule === 'reduce') return 'reduce';
  if (rule === 'flip') return from.sign === to.sign ? 'flip; not both 3 mod 4' : 'flip; both 3 mod 4';
  const { k } = splitTwos(from.a);
  const pulled = `pull out 2${k > 1 ? `^${k}` : ''}`;
  if (k % 2 === 0) return `${pulled}, a square, so the sign stays`;
  return `${pulled}; n ≡ ${from.n % 8n} mod 8, so (2/n) = ${from.sign * to.sign}`;
}
