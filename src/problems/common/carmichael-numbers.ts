// Carmichael numbers are too rare to draw at random, so the easy and medium ones are listed when first needed.
import { gcd, inverse, product } from '../../algorithms/arithmetic/integers.js';
import { primesUpTo } from '../../algorithms/arithmetic/sieve.js';
import { isPrime } from '../../algorithms/primality/test.js';
import type { Random } from '../../algorithms/random.js';
import { type Difficulty, drawUntil } from '../kind.js';

/** Trial division ends at the second largest prime, so that sets the work. */
const LEVELS = {
  easy: { secondLargest: [17, 97], below: 1e9 },
  medium: { secondLargest: [127, 600], below: 5e10 },
};
const listed: Partial<Record<Difficulty, number[]>> = {};

export function carmichaelNumber(random: Random, difficulty: Difficulty): bigint {
  if (difficulty === 'hard') return chernickNumber(random);
  listed[difficulty] ??= listCarmichaels(LEVELS[difficulty]);
  return BigInt(random.pick(listed[difficulty]));
}

function chernickNumber(random: Random): bigint {
  return drawUntil(() => {
    // Then 5 divides none of the three, which saves draws.
    const k = 5n * random.bigBetween(200_000n, 2_000_000n);
    const primes = [6n * k + 1n, 12n * k + 1n, 18n * k + 1n];
    return primes.every((p) => isPrime(p)) && product(primes);
  });
}

/** Tries every product P of the smaller primes. By Korselt's criterion the last prime r has r−1 dividing P−1. */
function listCarmichaels({ secondLargest: [least, most], below }: (typeof LEVELS)['easy']): number[] {
  const primes = primesUpTo(most).slice(1);
  const found: number[] = [];
  const extend = (chosen: number[], part: number, from: number): void => {
    const q = chosen[chosen.length - 1];
    if (chosen.length > 1 && q >= least) found.push(...completions(chosen, part, below));
    for (let i = from; i < primes.length && part * primes[i] ** 2 < below; i++) {
      // No prime factor of n can divide n−1, so none divides another less 1.
      if (chosen.every((p) => (primes[i] - 1) % p !== 0)) extend([...chosen, primes[i]], part * primes[i], i + 1);
    }
  };
  extend([], 1, 0);
  return found;
}

/** Each p−1 divides Pr−1, so r need only be sought among the inverses of P modulo their least common multiple. */
function completions(chosen: number[], part: number, below: number): number[] {
  const step = chosen.map((p) => BigInt(p - 1)).reduce((lcm, order) => (lcm * order) / gcd(lcm, order));
  const found: number[] = [];
  for (let r = Number(inverse(BigInt(part), step)); r <= part && part * r < below; r += Number(step)) {
    if (r > chosen[chosen.length - 1] && (part - 1) % (r - 1) === 0 && isPrime(BigInt(r))) found.push(part * r);
  }
  return found;
}
