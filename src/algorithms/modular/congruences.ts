import type { Congruence, CrtResult } from '../arithmetic/congruence.js';
import { gcd, inverse, mod, product } from '../arithmetic/integers.js';

/** One term of the construction. `others · inverse` is 1 modulo this modulus, and 0 modulo all the rest. */
export interface CrtTerm extends Congruence {
  /** The product of the other moduli. */
  others: bigint;
  inverse: bigint;
}

/** The Chinese remainder theorem, for any moduli. The solution is modulo their lcm. One Euclid for each congruence. */
export function solveCongruences(system: readonly Congruence[]): CrtResult {
  let solution: Congruence = { residue: 0n, modulus: 1n };
  for (const next of system) {
    // A system has a solution if every two of its congruences have one, so some single congruence is to blame.
    if (disagree(solution, next))
      return { conflict: [system.find((earlier) => disagree(earlier, next)) as Congruence, next] };
    solution = merge(solution, next).merged;
  }
  return { solution };
}

function disagree(first: Congruence, second: Congruence): boolean {
  return (first.residue - second.residue) % gcd(first.modulus, second.modulus) !== 0n;
}

/** For two congruences that agree: puts x = first.residue + first.modulus·t into the second, and solves for t. */
export function merge(first: Congruence, second: Congruence): { t: Congruence; merged: Congruence } {
  const shared = gcd(first.modulus, second.modulus);
  const period = second.modulus / shared;
  const gap = (second.residue - first.residue) / shared;
  const t = mod(gap * (inverse(first.modulus / shared, period) as bigint), period);
  const modulus = first.modulus * period;
  return {
    t: { residue: t, modulus: period },
    merged: { residue: mod(first.residue + first.modulus * t, modulus), modulus },
  };
}

/** The textbook's construction, x = Σ residue·others·inverse. Undefined if two of the moduli share a factor. */
export function crtTerms(system: readonly Congruence[]): CrtTerm[] | undefined {
  const whole = product(system.map(({ modulus }) => modulus));
  const terms: CrtTerm[] = [];
  for (const { residue, modulus } of system) {
    const others = whole / modulus;
    const inverted = inverse(others, modulus);
    if (inverted === undefined) return undefined;
    terms.push({ residue: mod(residue, modulus), modulus, others, inverse: inverted });
  }
  return terms;
}
