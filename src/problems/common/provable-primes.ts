// Primes for the kinds that ask for a Pratt certificate, drawn so that the certificates take about the same work.
import { bitLength } from '../../algorithms/arithmetic/integers.js';
import { powMod } from '../../algorithms/arithmetic/power.js';
import { squaringCost } from '../../algorithms/modular/repeated-squaring.js';
import { isPrime, randomPrime } from '../../algorithms/primality/test.js';
import type { Random } from '../../algorithms/random.js';
import type { PrattEntry } from '../../certificates/pratt.js';
import { type Difficulty, drawUntil } from '../kind.js';
import { VARIED_SIZES } from './composites.js';
import { findProof } from './pratt-answer.js';

/** The fewest and most multiplications. */
const PROOF_WORK: Record<Difficulty, [number, number]> = { easy: [35, 100], medium: [90, 200], hard: [700, 1700] };
/** Where n may also be composite, a proof must not cost many times more than a witness. */
const MOST_BRIEF_WORK: Record<Difficulty, number> = { easy: 54, medium: 86, hard: 540 };

export function provablePrime(random: Random, difficulty: Difficulty): bigint {
  const [least, most] = PROOF_WORK[difficulty];
  return drawUntil(() => {
    const n = randomPrime(...VARIED_SIZES[difficulty], random);
    const entries = findProof({ n, trustBelow: 10n }, random);
    const work = proofWork(entries);
    return takesFactoring(entries[0]) && entries.length > 1 && work >= least && work <= most && n;
  });
}

export function brieflyProvablePrime(random: Random, difficulty: Difficulty): bigint {
  return drawUntil(() => {
    const n = difficulty === 'hard' ? smoothPrime(random) : randomPrime(...VARIED_SIZES[difficulty], random);
    const entries = findProof({ n, trustBelow: 10n }, random);
    return takesFactoring(entries[0]) && proofWork(entries) <= MOST_BRIEF_WORK[difficulty] && n;
  });
}

/** Halving p−1 is not enough to factor it. */
function takesFactoring({ factors }: PrattEntry): boolean {
  return factors.length > 2;
}

/** 2^i·3^j·q + 1 for a small prime q, of the hard size. */
function smoothPrime(random: Random): bigint {
  return drawUntil(() => {
    const odd = 3n ** BigInt(random.between(1, 20)) * randomPrime(100n, 9999n, random);
    const n = (odd << BigInt(random.between(49, 54) - bitLength(odd))) + 1n;
    return isPrime(n) && n;
  });
}

/** The multiplications mod p that find each entry's generator, by trying 2, 3, 4, … in turn. */
export function proofWork(entries: readonly PrattEntry[]): number {
  let work = 0;
  for (const { prime: p, generator, factors } of entries) {
    for (let g = 2n; g <= generator; g++) {
      for (const { prime: q } of factors) {
        const { squarings, multiplications } = squaringCost((p - 1n) / q);
        work += squarings + multiplications;
        if (powMod(g, (p - 1n) / q, p) === 1n) break;
      }
    }
  }
  return work;
}
