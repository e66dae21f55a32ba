import { smallJacobi } from '../arithmetic/jacobi.js';
import { primesUpTo } from '../arithmetic/sieve.js';

/** The primes that can divide x² − kn, which are those modulo which kn is a square. */
export interface FactorBase {
  /** n times a small multiplier, chosen so that many small primes qualify. */
  kn: bigint;
  primes: Int32Array;
  /** A square root of kn modulo each prime. */
  roots: Int32Array;
}

const MULTIPLIERS = [1, 3, 5, 7, 11, 13, 15, 17, 19, 21, 23, 29, 31, 33, 35, 37, 39, 41, 43, 47];
const SCORED_PRIMES = primesUpTo(300).slice(1);

/** About `size` primes, from 2 up. */
export function factorBase(n: bigint, size: number): FactorBase {
  const kn = n * BigInt(bestMultiplier(n));
  // Half of all primes qualify, and the m-th prime is near m·log₂ m·0.8.
  const candidates = primesUpTo(Math.ceil(1.6 * size * Math.log2(2 * size)));
  const primes = candidates.filter((p) => p === 2 || smallJacobi(Number(kn % BigInt(p)), p) !== -1);
  const roots = primes.map((p) => leastSquareRoot(Number(kn % BigInt(p)), p));
  return { kn, primes: Int32Array.from(primes), roots: Int32Array.from(roots) };
}

/** For primes this small, stepping through the squares is faster than Tonelli–Shanks. */
function leastSquareRoot(a: number, p: number): number {
  let root = 0;
  for (let square = 0; square !== a; root++) {
    const next = square + 2 * root + 1 - p;
    square = next + (p & (next >> 31));
  }
  return root;
}

/** Knuth and Schroeppel's score: the bits that small primes are expected to remove, less the bits that k adds. */
function bestMultiplier(n: bigint): number {
  const residues = SCORED_PRIMES.map((p) => Number(n % BigInt(p)));
  const scores = MULTIPLIERS.map((k) => {
    const mod8 = (k * Number(n & 7n)) % 8;
    let bits = (mod8 === 1 ? 2 : mod8 === 5 ? 1 : 0.5) - Math.log2(k) / 2;
    for (const [i, p] of SCORED_PRIMES.entries()) {
      bits += ((1 + smallJacobi((k * residues[i]) % p, p)) * Math.log2(p)) / p;
    }
    return bits;
  });
  return MULTIPLIERS[scores.indexOf(Math.max(...scores))];
}
