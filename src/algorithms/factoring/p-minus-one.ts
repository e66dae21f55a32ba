import { bitLength, gcd, product } from '../arithmetic/integers.js';
import { powMod } from '../arithmetic/power.js';
import { primesUpTo } from '../arithmetic/sieve.js';

const BOUND = 30_000;
const PRIMES_PER_CHUNK = { least: 8, most: 64 };

/** The product of every prime power up to `bound`, in chunks between which a search can stop. */
export function smoothExponent(bound: number, primesPerChunk = PRIMES_PER_CHUNK.most): bigint[] {
  const powers = primesUpTo(bound).map((p) => {
    let power = p;
    while (power * p <= bound) power *= p;
    return BigInt(power);
  });
  const chunks = Math.ceil(powers.length / primesPerChunk);
  return Array.from({ length: chunks }, (_, i) => product(powers.slice(i * primesPerChunk, (i + 1) * primesPerChunk)));
}

/** Pollard's p−1: finds p when every prime power in p−1 is at most `bound`, in about 1.44·`bound` squarings. */
export function pollardPMinusOne(n: bigint, keepGoing: () => boolean, bound = BOUND): bigint | undefined {
  // The fast power needs an exponent below n.
  const fitting = Math.floor((bitLength(n) - 1) / Math.log2(bound));
  const primesPerChunk = Math.min(Math.max(fitting, PRIMES_PER_CHUNK.least), PRIMES_PER_CHUNK.most);
  let power = 3n;
  for (const chunk of smoothExponent(bound, primesPerChunk)) {
    if (!keepGoing()) return undefined;
    power = powMod(power, chunk, n);
    const divisor = gcd(power - 1n, n);
    if (divisor > 1n) return divisor < n ? divisor : undefined;
  }
  return undefined;
}
