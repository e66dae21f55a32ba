import { mod, splitTwos } from '../arithmetic/integers.js';
import { type JacobiValue, signOfFlip, signOfTwo } from '../arithmetic/jacobi.js';

/** sign·(a/n) */
export interface SignedSymbol {
  sign: number;
  a: bigint;
  n: bigint;
}

export interface JacobiStep {
  rule: 'reduce' | 'twos' | 'flip';
  from: SignedSymbol;
  to: SignedSymbol;
}

/** The Jacobi symbol as it is worked by hand, one rule a step. O(log n) steps, and no factoring. */
export function jacobiSteps(a: bigint, n: bigint): { value: JacobiValue; steps: JacobiStep[] } {
  if (n < 1n || n % 2n === 0n) throw new RangeError('The Jacobi symbol needs an odd n ≥ 1.');
  const steps: JacobiStep[] = [];
  let from: SignedSymbol = { sign: 1, a, n };
  while (from.n !== 1n && from.a !== 0n && from.a !== 1n) {
    const step = nextStep(from);
    steps.push(step);
    from = step.to;
  }
  return { steps, value: from.a === 0n && from.n > 1n ? 0 : from.sign > 0 ? 1 : -1 };
}

function nextStep(from: SignedSymbol): JacobiStep {
  const { sign, a, n } = from;
  if (a < 0n || a >= n) return { rule: 'reduce', from, to: { sign, a: mod(a, n), n } };
  const { k, m } = splitTwos(a);
  if (k > 0) return { rule: 'twos', from, to: { sign: sign * signOfTwo(Number(n & 7n)) ** k, a: m, n } };
  return { rule: 'flip', from, to: { sign: sign * signOfFlip(Number(a & 7n), Number(n & 7n)), a: n, n: a } };
}
