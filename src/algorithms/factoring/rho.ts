import { gcd } from '../arithmetic/integers.js';
import type { Random } from '../random.js';

const BATCH = 64;
const LONGEST_STRIDE = 2 ** 14;

/**
 * Pollard's rho with Brent's cycle finding: a prime factor p appears after about √p steps of x ↦ x² + c.
 * It gives up at factors of about nine digits, past which elliptic curves are faster.
 */
export function brentRho(
  n: bigint,
  random: Random,
  keepGoing: () => boolean,
  longestStride = LONGEST_STRIDE,
): bigint | undefined {
  for (;;) {
    const divisor = walk(n, random.bigBetween(1n, n - 3n), random.bigBetween(0n, n - 1n), keepGoing, longestStride);
    if (divisor !== n) return divisor;
  }
}

function walk(
  n: bigint,
  c: bigint,
  start: bigint,
  keepGoing: () => boolean,
  longestStride: number,
): bigint | undefined {
  const next = (x: bigint): bigint => (x * x + c) % n;
  let hare = start;
  for (let stride = BATCH; stride <= longestStride; stride *= 2) {
    const tortoise = hare;
    for (let done = 0; done < stride; done += BATCH) {
      if (!keepGoing()) return undefined;
      let retrace = hare;
      let differences = 1n;
      for (let i = 0; i < BATCH; i++) {
        hare = next(hare);
        differences = (differences * (tortoise - hare)) % n;
      }
      if (gcd(differences, n) === 1n) continue;
      // The batch may have caught several factors at once, so find the first step that caught any.
      while (keepGoing()) {
        retrace = next(retrace);
        const divisor = gcd(tortoise - retrace, n);
        if (divisor > 1n) return divisor;
      }
      return undefined;
    }
  }
  return undefined;
}
