import { bitsAt, coefficientBits, degreeBound, type Equation, evaluate } from '../arithmetic/circuit.js';
import { bitLength } from '../arithmetic/integers.js';
import { randomPrime } from '../primality/test.js';
import type { Random } from '../random.js';

/** Both sides at a point, modulo a prime or, with none, exactly. */
export interface Evaluation {
  point: bigint[];
  prime?: bigint;
  left: bigint;
  right: bigint;
}

export interface IdentityResult {
  equal: boolean;
  degree: bigint;
  rounds: Evaluation[];
  /** If unequal: where the sides differ, at small integers if some will do. */
  counterexample?: Evaluation;
}

/** A false identity survives one round with probability at most 2^−BITS_PER_ROUND. */
export const BITS_PER_ROUND = 30;
/** The longest values that are worked out with no modulus. */
const EXACT_BITS = 2000;

/**
 * The b for which primes between 2^b and 2^(b+1) are large enough. A round errs if the point is a root, with
 * probability at most d/2^b, or if the prime divides a given coefficient of c bits. That has at most c/b such factors
 * among more than 2^b/(3b) primes, so the probability is at most 3c/2^b.
 */
export function primeBitsFor(equation: Equation): number {
  return Math.max(bitLength(degreeBound(equation)), bitLength(3n * coefficientBits(equation))) + BITS_PER_ROUND + 1;
}

/** Evaluates both sides at random points modulo random primes, one pass over the circuit a round. "Unequal" is certain. */
export function testIdentity(equation: Equation, rounds: number, random: Random): IdentityResult {
  const low = 1n << BigInt(primeBitsFor(equation));
  const result: IdentityResult = { equal: true, degree: degreeBound(equation), rounds: [] };
  while (result.rounds.length < rounds) {
    const prime = randomPrime(low, 2n * low, random);
    const point = equation.variables.map(() => random.bigBetween(0n, prime - 1n));
    const round = { point, prime, ...evaluate(equation, point, prime) };
    result.rounds.push(round);
    if (round.left !== round.right)
      return { ...result, equal: false, counterexample: smallPoint(equation, random) ?? round };
  }
  return result;
}

/**
 * The lemma as it is taught: each coordinate is drawn from 0…points−1, so a false identity survives a round with
 * probability at most d/points. Values too long to work out exactly are taken modulo a random prime, which adds at most
 * 2^−BITS_PER_ROUND to that.
 */
export function testAtPoints(equation: Equation, points: bigint, rounds: number, random: Random): IdentityResult {
  const result: IdentityResult = { equal: true, degree: degreeBound(equation), rounds: [] };
  const isExact =
    bitsAt(
      equation,
      equation.variables.map(() => points),
    ) <= EXACT_BITS;
  // Here the prime must not divide a value, which is longer than a coefficient by up to d·log₂(points) bits.
  const low = 1n << BigInt(primeBitsFor(equation) + bitLength(BigInt(bitLength(points))) + 3);
  while (result.rounds.length < rounds) {
    const prime = isExact ? undefined : randomPrime(low, 2n * low, random);
    const point = equation.variables.map(() => random.bigBetween(0n, points - 1n));
    const round = { point, prime, ...evaluate(equation, point, prime) };
    result.rounds.push(round);
    if (round.left !== round.right) return { ...result, equal: false, counterexample: round };
  }
  return result;
}

/** A counterexample that can be checked by hand. */
function smallPoint(equation: Equation, random: Random): Evaluation | undefined {
  for (let reach = 2; reach < 24; reach++) {
    const point = equation.variables.map(() => BigInt(random.between(reach % 3 === 0 ? 0 : 1, reach)));
    if (bitsAt(equation, point) > EXACT_BITS) continue;
    const sides = evaluate(equation, point);
    if (sides.left !== sides.right) return { point, ...sides };
  }
  return undefined;
}
