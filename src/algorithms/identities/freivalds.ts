import { type ProductClaim, sameVector, shapesFit, timesVector, type Vector } from '../arithmetic/matrix.js';
import type { Random } from '../random.js';

export interface FreivaldsRound {
  r: Vector;
  br: Vector;
  /** A(Br) */
  left: Vector;
  /** Cr */
  right: Vector;
}

export function freivaldsRound({ a, b, c, modulus }: ProductClaim, r: Vector): FreivaldsRound {
  const br = timesVector(b, r, modulus);
  return { r, br, left: timesVector(a, br, modulus), right: timesVector(c, r, modulus) };
}

/**
 * Tests AB = C in O(n²) a round. "Unequal" is certain, and the last round shows it; a false claim survives a round
 * with probability at most 1/2.
 */
export function freivalds(
  claim: ProductClaim,
  rounds: number,
  random: Random,
  onRound?: (done: number) => void,
): { equal: boolean; rounds: FreivaldsRound[] } {
  if (!shapesFit(claim)) throw new RangeError('A must be m×k, B k×n and C m×n.');
  const done: FreivaldsRound[] = [];
  while (done.length < rounds) {
    const round = freivaldsRound(
      claim,
      claim.b[0].map(() => BigInt(random.below(2))),
    );
    done.push(round);
    if (!sameVector(round.left, round.right)) return { equal: false, rounds: done };
    onRound?.(done.length);
  }
  return { equal: true, rounds: done };
}
