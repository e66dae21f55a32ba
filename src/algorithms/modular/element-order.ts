import { ascending, type PrimePower, product } from '../arithmetic/integers.js';
import { powMod } from '../arithmetic/power.js';

/** Whether the order survives being divided by `prime`: it does if a^exponent is still 1. */
export interface OrderTrial {
  prime: bigint;
  exponent: bigint;
  power: bigint;
}

export interface ElementOrder {
  order: bigint;
  /** The order's primes, with repetition. */
  primes: bigint[];
  trials: OrderTrial[];
}

/** The factors of φ(n), from those of n: each p^k gives p^(k−1)·(p − 1). */
export function totientFactors(factors: readonly PrimePower[], factor: (m: bigint) => PrimePower[]): PrimePower[] {
  const exponents = new Map<bigint, number>();
  const parts = factors.flatMap(({ prime, exponent }) => [{ prime, exponent: exponent - 1 }, ...factor(prime - 1n)]);
  for (const { prime, exponent } of parts)
    if (exponent > 0) exponents.set(prime, (exponents.get(prime) ?? 0) + exponent);
  return [...exponents].map(([prime, exponent]) => ({ prime, exponent })).sort((p, q) => ascending(p.prime, q.prime));
}

export function multiplyOut(factors: readonly PrimePower[]): bigint {
  return product(factors.map(({ prime, exponent }) => prime ** BigInt(exponent)));
}

/**
 * The least k ≥ 1 with a^k ≡ 1 (mod n), for a unit a. It divides φ(n), so start there, and divide by each prime for as
 * long as the power stays 1. At most log₂n modular powers.
 */
export function elementOrder(a: bigint, n: bigint, totient: readonly PrimePower[]): ElementOrder {
  const result: ElementOrder = { order: multiplyOut(totient), primes: [], trials: [] };
  for (const { prime, exponent } of totient) {
    let copies = exponent;
    for (; copies > 0; copies--) {
      const smaller = result.order / prime;
      const power = powMod(a, smaller, n);
      result.trials.push({ prime, exponent: smaller, power });
      if (power !== 1n) break;
      result.order = smaller;
    }
    result.primes.push(...new Array<bigint>(copies).fill(prime));
  }
  return result;
}
