// Instances for the primality kinds: composites that fool weak tests, and primes of the same size.
import { gcd, integerRoot, inverse, splitTwos } from '../../algorithms/arithmetic/integers.js';
import { powMod } from '../../algorithms/arithmetic/power.js';
import { SMALL_PRIMES } from '../../algorithms/arithmetic/sieve.js';
import { isPrime, randomPrime } from '../../algorithms/primality/test.js';
import type { Random } from '../../algorithms/random.js';
import { type Difficulty, drawUntil } from '../kind.js';

/** By hand; squares that fit a calculator's ten digits; a program. */
export const SIZES: Record<Difficulty, [bigint, bigint]> = {
  easy: [200n, 1000n],
  medium: [10_000n, 99_999n],
  hard: [2n ** 48n, 2n ** 54n],
};

/** Where n is the whole instance, a class needs more of them than there are below 1000. */
export const VARIED_SIZES: typeof SIZES = { ...SIZES, easy: [200n, 3000n] };

const SHARED_ORDERS: Record<Difficulty, [number, number]> = { easy: [2, 6], medium: [3, 30], hard: [2 ** 19, 2 ** 23] };

export interface Semiprime {
  n: bigint;
  p: bigint;
  q: bigint;
}

/** pq with least ≤ p < q, uniform among those in the range, which must lie below a million. */
export function semiprime(random: Random, [low, high]: [bigint, bigint], least: bigint): Semiprime {
  return drawUntil(() => {
    const n = random.bigBetween(low, high) | 1n;
    const p = SMALL_PRIMES.find((prime) => n % prime === 0n) ?? n;
    return p >= least && p <= integerRoot(n - 1n, 2) && isPrime(n / p) && { n, p, q: n / p };
  });
}

/** pq, where p−1 and q−1 share a large factor g. It has g² Fermat liars, about one base in `spread`². */
export function foolingComposite(random: Random, difficulty: Difficulty, spread = 8): Semiprime {
  const [low, high] = SIZES[difficulty];
  return drawUntil(() => {
    const g = 2 * random.between(...SHARED_ORDERS[difficulty]);
    const [p, q] = [0, 1].map(() => BigInt(g * random.between(1, 2 * spread) + 1));
    return p < q && p * q >= low && p * q <= high && isPrime(p) && isPrime(q) && { n: p * q, p, q };
  });
}

/** A round worth running: n is prime or fools weak tests, and the base is often a Fermat liar. */
export function roundInstance(random: Random, difficulty: Difficulty, prime: boolean): { n: bigint; base: bigint } {
  return drawUntil(() => {
    const composite = prime ? undefined : foolingComposite(random, difficulty);
    const n = composite?.n ?? randomPrime(...SIZES[difficulty], random);
    const { k, m } = splitTwos(n - 1n);
    const anyBase = random.bigBetween(2n, difficulty === 'easy' ? 20n : n - 2n);
    const base = composite && random.chance(0.5) ? fermatLiar(composite, anyBase) : anyBase;
    const isUnit = base > 1n && base < n - 1n && inverse(base, n) !== undefined;
    return k >= 2 && k <= 5 && m > 16n && isUnit && { n, base };
  });
}

function fermatLiar({ n, p, q }: Semiprime, seed: bigint): bigint {
  return powMod(seed, ((p - 1n) * (q - 1n)) / gcd(p - 1n, q - 1n) ** 2n, n);
}

/** Whether a power mod n is ±1, ±a, ±a², …, which can be written down with no reduction at all. */
export function isGuessable(power: bigint, base: bigint, n: bigint): boolean {
  for (let plain = 1n; plain < n; plain *= base > 1n ? base : n)
    if (power === plain || power === n - plain) return true;
  return power === 0n;
}
