import { integerRoot, mod, splitTwos } from '../algorithms/arithmetic/integers.js';
import { jacobi } from '../algorithms/arithmetic/jacobi.js';
import { DECIDED_BELOW } from '../algorithms/arithmetic/sieve.js';
import { isSmallPrime, passes } from './compositeness.js';

/**
 * Certain below `DECIDED_BELOW`, and the Baillie–PSW test from there up. A composite can be built to pass Miller–Rabin
 * on any fixed bases, but none is known that passes base 2 and a Lucas test.
 */
export function isProbablePrime(n: bigint): boolean {
  if (n < DECIDED_BELOW) return isSmallPrime(n);
  return n % 2n === 1n && passes(n, 2n, 'miller-rabin') && passesLucas(n);
}

/** The extra strong Lucas test of an odd n ≥ 3, with Q = 1 and the least P ≥ 3 for which ((P² − 4)/n) = −1. */
export function passesLucas(n: bigint): boolean {
  // A square has no such P.
  if (integerRoot(n, 2) ** 2n === n) return false;
  let p = 3n;
  while (jacobi(p * p - 4n, n) === 1) p++;
  // The first symbol that is 0 comes when P + 2 is the least prime factor of n.
  if (jacobi(p * p - 4n, n) === 0) return n === p + 2n;
  const { k, m } = splitTwos(n + 1n);
  // (v, next) = (Vᵢ, Vᵢ₊₁), as i takes on the bits of m.
  let [v, next] = [2n, p];
  for (const bit of m.toString(2)) {
    const between = mod(v * next - p, n);
    [v, next] = bit === '1' ? [between, mod(next * next - 2n, n)] : [mod(v * v - 2n, n), between];
  }
  // Uₘ ≡ 0 exactly when P·Vₘ ≡ 2·Vₘ₊₁.
  if ((v === 2n || v === n - 2n) && (p * v - 2n * next) % n === 0n) return true;
  for (let i = 0; i < k - 1; i++) {
    if (v === 0n) return true;
    v = mod(v * v - 2n, n);
  }
  return false;
}
