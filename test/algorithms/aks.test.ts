import { expect, it } from 'vitest';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { primeFlags } from '../../src/algorithms/arithmetic/sieve.js';
import { aks, congruenceHolds } from '../../src/algorithms/primality/aks.js';
import { carmichaelFactors } from '../../src/algorithms/primality/carmichael.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { checkAksWitness } from '../../src/certificates/aks.js';
import { bigRange, trialIsPrime } from './reference.js';

it('agrees with the sieve', () => {
  const isPrime = primeFlags(79_000);
  // The second range has composites with no factor up to r, such as 277·281. Its primes would be slow.
  const numbers = [...range(2, 350), ...range(76_700, 79_000).filter((n) => !isPrime[n])];
  expect(numbers.filter((n) => (aks(BigInt(n)).verdict === 'prime') !== Boolean(isPrime[n]))).toEqual([]);
});

it.each([
  [1n, { verdict: 'neither' }],
  [7n, { verdict: 'prime', step: 'n ≤ r', r: 11 }],
  [31n, { verdict: 'prime', r: 29, checks: 26 }],
  [1009n, { verdict: 'prime', r: 107, checks: 102 }],
  [561n, { verdict: 'composite', factor: 3 }],
  [1681n, { verdict: 'composite', power: { root: 41n, exponent: 2 } }],
  [1009n * 1013n, { verdict: 'composite', witness: 1, checks: 1 }],
])('ends where it should on %s', (n, expected) => expect(aks(n)).toMatchObject(expected));

it('multiplies packed polynomials as the schoolbook does, up to its largest n', () => {
  const triples = range(2, 70).flatMap((n) => range(2, 5).flatMap((r) => range(1, 3).map((a) => [n, r, a])));
  expect(triples.filter((triple) => congruenceHolds(...triple) !== Boolean(checkAksWitness(...triple)))).toEqual([]);
  expect(congruenceHolds(2 ** 24 - 3, 1021, 700)).toBe(true);
  expect(() => aks(2n ** 24n + 1n)).toThrow(RangeError);
});

it('factors the Carmichael numbers, and no other composite', () => {
  const random = seededRandom('carmichael');
  const composites = bigRange(9, 9001, 2).filter((n) => !trialIsPrime(n));
  const published = [561n, 1105n, 1729n, 2465n, 2821n, 6601n, 8911n];
  expect(composites.filter((n) => carmichaelFactors(n, random))).toEqual(published);
  const chernick = [6n, 12n, 18n].map((m) => m * (10n ** 20n + 8960n) + 1n);
  expect(carmichaelFactors(chernick[0] * chernick[1] * chernick[2], random)).toEqual(chernick);
});
