import { mod } from '../arithmetic/integers.js';
import { primeFlags } from '../arithmetic/sieve.js';
import { LiarLevel, liarLevel } from './liars.js';

export const PSEUDOPRIME_KINDS = ['fermat', 'euler-jacobi', 'strong', 'carmichael'] as const;
export type PseudoprimeKind = (typeof PSEUDOPRIME_KINDS)[number];

/** Every Carmichael number is odd, so it is among the Fermat pseudoprimes to base 2. */
const LEVELS = {
  fermat: LiarLevel.fermat,
  'euler-jacobi': LiarLevel.euler,
  strong: LiarLevel.strong,
  carmichael: LiarLevel.fermat,
};

/** The odd composites up to `limit` ≤ 2^26 that pass: a sieve, then one modular power for each. */
export function pseudoprimes(
  kind: PseudoprimeKind,
  limit: number,
  base = 2n,
  onProgress?: (n: number) => void,
): number[] {
  const isPrime = primeFlags(limit);
  const a = kind === 'carmichael' ? 2n : base;
  const smallBase = a >= 0n && a <= Number.MAX_SAFE_INTEGER ? Number(a) : undefined;
  const found: number[] = [];
  for (let n = 9; n <= limit; n += 2) {
    if (n % 2 ** 18 === 1) onProgress?.(n);
    if (isPrime[n]) continue;
    const residue = smallBase === undefined ? Number(mod(a, BigInt(n))) : smallBase % n;
    if (liarLevel(residue, n) >= LEVELS[kind]) found.push(n);
  }
  return kind === 'carmichael' ? found.filter(meetsKorselt) : found;
}

function meetsKorselt(n: number): boolean {
  let rest = n;
  for (let p = 3; p * p <= rest; p += 2) {
    if (rest % p !== 0) continue;
    rest /= p;
    if (rest % p === 0 || (n - 1) % (p - 1) !== 0) return false;
  }
  return (n - 1) % (rest - 1) === 0;
}
