import { ascending, gcd, splitTwos } from '../arithmetic/integers.js';
import { powMod } from '../arithmetic/power.js';
import type { Random } from '../random.js';
import { isPrime } from './test.js';

/**
 * The primes of an odd composite n if it is a Carmichael number, and otherwise undefined. Every coprime base has
 * a^(n−1) ≡ 1, so half of them lead to a square root of 1 that splits n. Las Vegas: a few powers for each prime.
 */
export function carmichaelFactors(n: bigint, random: Random): bigint[] | undefined {
  const primes: bigint[] = [];
  const pending = [n];
  for (const part of pending) {
    if (part < n && isPrime(part, random)) {
      primes.push(part);
      continue;
    }
    const factor = split(part, n - 1n, random);
    if (factor === undefined) return undefined;
    pending.push(factor, part / factor);
  }
  const meetsKorselt = new Set(primes).size === primes.length && primes.every((p) => (n - 1n) % (p - 1n) === 0n);
  return meetsKorselt ? primes.sort(ascending) : undefined;
}

/** A proper factor of a composite, or undefined once some coprime base has a^exponent ≢ 1. */
function split(composite: bigint, exponent: bigint, random: Random): bigint | undefined {
  const { k, m } = splitTwos(exponent);
  for (;;) {
    const base = random.bigBetween(2n, composite - 1n);
    if (gcd(base, composite) > 1n) return gcd(base, composite);
    let [root, power] = [1n, powMod(base, m, composite)];
    for (let i = 0; i < k && power !== 1n; i++) [root, power] = [power, (power * power) % composite];
    if (power !== 1n) return undefined;
    if (root !== 1n && root !== composite - 1n) return gcd(root - 1n, composite);
  }
}
