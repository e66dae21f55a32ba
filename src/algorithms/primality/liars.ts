import { gcd, type PrimePower, product, splitTwos } from '../arithmetic/integers.js';
import { smallJacobi } from '../arithmetic/jacobi.js';
import { smallMulMod, smallPowMod } from '../arithmetic/power.js';

/** Bases in 1…n−1. Each set lies inside the one before. */
export interface LiarCounts {
  units: bigint;
  fermat: bigint;
  euler: bigint;
  strong: bigint;
}

/** The hardest test that a base passes. */
export const LiarLevel = { none: 0, fermat: 1, euler: 2, strong: 3 } as const;

/** Exact counts for an odd n ≥ 3 by Monier's formulas: one gcd for each prime factor. */
export function countLiars(n: bigint, factors: readonly PrimePower[]): LiarCounts {
  const { k, m } = splitTwos(n - 1n);
  const overPrimes = (term: (p: bigint) => bigint): bigint => product(factors.map(({ prime }) => term(prime)));
  const twos = factors.map(({ prime }) => splitTwos(prime - 1n).k);
  const fewestTwos = Math.min(...twos);
  const primes = BigInt(factors.length);

  const halfPowerOne = countHalfPowers(n, factors).one;
  const symbolSplitsThem = factors.some(({ exponent }, i) => exponent % 2 === 1 && twos[i] < k);
  const oddOrder = overPrimes((p) => gcd(m, p - 1n));
  return {
    units: (n / overPrimes((p) => p)) * overPrimes((p) => p - 1n),
    fermat: overPrimes((p) => gcd(n - 1n, p - 1n)),
    euler: fewestTwos === k ? 2n * halfPowerOne : symbolSplitsThem ? halfPowerOne / 2n : halfPowerOne,
    strong: oddOrder * (1n + (2n ** (primes * BigInt(fewestTwos)) - 1n) / (2n ** primes - 1n)),
  };
}

/** How many bases have a^((n−1)/2) ≡ 1, and how many −1. The second are as many as the first, or none. */
export function countHalfPowers(n: bigint, factors: readonly PrimePower[]): { one: bigint; minusOne: bigint } {
  const one = product(factors.map(({ prime }) => gcd((n - 1n) / 2n, prime - 1n)));
  const reachesMinusOne = factors.every(({ prime }) => splitTwos(prime - 1n).k >= splitTwos(n - 1n).k);
  return { one, minusOne: reachesMinusOne ? one : 0n };
}

/** The `LiarLevel` of one base for an odd n ≤ 2^26, from a single squaring sequence. */
export function liarLevel(base: number, n: number): number {
  const k = 31 - Math.clz32((n - 1) & (1 - n));
  let term = smallPowMod(base, (n - 1) >> k, n);
  if (term === 1 || term === n - 1) return LiarLevel.strong;
  for (let i = 1; i < k; i++) {
    term = smallMulMod(term, term, n);
    if (term === n - 1) return LiarLevel.strong;
  }
  if (smallMulMod(term, term, n) !== 1) return LiarLevel.none;
  return term === 1 && smallJacobi(base, n) === 1 ? LiarLevel.euler : LiarLevel.fermat;
}

/** Which of the counts belongs to each test. */
export const LIARS_OF = { fermat: 'fermat', 'solovay-strassen': 'euler', 'miller-rabin': 'strong' } as const;
