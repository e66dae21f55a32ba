import { among } from '../algorithms/arithmetic/big-keys.js';
import { bitLength, divideOut } from '../algorithms/arithmetic/integers.js';
import { powMod } from '../algorithms/arithmetic/power.js';
import type { PrattEntry } from '../algorithms/arithmetic/pratt-entry.js';
import { isSmallPrime } from './compositeness.js';
import { type Fault, fault } from './fault.js';

export type { PrattEntry };

/**
 * Lucas's theorem: p is prime if g^(p−1) ≡ 1 and g^((p−1)/q) ≢ 1 for each prime q dividing p−1. Every q is less than
 * its p, so no circle of entries can pass. A q below `trustBelow` may go without an entry, and is tested directly.
 */
export function checkPratt(n: bigint, entries: readonly PrattEntry[], trustBelow = 3n): Fault | undefined {
  const isCovered = among(entries.map((entry) => entry.prime));
  if (n !== 2n && !isCovered(n)) return fault('wrong number', `The certificate has no entry for ${n}.`);
  for (const entry of entries.toSorted((a, b) => (a.prime < b.prime ? 1 : -1))) {
    const wrongEntry = checkPrattEntry(entry);
    if (wrongEntry) return wrongEntry;
    for (const { prime: q } of entry.factors) {
      if (q === 2n || isCovered(q)) continue;
      if (q >= trustBelow)
        return fault('missing entry', `${q}, a factor of ${entry.prime}−1, needs an entry of its own.`);
      if (!isSmallPrime(q)) return fault('factor is not prime', `${q}, a factor of ${entry.prime}−1, is not prime.`);
    }
  }
  return undefined;
}

/** One entry alone, taking on trust that its factors are prime. */
export function checkPrattEntry(entry: PrattEntry): Fault | undefined {
  const { prime: p, generator: g, factors } = entry;
  const wrongFactors = checkPrattFactors(entry);
  if (wrongFactors || p === 2n) return wrongFactors;
  if (powMod(g, p - 1n, p) !== 1n) return fault('g^(p−1) is not 1', `${g}^${p - 1n} is not 1 mod ${p}.`);
  const q = factors.find(({ prime }) => powMod(g, (p - 1n) / prime, p) === 1n)?.prime;
  return q === undefined
    ? undefined
    : fault('not a generator', `${g}^(${p - 1n}/${q}) ≡ 1 mod ${p}, so ${g} is not a generator.`);
}

export function checkPrattFactors({ prime: p, factors }: PrattEntry): Fault | undefined {
  if (p < 2n) return fault('not a prime', `${p} is below 2, so it is not prime.`);
  let rest = p - 1n;
  for (const { prime: q, exponent } of factors) {
    if (q < 2n) return fault('factor is not prime', `${q}, a factor in the entry for ${p}, is not prime.`);
    if (exponent < 1 || exponent * (bitLength(q) - 1) > bitLength(p) || (p - 1n) % q ** BigInt(exponent) !== 0n) {
      return fault('not a factor of p−1', `${q}${exponent === 1 ? '' : `^${exponent}`} is not a factor of ${p}−1.`);
    }
    rest = divideOut(rest, q).rest;
  }
  return rest === 1n
    ? undefined
    : fault('missing factor', `The factors listed for ${p} do not account for all of ${p}−1.`);
}
