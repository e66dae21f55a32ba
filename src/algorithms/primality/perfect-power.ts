import { bitLength, integerRoot } from '../arithmetic/integers.js';
import { primesUpTo } from '../arithmetic/sieve.js';

export interface PerfectPower {
  root: bigint;
  exponent: number;
}

/** Finds n = root^exponent with a prime exponent, if there is one: one integer root for each prime up to log₂ n. */
export function perfectPower(n: bigint): PerfectPower | undefined {
  for (const exponent of primesUpTo(bitLength(n) - 1)) {
    const root = integerRoot(n, exponent);
    if (root ** BigInt(exponent) === n) return { root, exponent };
  }
  return undefined;
}
