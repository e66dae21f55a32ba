// The cost of the methods that several kinds share, in multiplications and divisions.
import { primesUpTo } from '../../../src/algorithms/arithmetic/sieve.js';
import { factorize, withMultiplicity } from '../../../src/algorithms/factoring/factorize.js';
import { squaringCost } from '../../../src/algorithms/modular/repeated-squaring.js';
import { seededRandom } from '../../../src/algorithms/random.js';
import { passes, type WitnessTest } from '../../../src/certificates/compositeness.js';
import { findProof } from '../../../src/problems/common/pratt-answer.js';
import { proofWork } from '../../../src/problems/common/provable-primes.js';

const random = seededRandom('work');

export function powerWork(exponent: bigint): number {
  const { squarings, multiplications } = squaringCost(exponent);
  return squarings + multiplications;
}

export function primesOf(n: string): bigint[] {
  return withMultiplicity(factorize(BigInt(n), random).factors);
}

/** Trial division up to the second largest prime, or Pollard's rho where that is large. */
export function factoringWork(n: string): number {
  const p = Number(primesOf(n).at(-2));
  return p < 2000 ? primesUpTo(p).length : Math.sqrt(p);
}

/** A round for each of 2, 3, 4, … until n fails. */
export function witnessWork(n: bigint, test: WitnessTest): number {
  let base = 2n;
  while (passes(n, base, test)) base++;
  return Number(base - 1n) * powerWork(n - 1n);
}

export function certificateWork(n: bigint): number {
  return proofWork(findProof({ n, trustBelow: 10n }, random));
}
