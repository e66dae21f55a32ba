import { powerMap } from '../arithmetic/power.js';
import type { PrattEntry } from '../arithmetic/pratt-entry.js';
import { type FactorOptions, factorize } from '../factoring/factorize.js';
import type { Random } from '../random.js';
import { isPrime } from './test.js';

export type Proof = { entries: PrattEntry[] } | { stuckAt: bigint; resisted: bigint };

/**
 * A Pratt certificate for the prime p, largest entry first, with O(log p) entries. Its cost is that of factoring each
 * p−1; if `keepGoing` ends that early, the result names the cofactor that resisted.
 */
export function provePrime(p: bigint, random: Random, options: FactorOptions = {}): Proof {
  if (!isPrime(p, random)) throw new RangeError('Only a prime has a Pratt certificate.');
  const entries = new Map<bigint, PrattEntry>();
  const pending = [p];
  for (const prime of pending) {
    if (entries.has(prime) || (prime === 2n && p !== 2n)) continue;
    const { factors, unfactored } = factorize(prime - 1n, random, options);
    if (unfactored.length > 0) return { stuckAt: prime, resisted: unfactored[0] };
    const primes = factors.map((factor) => factor.prime);
    entries.set(prime, { prime, generator: leastGenerator(prime, primes), factors });
    pending.push(...primes);
  }
  return { entries: [...entries.values()].sort((a, b) => (a.prime < b.prime ? 1 : -1)) };
}

function leastGenerator(p: bigint, primesOfOrder: bigint[]): bigint {
  const powers = primesOfOrder.map((q) => powerMap((p - 1n) / q, p));
  let g = 1n;
  while (powers.some((raise) => raise(g) === 1n)) g++;
  return g;
}
