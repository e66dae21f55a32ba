/** Eratosthenes' sieve: entry n is 1 exactly when n is prime. O(n log log n). */
export function primeFlags(limit: number): Uint8Array {
  const flags = new Uint8Array(limit + 1).fill(1, 2);
  for (let p = 2; p * p <= limit; p++) {
    if (flags[p]) for (let multiple = p * p; multiple <= limit; multiple += p) flags[multiple] = 0;
  }
  return flags;
}

export function primesUpTo(limit: number): number[] {
  const flags = primeFlags(limit);
  const primes: number[] = [];
  for (let n = 2; n <= limit; n++) if (flags[n]) primes.push(n);
  return primes;
}

export const SMALL_PRIMES: readonly bigint[] = primesUpTo(1000).map(BigInt);

/** Miller–Rabin to the first 13 prime bases decides every n below the bound (Sorenson and Webster). */
export const DECIDING_BASES = SMALL_PRIMES.slice(0, 13);
export const DECIDED_BELOW = 3317044064679887385961981n;
