import { log2, product } from '../arithmetic/integers.js';
import { smallMulMod, smallPowMod } from '../arithmetic/power.js';
import type { Random } from '../random.js';
import type { FactorBase } from './factor-base.js';

/** ((ax + b)² − kn)/a, an integer for every x because b² ≡ kn (mod a). Position i of the sieve stands for x = i − reach. */
export interface Polynomial {
  a: bigint;
  b: bigint;
  /** The primes of a, as indexes into the factor base. */
  ofA: number[];
  /** For each odd prime not in a, the two positions modulo it at which it divides. The next polynomial overwrites them. */
  first: Int32Array;
  second: Int32Array;
}

const FEWEST_PRIMES_IN_A = 3;
const POOL = 30;

/**
 * Endless polynomials whose values on −reach…reach stay near reach·√kn. An a with s primes has 2^(s−1) values of
 * b = B₁ ± B₂ ± … ± Bₛ; taken in Gray-code order, each costs one addition for each root (self-initialization).
 */
export function* polynomials(base: FactorBase, reach: number, random: Random): Generator<Polynomial> {
  const { primes, roots } = base;
  const [first, second] = [new Int32Array(primes.length), new Int32Array(primes.length)];
  for (;;) {
    const ofA = choosePrimesOfA(base, reach, random);
    const a = product(ofA.map((i) => BigInt(primes[i])));
    const terms = ofA.map((i) => {
      const others = a / BigInt(primes[i]);
      return others * BigInt(smallMulMod(roots[i], inverseModPrime(others, primes[i]), primes[i]));
    });
    let b = terms.reduce((sum, term) => sum + term);
    const shifts = terms.map(() => new Int32Array(primes.length));
    for (let i = 1; i < primes.length; i++) {
      const p = primes[i];
      const [bigP, aInverse] = [BigInt(p), inverseModPrime(a, p)];
      const minusB = p - Number(b % bigP);
      first[i] = (smallMulMod(minusB + roots[i], aInverse, p) + reach) % p;
      second[i] = (smallMulMod(minusB + p - roots[i], aInverse, p) + reach) % p;
      for (let j = 1; j < terms.length; j++) shifts[j][i] = smallMulMod(2 * Number(terms[j] % bigP), aInverse, p);
    }
    yield { a, b, ofA, first, second };
    for (let count = 1; count < 2 ** (terms.length - 1); count++) {
      const j = 32 - Math.clz32(count & -count);
      b -= 2n * terms[j];
      terms[j] = -terms[j];
      moveRoots(primes, shifts[j], first, second);
      yield { a, b, ofA, first, second };
    }
  }
}

/** Adds the shift to both roots, and negates it, since the same term will change sign the other way next time. */
function moveRoots(primes: Int32Array, shift: Int32Array, first: Int32Array, second: Int32Array): void {
  for (let i = 1; i < primes.length; i++) {
    const p = primes[i];
    const back = p - shift[i];
    const one = first[i] - back;
    const other = second[i] - back;
    // x >> 31 is all ones when x < 0. A branch here would be mispredicted half the time.
    first[i] = one + (p & (one >> 31));
    second[i] = other + (p & (other >> 31));
    shift[i] = back;
  }
}

/** Random primes of like size, and a last one that brings the product close to √(2kn)/reach. */
function choosePrimesOfA({ kn, primes, roots }: FactorBase, reach: number, random: Random): number[] {
  let bitsLeft = log2(2n * kn) / 2 - Math.log2(reach);
  const count = Math.max(
    FEWEST_PRIMES_IN_A,
    Math.ceil(bitsLeft / Math.min(11.5, Math.log2(primes[primes.length >> 1]))),
  );
  const chosen: number[] = [];
  while (chosen.length < count) {
    const ideal = 2 ** (bitsLeft / (count - chosen.length));
    const nearest = primes.findLastIndex((p) => p <= ideal);
    const spread = chosen.length === count - 1 ? 0 : random.below(POOL) - POOL / 2;
    let i = Math.max(1, Math.min(nearest + spread, primes.length - POOL));
    while (chosen.includes(i) || roots[i] === 0) i++;
    chosen.push(i);
    bitsLeft -= Math.log2(primes[i]);
  }
  return chosen;
}

/** By Fermat's little theorem; 0 if p divides a. */
function inverseModPrime(a: bigint, p: number): number {
  return smallPowMod(Number(a % BigInt(p)), p - 2, p);
}
