import { product } from '../algorithms/arithmetic/integers.js';
import { DECIDED_BELOW, DECIDING_BASES } from '../algorithms/arithmetic/sieve.js';
import { isSmallPrime, passes } from './compositeness.js';
import { type Fault, fault } from './fault.js';

/** The factors multiply to n and are prime. From `DECIDED_BELOW` up, that means they pass Miller–Rabin to 13 bases. */
export function checkFactorization(n: bigint, factors: readonly bigint[]): Fault | undefined {
  for (const p of new Set(factors)) {
    if (p > 1n && n % p !== 0n) return fault('not a factor', `${p} does not divide ${n}.`);
    const prime = p < DECIDED_BELOW ? isSmallPrime(p) : p % 2n === 1n && DECIDING_BASES.every((base) => passes(p, base, 'miller-rabin'));
    if (!prime) return fault('factor is not prime', `${p} is not prime.`);
  }
  return product(factors) === n ? undefined : fault('wrong product', `The factors do not multiply to ${n}.`);
}

/** Korselt's criterion: n is a Carmichael number if it is composite and square-free, and each p−1 divides n−1. */
export function checkKorselt(n: bigint, factors: readonly bigint[]): Fault | undefined {
  const wrongFactors = checkFactorization(n, factors);
  if (wrongFactors) return wrongFactors;
  if (factors.length < 2) return fault('not composite', `${n} is not composite.`);
  if (new Set(factors).size < factors.length) return fault('not square-free', `${n} is not square-free.`);
  const p = factors.find((factor) => (n - 1n) % (factor - 1n) !== 0n);
  return p === undefined ? undefined : fault('p−1 does not divide n−1', `${p}−1 does not divide ${n}−1.`);
}
