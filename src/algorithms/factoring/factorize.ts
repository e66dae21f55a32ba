import { ascending, bitLength, divideOut, gcd, type PrimePower } from '../arithmetic/integers.js';
import { SMALL_PRIMES } from '../arithmetic/sieve.js';
import { perfectPower } from '../primality/perfect-power.js';
import { isPrime } from '../primality/test.js';
import type { Random } from '../random.js';
import { ellipticCurves } from './elliptic-curves.js';
import { pollardPMinusOne } from './p-minus-one.js';
import { quadraticSieve, SIEVE_BITS } from './quadratic-sieve.js';
import { brentRho } from './rho.js';

export type FactorMethod = 'trial division' | 'perfect power' | 'rho' | 'p−1' | 'elliptic curves' | 'quadratic sieve';

export interface FactorOptions {
  /** Asked many times a second during a long search; false ends it. */
  keepGoing?: (method: FactorMethod) => boolean;
  /** A composite of more bits than this is left unfactored unless it has a factor of up to about 12 digits. */
  shortSearchAbove?: number;
}

export interface Split {
  n: bigint;
  factor: bigint;
  method: FactorMethod;
}

export interface Factorization {
  /** Ascending. Factors from `DECIDED_BELOW` up are probable primes. */
  factors: PrimePower[];
  /** Composite cofactors left when an option ended the search. */
  unfactored: bigint[];
  steps: Split[];
}

const SHORT_SEARCH_CURVES = 10;
/** The methods before the sieve must cost much less than it would. */
const CHEAP_TO_SPLIT_BITS = 150;
const SHORT_STRIDE = 2 ** 11;
const SHORT_BOUND = 2_000;

/** Factors n ≥ 1. Las Vegas: the time is random, and is set by the second-largest prime factor or, if less, by the sieve. */
export function factorize(n: bigint, random: Random, options: FactorOptions = {}): Factorization {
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
  // Both halves of a split wait here, the smaller on top, so that no split has to be found twice.
  const pending = [rest];
  while (pending.length > 0) {
    // The gcd drops the primes taken out since, and anything already given up on.
    const part = gcd(pending.pop() as bigint, rest);
    if (part === 1n) continue;
    if (isPrime(part, random)) {
      takeOut(part);
      continue;
    }
    const step = split(part, random, options);
    if (step) {
      result.steps.push(step);
      pending.push(part / step.factor, step.factor);
    } else {
      result.unfactored.push(part);
      rest /= part;
    }
  }
  result.factors.sort((a, b) => ascending(a.prime, b.prime));
  return result;
}

/** The methods in order of cost. Gives the smaller half of the split. */
function split(n: bigint, random: Random, options: FactorOptions): Split | undefined {
  const { keepGoing = () => true, shortSearchAbove = Infinity } = options;
  const bits = bitLength(n);
  const isShort = bits > shortSearchAbove;
  const sievable = !isShort && bits >= SIEVE_BITS.least && bits <= SIEVE_BITS.most;
  const curvesOtherwise = isShort ? SHORT_SEARCH_CURVES : Infinity;
  const methods: [FactorMethod, (go: () => boolean) => bigint | undefined][] = [
    ['perfect power', () => perfectPower(n)?.root],
    ['rho', (go) => brentRho(n, random, go, sievable || isShort ? SHORT_STRIDE : undefined)],
    ['p−1', (go) => pollardPMinusOne(n, go, bits < CHEAP_TO_SPLIT_BITS ? SHORT_BOUND : undefined)],
    ['elliptic curves', (go) => ellipticCurves(n, random, go, sievable ? curvesBeforeSieve(bits) : curvesOtherwise)],
    ['quadratic sieve', (go) => (sievable ? quadraticSieve(n, random, go) : undefined)],
  ];
  for (const [method, find] of methods) {
    const found = find(() => keepGoing(method));
    if (found) return { n, factor: found * found > n ? n / found : found, method };
  }
  return undefined;
}

/** Enough curves to catch a small factor, at a fraction of what the sieve would cost. */
function curvesBeforeSieve(bits: number): number {
  return Math.floor(2 ** ((bits - 130) / 13));
}

/** The primes with repetition: 12 gives 2, 2, 3. */
export function withMultiplicity(factors: readonly PrimePower[]): bigint[] {
  return factors.flatMap(({ prime, exponent }) => new Array<bigint>(exponent).fill(prime));
}
