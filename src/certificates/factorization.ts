import { distinct } from '../algorithms/arithmetic/big-keys.js';
import { product } from '../algorithms/arithmetic/integers.js';
import { type Fault, fault } from './fault.js';
import { isProbablePrime } from './probable-prime.js';

/** The factors multiply to n and are prime. From `DECIDED_BELOW` up, that means they pass the Baillie–PSW test. */
export function checkFactorization(n: bigint, factors: readonly bigint[]): Fault | undefined {
  for (const p of distinct(factors)) {
    if (p > 1n && n % p !== 0n) return fault('not a factor', `${p} does not divide ${n}.`);
    if (!isProbablePrime(p)) return fault('factor is not prime', `${p} is not prime.`);
  }
  return product(factors) === n ? undefined : fault('wrong product', `The factors do not multiply to ${n}.`);
}

/** Korselt's criterion: n is a Carmichael number if it is composite and square-free, and each p−1 divides n−1. */
export function checkKorselt(n: bigint, factors: readonly bigint[]): Fault | undefined {
  const wrongFactors = checkFactorization(n, factors);
  if (wrongFactors) return wrongFactors;
  if (factors.length < 2) return fault('not composite', `${n} is not composite.`);
  if (distinct(factors).length < factors.length) return fault('not square-free', `${n} is not square-free.`);
  const p = factors.find((factor) => (n - 1n) % (factor - 1n) !== 0n);
  return p === undefined ? undefined : fault('p−1 does not divide n−1', `${p}−1 does not divide ${n}−1.`);
}
