import { gcd, product } from '../arithmetic/integers.js';
import { primesUpTo } from '../arithmetic/sieve.js';

const primorials = new Map<number, bigint>();

/**
 * For each number, its largest divisor that has no prime factor above `bound`. Dividing the product of all those primes
 * by all the numbers at once is far cheaper than trial division (Bernstein).
 */
export function smoothParts(numbers: readonly bigint[], bound: number): bigint[] {
  const primorial = primorials.get(bound) ?? product(primesUpTo(bound).map(BigInt));
  primorials.set(bound, primorial);
  return remainders(primorial, numbers).map((remainder, i) => {
    let part = 1n;
    for (let shared = gcd(numbers[i], remainder); shared > 1n; shared = gcd(numbers[i] / part, shared)) part *= shared;
    return part;
  });
}

/** The dividend modulo each number, by way of its remainder modulo their product. */
function remainders(dividend: bigint, moduli: readonly bigint[]): bigint[] {
  const rest = dividend % product(moduli);
  if (moduli.length <= 4) return moduli.map((modulus) => rest % modulus);
  const middle = moduli.length >> 1;
  return [...remainders(rest, moduli.slice(0, middle)), ...remainders(rest, moduli.slice(middle))];
}
