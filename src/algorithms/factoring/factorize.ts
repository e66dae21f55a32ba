import { ascending, divideOut, type PrimePower } from '../arithmetic/integers.js';
import { SMALL_PRIMES } from '../arithmetic/sieve.js';
import { perfectPower } from '../primality/perfect-power.js';
import { isPrime } from '../primality/test.js';
import type { Random } from '../random.js';
import { ellipticCurves } from './elliptic-curves.js';
import { pollardPMinusOne } from './p-minus-one.js';
import { brentRho } from './rho.js';

export type FactorMethod = 'trial division' | 'perfect power' | 'rho' | 'p−1' | 'elliptic curves';

export interface FactorOptions {
  /** Asked many times a second during a long search; false ends it. */
  keepGoing?: (method: FactorMethod) => boolean;
}

export interface Split {
  n: bigint;
  factor: bigint;
  method: FactorMethod;
}

export interface Factorization {
  /** Ascending. Factors from `DECIDED_BELOW` up are probable primes. */
  factors: PrimePower[];
  /** Composite cofactors left when `keepGoing` ended the search. */
  unfactored: bigint[];
  steps: Split[];
}

/** Factors n ≥ 1. Las Vegas: the time is random, and is set by the second-largest prime factor. */
export function factorize(n: bigint, random: Random, { keepGoing = () => true }: FactorOptions = {}): Factorization {
  if (n < 1n) throw new RangeError('Only a positive integer has a factorization.');
  const result: Factorization = { factors: [], unfactored: [], steps: [] };
  let rest = n;
  const takeOut = (prime: bigint): void => {
    const divided = divideOut(rest, prime);
    if (divided.exponent > 0) result.factors.push({ prime, exponent: divided.exponent });
    rest = divided.rest;
  };

  for (const p of SMALL_PRIMES) {
    if (p * p > rest) break;
    if (rest % p !== 0n) continue;
    result.steps.push({ n: rest, factor: p, method: 'trial division' });
    takeOut(p);
  }
  while (rest > 1n) {
    let part = rest;
    while (!isPrime(part, random)) {
      const step = split(part, random, keepGoing);
      if (!step) return sorted({ ...result, unfactored: part === rest ? [rest] : [part, rest / part] });
      result.steps.push(step);
      part = step.factor;
    }
    takeOut(part);
  }
  return sorted(result);
}

/** The methods in order of cost. Gives the smaller half of the split. */
function split(n: bigint, random: Random, keepGoing: (method: FactorMethod) => boolean): Split | undefined {
  const methods: [FactorMethod, (go: () => boolean) => bigint | undefined][] = [
    ['perfect power', () => perfectPower(n)?.root],
    ['rho', (go) => brentRho(n, random, go)],
    ['p−1', (go) => pollardPMinusOne(n, go)],
    ['elliptic curves', (go) => ellipticCurves(n, random, go)],
  ];
  for (const [method, find] of methods) {
    const found = find(() => keepGoing(method));
    if (found) return { n, factor: found * found > n ? n / found : found, method };
  }
  return undefined;
}

function sorted(result: Factorization): Factorization {
  result.factors.sort((a, b) => ascending(a.prime, b.prime));
  return result;
}

/** The primes with repetition: 12 gives 2, 2, 3. */
export function withMultiplicity(factors: readonly PrimePower[]): bigint[] {
  return factors.flatMap(({ prime, exponent }) => new Array<bigint>(exponent).fill(prime));
}
