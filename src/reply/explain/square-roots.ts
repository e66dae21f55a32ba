import type { LocalRoots } from '../../algorithms/residues/square-roots.js';
import { writeFactors } from '../../notation/numbers/factors.js';
import { code, text } from '../blocks.js';
import { brief } from '../phrases.js';
import type { Block } from '../reply.js';

export function explainLocalRoots(locals: readonly LocalRoots[]): Block[] {
  const lines = locals.map(({ factor, roots, period }) => {
    const coarser = period === factor.prime ** BigInt(factor.exponent) ? '' : ` (mod ${brief(period)})`;
    return `mod ${writeFactors([factor])}: ${roots.length > 0 ? `x ≡ ${roots.map(brief).join(', ')}${coarser}` : 'no root'}`;
  });
  const combine = locals.length > 1 ? ', then combine one root from each line by the Chinese remainder theorem' : '';
  return [text(`Solve modulo each prime power in m (Tonelli–Shanks, then lifting)${combine}:`), code(...lines)];
}
