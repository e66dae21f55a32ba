import { log2, product } from '../arithmetic/integers.js';
import { smallMulMod } from '../arithmetic/power.js';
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

/** One B = multiplier·a/q, with the inverse of its q modulo each prime of the base. */
interface Part {
  multiplier: number;
  inverses: Int32Array;
}

type Roots = Pick<Polynomial, 'first' | 'second'> & { shifts: Int32Array[] };

const FEWEST_PRIMES_IN_A = 3;
const POOL = 30;

/**
 * Endless polynomials whose values on −reach…reach stay near reach·√kn. An a with s primes has 2^(s−1) values of
 * b = B₁ ± B₂ ± … ± Bₛ; taken in Gray-code order, each costs one addition for each root (self-initialization).
 */
export function* polynomials(base: FactorBase, reach: number, random: Random): Generator<Polynomial> {
  const { primes, roots } = base;
  const inverseTables: Int32Array[] = [];
  for (;;) {
    const ofA = choosePrimesOfA(base, reach, random);
    const a = product(ofA.map((i) => BigInt(primes[i])));
    // Each B is a multiple of all the primes of a but one, q, and a square root of kn modulo q.
    const parts = ofA.map((i) => {
      const others = a / BigInt(primes[i]);
      const multiplier = smallMulMod(roots[i], smallInverse(Number(others % BigInt(primes[i])), primes[i]), primes[i]);
      inverseTables[i] ??= primes.map((p) => smallInverse(primes[i] % p, p));
      return { term: others * BigInt(multiplier), multiplier, inverses: inverseTables[i] };
    });
    const terms = parts.map(({ term }) => term);
    let b = terms.reduce((sum, term) => sum + term);
    const { first, second, shifts } = firstRoots(base, parts, reach);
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

/** The roots (±√kn − b)/a, and the 2B/a by which each B moves them. B/a is multiplier/q, so no BigInt is needed. */
function firstRoots({ primes, roots }: FactorBase, parts: Part[], reach: number): Roots {
  const rootOverA = roots.slice();
  const centre = new Int32Array(primes.length).fill(reach);
  const shifts = parts.map(({ multiplier, inverses }) => {
    const shift = new Int32Array(primes.length);
    for (let i = 0; i < primes.length; i++) {
      const p = primes[i];
      const termOverA = smallMulMod(multiplier, inverses[i], p);
      rootOverA[i] = smallMulMod(rootOverA[i], inverses[i], p);
      centre[i] += p - termOverA;
      shift[i] = (2 * termOverA) % p;
    }
    return shift;
  });
  const first = primes.map((p, i) => (centre[i] + rootOverA[i]) % p);
  const second = primes.map((p, i) => (centre[i] + p - rootOverA[i]) % p);
  return { first, second, shifts };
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

/** By extended Euclid, for a residue of a prime p; 0 for 0. */
function smallInverse(a: number, p: number): number {
  let [r, nextR, t, nextT] = [p, a, 0, 1];
  while (nextR !== 0) {
    const quotient = (r / nextR) | 0;
    const lastR = nextR;
    const lastT = nextT;
    nextR = r - quotient * nextR;
    nextT = t - quotient * nextT;
    r = lastR;
    t = lastT;
  }
  return t < 0 ? t + p : t;
}
