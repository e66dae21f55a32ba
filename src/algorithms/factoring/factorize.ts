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
  /** Asked many times a second during a long search, with the size of the part being split; false ends it. */
  keepGoing?: (method: FactorMethod, bits: number) => boolean;
  /** A composite of more bits than this gets only a short search, which is longer the more has been found. */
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

/** How long to try each method on one composite. Undefined is for as long as the method is worth using. */
interface Effort {
  rhoStride?: number;
  pMinusOneBound?: number;
  curves?: number;
  sieve: boolean;
}

const SHORT_STRIDE = 2 ** 11;

/** Factors n ≥ 1. Las Vegas: the time is random, and is set by the second-largest prime factor or, if less, by the sieve. */
export function factorize(n: bigint, random: Random, options: FactorOptions = {}): Factorization {
  const { keepGoing = () => true, shortSearchAbove = Infinity } = options;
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
    const bits = bitLength(part);
    const effort = bits > shortSearchAbove ? shortEffort(bitLength(n) - bits) : fullEffort(bits);
    const step = split(part, effort, random, (method) => keepGoing(method, bits));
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
function split(
  n: bigint,
  effort: Effort,
  random: Random,
  keepGoing: (method: FactorMethod) => boolean,
): Split | undefined {
  const methods: [FactorMethod, (go: () => boolean) => bigint | undefined][] = [
    ['perfect power', () => perfectPower(n)?.root],
    ['rho', (go) => brentRho(n, random, go, effort.rhoStride)],
    ['p−1', (go) => pollardPMinusOne(n, go, effort.pMinusOneBound)],
    ['elliptic curves', (go) => ellipticCurves(n, random, go, effort.curves)],
    ['quadratic sieve', (go) => (effort.sieve ? quadraticSieve(n, random, go) : undefined)],
  ];
  for (const [method, find] of methods) {
    const found = find(() => keepGoing(method));
    if (found) return { n, factor: found * found > n ? n / found : found, method };
  }
  return undefined;
}

/** Where the sieve is sure to finish, the other methods look for a small factor at a fraction of what it would cost. */
function fullEffort(bits: number): Effort {
  if (bits < SIEVE_BITS.least || bits > SIEVE_BITS.most) return { sieve: false };
  return {
    rhoStride: SHORT_STRIDE,
    pMinusOneBound: bits < 150 ? 2_000 : undefined,
    curves: Math.floor(2 ** ((bits - 130) / 13)),
    sieve: true,
  };
}

/** A random number seldom sheds over 72 bits of small factors. One that has is of a special form, and may shed more. */
function shortEffort(bitsShed: number): Effort {
  return { rhoStride: SHORT_STRIDE, curves: 8 + Math.max(0, Math.floor((bitsShed - 72) / 3)), sieve: false };
}

/** The primes with repetition: 12 gives 2, 2, 3. */
export function withMultiplicity(factors: readonly PrimePower[]): bigint[] {
  return factors.flatMap(({ prime, exponent }) => new Array<bigint>(exponent).fill(prime));
}
