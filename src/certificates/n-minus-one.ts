// Proofs for an odd n ≥ 3 from a part of the factorization of n−1. The numbers in their names are those of the theorems
// in Brillhart, Lehmer and Selfridge, "New primality criteria and factorizations of 2^m ± 1" (1975).
import { divideOut, gcd, integerRoot } from '../algorithms/arithmetic/integers.js';
import { jacobi } from '../algorithms/arithmetic/jacobi.js';
import { powerMap, powMod } from '../algorithms/arithmetic/power.js';
import { primesUpTo, SMALL_PRIMES } from '../algorithms/arithmetic/sieve.js';
import { type Fault, fault } from './fault.js';

/** One large prime q dividing n−1, and a base a. */
export interface OneFactorStep {
  type: 'Pocklington' | 'BLS3';
  n: bigint;
  q: bigint;
  a: bigint;
}

/** Primes dividing n−1, each with a base. PARI/GP leaves out the bases of small primes, for the checker to find. */
export interface Bls5Step {
  type: 'BLS5';
  n: bigint;
  factors: { q: bigint; a?: bigint }[];
}

const NON_RESIDUE_BOUND = 100_000;

/** Every prime dividing n is 1 modulo q, and so above √n. */
export function checkPocklington({ n, q, a }: OneFactorStep): Fault | undefined {
  if (!divides(q, n - 1n)) return notAFactor(q);
  return (n - 1n) / q < q ? checkBase(n, q, a) : fault('q is too small', 'q is not above (n−1)/q.');
}

/** Some prime dividing n is 1 modulo 2q, and so is its cofactor, which is too small to be anything but 1. */
export function checkBls3({ n, q, a }: OneFactorStep): Fault | undefined {
  if (!divides(q, n - 1n)) return notAFactor(q);
  if (q % 2n === 0n) return fault('q is even', 'q must be odd.');
  if ((2n * q + 1n) ** 2n <= n) return fault('q is too small', '2q+1 is not above √n.');
  if (powMod(a, (n - 1n) / 2n, n) !== n - 1n) return fault('bad base', 'a^((n−1)/2) is not −1 mod n.');
  return powMod(a, (n - 1n) / (2n * q), n) === n - 1n ? fault('bad base', 'a^((n−1)/2q) is −1 mod n.') : undefined;
}

/** Every prime dividing n is 1 modulo the factored part f of n−1, which need only reach about the cube root of n. */
export function checkBls5({ n, factors }: Bls5Step): Fault | undefined {
  let unfactored = n - 1n;
  for (const { q } of factors) {
    if (!divides(q, n - 1n)) return notAFactor(q);
    unfactored = divideOut(unfactored, q).rest;
  }
  const tooLittle = checkFactoredPart(n, (n - 1n) / unfactored);
  if (tooLittle) return tooLittle;
  for (const { q, a } of factors) {
    const wrongBase = checkBase(n, q, a ?? findBase(n, q));
    if (wrongBase) return wrongBase;
  }
  return undefined;
}

/**
 * A composite n would be (cf + 1)(df + 1), with (n−1)/f = cd·f + (c + d). If f is large, c + d and cd can be read off
 * as its digits, and then (c + d)² − 4cd is a square. An even f makes cd even, which allows digits in base 2f.
 */
function checkFactoredPart(n: bigint, f: bigint): Fault | undefined {
  if ((f + 1n) ** 2n > n) return undefined;
  const isEven = f % 2n === 0n;
  const sum = ((n - 1n) / f) % (isEven ? 2n * f : f);
  const product = ((n - 1n) / f - sum) / f;
  const bound = isEven ? (f + 1n) * (2n * f * f + (sum - 1n) * f + 1n) : f ** 3n;
  if (n >= bound) return fault('too little factored', 'The factored part of n−1 is below about the cube root of n.');
  const discriminant = sum * sum - 4n * product;
  const splits = product > 0n && discriminant >= 0n && integerRoot(discriminant, 2) ** 2n === discriminant;
  return splits ? fault('n splits', 'n is a product of two numbers that are 1 modulo the factored part.') : undefined;
}

/** Then every prime dividing n is 1 modulo the whole power of q in n−1. */
function checkBase(n: bigint, q: bigint, a: bigint): Fault | undefined {
  const power = powMod(a, (n - 1n) / q, n);
  if (powMod(power, q, n) !== 1n) return fault('bad base', `${a}^(n−1) is not 1 mod n.`);
  return gcd(power - 1n, n) === 1n ? undefined : fault('bad base', `${a}^((n−1)/${q}) − 1 shares a factor with n.`);
}

/** For a prime n, all but one base in q will do. If none is found, it gives one that `checkBase` will judge anyway. */
function findBase(n: bigint, q: bigint): bigint {
  if (q === 2n) return BigInt(primesUpTo(NON_RESIDUE_BOUND).find((a) => jacobi(BigInt(a), n) !== 1) ?? 2);
  const raise = powerMap((n - 1n) / q, n);
  return SMALL_PRIMES.find((a) => raise(a) !== 1n) ?? 2n;
}

function divides(q: bigint, multiple: bigint): boolean {
  return q > 1n && multiple % q === 0n;
}

function notAFactor(q: bigint): Fault {
  return fault('not a factor of n−1', `${q} is not a prime factor of n−1.`);
}
