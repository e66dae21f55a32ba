import { type EcppStep, TESTED_DIRECTLY_BELOW } from '../arithmetic/ecpp-step.js';
import { ascending, bitLength, integerRoot } from '../arithmetic/integers.js';
import { isPrime, testPrimality } from '../primality/test.js';
import type { Random } from '../random.js';
import { discriminants } from './discriminants.js';
import { findCurve } from './find-curve.js';
import { Field, type Order } from './orders.js';
import { smoothParts } from './smooth-parts.js';

export interface EcppOptions {
  /** Asked several times for each step, with the size of the number being proved; false ends the search. */
  keepGoing?: (bits: number) => boolean;
}

/** A number of points that is s·q, where q is probably prime and large enough for the theorem. */
interface Candidate {
  order: Order;
  s: bigint;
  q: bigint;
}

/** Below this, there may be no curve to find. */
const LEAST_WITH_CURVES = 2n ** 16n;

/**
 * Atkin and Morain's elliptic curve primality proof. Each step shows that a number is prime if a smaller one is, down to
 * one below 2^64; a tiny p needs no steps. Las Vegas, in heuristic time O(log⁵ p) with schoolbook multiplication.
 * Undefined if `keepGoing` ends the search, or if no discriminant down to −2^20 serves.
 */
export function proveByCurves(p: bigint, random: Random, options: EcppOptions = {}): EcppStep[] | undefined {
  if (!isPrime(p, random)) throw new RangeError('Only a prime has an ECPP certificate.');
  const { keepGoing = () => true } = options;
  let isStopped = false;

  // A number that yields no cheap step is dropped, and the one before it tries its next candidate. Only p cannot be.
  const descend = (n: bigint): EcppStep[] | undefined => {
    const field = new Field(n, random);
    const goOn = (): boolean => {
      isStopped ||= !keepGoing(bitLength(n));
      return !isStopped;
    };
    for (const { order, s, q } of candidates(field, n === p, random, goOn)) {
      const rest = q < TESTED_DIRECTLY_BELOW ? [] : descend(q);
      if (!goOn()) return undefined;
      const step = rest && findCurve(field, order, s, random);
      if (step) return [step, ...rest];
    }
    return undefined;
  };
  return p < LEAST_WITH_CURVES ? [] : descend(p);
}

/** Within each batch of orders the smallest q comes first, since it shortens the chain most. */
function* candidates(field: Field, tryAll: boolean, random: Random, keepGoing: () => boolean): Generator<Candidate> {
  const { n } = field;
  const leastQ = (integerRoot(n, 4) + 2n) ** 2n;
  for (const orders of batches(field, tryAll)) {
    if (!keepGoing()) return;
    const sizes = orders.map(({ t }) => n + 1n - t);
    const split = smoothParts(sizes, smoothnessBound(n)).map((s, i) => ({ order: orders[i], s, q: sizes[i] / s }));
    const useful = split.filter(({ s, q }) => s > 1n && q >= leastQ);
    for (const candidate of useful.sort((one, other) => ascending(one.q, other.q))) {
      if (looksPrime(candidate.q, random)) yield candidate;
    }
  }
}

/** A batch is large enough to hold a prime q or two. */
function* batches(field: Field, tryAll: boolean): Generator<Order[]> {
  const size = bitLength(field.n) / 20;
  let batch: Order[] = [];
  for (const discriminant of discriminants(tryAll)) {
    batch.push(...field.orders(discriminant));
    if (batch.length < size) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

/** Removing larger primes makes longer steps, which pays as the other work in a step grows. */
function smoothnessBound(n: bigint): number {
  const bits = bitLength(n);
  return 2 ** Math.floor(Math.min(bits / 5, 15 + bits / 200, 21));
}

/** One round is enough where a later step will prove it. */
function looksPrime(q: bigint, random: Random): boolean {
  if (q < TESTED_DIRECTLY_BELOW) return isPrime(q, random);
  return testPrimality(q, random, { test: 'miller-rabin', rounds: 1 }).verdict !== 'composite';
}
