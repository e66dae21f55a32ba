import type { ChainedTable, PerfectTable } from '../arithmetic/hash-function.js';
import type { Random } from '../random.js';
import { chain, collidingPairs, drawHash, primeAbove, requireDistinct } from './chaining.js';

export interface PerfectHashing extends PerfectTable {
  /** In all the buckets' tables together. */
  slots: number;
  /** How many functions were tried at each level. */
  draws: { first: number; second: number };
}

/**
 * The static dictionary of Fredman, Komlós and Szemerédi (1984): n distinct keys in under 4n slots, and two probes for
 * any look-up. Las Vegas: each draw succeeds with probability above 1/2, so it expects O(n) steps.
 */
export function perfectHashing(keys: readonly bigint[], random: Random): PerfectHashing {
  requireDistinct(keys);
  const p = primeAbove(keys);
  const draws = { first: 0, second: 0 };
  const drawUntil = (level: keyof typeof draws, some: readonly bigint[], m: number, isGood: Test): ChainedTable => {
    for (;;) {
      draws[level]++;
      const table = chain(some, drawHash(p, m, random));
      if (isGood(table)) return table;
    }
  };

  // The squares are expected to sum to under 2n, so by Markov's inequality they mostly sum to under 4n.
  const top = drawUntil('first', keys, keys.length, (table) => sumOfSquares(table) < 4 * keys.length);
  const tables = top.buckets.map((bucket) => {
    if (bucket.length === 0) return undefined;
    // k keys in k² slots expect less than half a collision.
    const { hash, buckets } = drawUntil('second', bucket, bucket.length ** 2, (table) => collidingPairs(table) === 0);
    return { hash, slots: buckets.map((slot) => slot.at(0)) };
  });
  return { hash: top.hash, tables, slots: sumOfSquares(top), draws };
}

type Test = (table: ChainedTable) => boolean;

function sumOfSquares({ buckets }: ChainedTable): number {
  return buckets.reduce((sum, { length }) => sum + length ** 2, 0);
}
