import { distinct } from '../arithmetic/big-keys.js';
import { type ChainedTable, type HashFunction, hashKey } from '../arithmetic/hash-function.js';
import { ascending } from '../arithmetic/integers.js';
import { isPrime } from '../primality/test.js';
import type { Random } from '../random.js';

/** The least prime above every key, and above every difference of keys, so that no two are alike modulo it. */
export function primeAbove(keys: readonly bigint[]): bigint {
  const sorted = [0n, ...keys].sort(ascending);
  let p = sorted[sorted.length - 1] - sorted[0] + 1n;
  while (!isPrime(p)) p++;
  return p;
}

/** From Carter and Wegman's universal family: keys that differ modulo p collide with probability at most 1/m. */
export function drawHash(p: bigint, m: number, random: Random): HashFunction {
  return { a: random.bigBetween(1n, p - 1n), b: random.bigBetween(0n, p - 1n), p, m };
}

export function chain(keys: readonly bigint[], hash: HashFunction): ChainedTable {
  const buckets = Array.from({ length: hash.m }, (): bigint[] => []);
  for (const key of keys) buckets[hashKey(hash, key)].push(key);
  return { hash, buckets };
}

/** n distinct keys in n buckets, by one random function. It expects at most (n − 1)/2 colliding pairs. O(n). */
export function chainedHashing(keys: readonly bigint[], random: Random): ChainedTable {
  requireDistinct(keys);
  return chain(keys, drawHash(primeAbove(keys), keys.length, random));
}

export function collidingPairs({ buckets }: ChainedTable): number {
  return buckets.reduce((pairs, { length }) => pairs + (length * (length - 1)) / 2, 0);
}

export function requireDistinct(keys: readonly bigint[]): void {
  if (keys.length === 0 || distinct(keys).length < keys.length)
    throw new RangeError('Hashing needs at least one key, and none twice.');
}
