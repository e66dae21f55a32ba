import { mod } from './integers.js';

/** h(x) = ((a·x + b) mod p) mod m, for a prime p, with 1 ≤ a < p and 0 ≤ b < p. */
export interface HashFunction {
  a: bigint;
  b: bigint;
  p: bigint;
  m: number;
}

/** `hash` sends each key to its bucket. */
export interface ChainedTable {
  hash: HashFunction;
  buckets: bigint[][];
}

/** `hash` picks a bucket's table, and that table's own hash picks the slot. An empty bucket has no table. */
export interface PerfectTable {
  hash: HashFunction;
  tables: ({ hash: HashFunction; slots: (bigint | undefined)[] } | undefined)[];
}

export function hashKey({ a, b, p, m }: HashFunction, key: bigint): number {
  return Number(mod(a * key + b, p) % BigInt(m));
}
