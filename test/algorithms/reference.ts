// Slow, obvious versions of the algorithms, which share no code with them.
import type { PrimePower } from '../../src/algorithms/arithmetic/integers.js';

/** The bigints low, low + step, …, up to high. */
export function bigRange(low: number, high: number, step = 1): bigint[] {
  return Array.from({ length: Math.floor((high - low) / step) + 1 }, (_, i) => BigInt(low + i * step));
}

export function trialFactors(n: bigint): PrimePower[] {
  const factors: PrimePower[] = [];
  let rest = Number(n);
  for (let p = 2; p * p <= rest; p++) {
    let exponent = 0;
    for (; rest % p === 0; exponent++) rest /= p;
    if (exponent > 0) factors.push({ prime: BigInt(p), exponent });
  }
  return rest > 1 ? [...factors, { prime: BigInt(rest), exponent: 1 }] : factors;
}

export function trialIsPrime(n: bigint): boolean {
  return trialFactors(n)[0]?.prime === n;
}

export function slowPower(base: bigint, exponent: bigint, n: bigint): bigint {
  let result = 1n % n;
  for (let square = ((base % n) + n) % n, e = exponent; e > 0n; e >>= 1n, square = (square * square) % n) {
    if (e & 1n) result = (result * square) % n;
  }
  return result;
}

export function textbookJacobi(top: bigint, bottom: bigint): number {
  let [a, n, sign] = [((top % bottom) + bottom) % bottom, bottom, 1];
  while (a !== 0n) {
    for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % a, a];
  }
  return n === 1n ? sign : 0;
}

/** Each test's round, straight from its definition. */
export function passesByDefinition(n: bigint, a: bigint): Record<string, boolean> {
  const half = slowPower(a, (n - 1n) / 2n, n);
  const symbol = BigInt(textbookJacobi(a, n));
  let [m, sawMinusOne] = [n - 1n, false];
  while (m % 2n === 0n) {
    m /= 2n;
    sawMinusOne ||= slowPower(a, m, n) === n - 1n;
  }
  return {
    fermat: slowPower(a, n - 1n, n) === 1n,
    'solovay-strassen': symbol !== 0n && (half - symbol) % n === 0n,
    'miller-rabin': sawMinusOne || slowPower(a, m, n) === 1n,
    lehmer: half === 1n || half === n - 1n,
  };
}
