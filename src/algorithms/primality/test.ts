import { log2 } from '../arithmetic/integers.js';
import { DECIDED_BELOW, DECIDING_BASES, SMALL_PRIMES } from '../arithmetic/sieve.js';
import { type Random, seededRandom } from '../random.js';
import { type PerfectPower, perfectPower } from './perfect-power.js';
import { type Round, type RoundTest, roundsOf } from './rounds.js';

export const PRIMALITY_TESTS = [
  'fermat',
  'solovay-strassen',
  'miller-rabin',
  'lehmer',
  'miller',
  'consecutive',
] as const;
export type PrimalityTest = (typeof PRIMALITY_TESTS)[number];
export type Verdict = 'prime' | 'probably-prime' | 'composite' | 'probably-composite' | 'neither';

export interface PrimalityOptions {
  /** A test to run as taught, with no trial division. Without one, the quickest route to the best verdict. */
  test?: PrimalityTest;
  bases?: readonly bigint[];
  rounds?: number;
  onRound?: (done: number) => void;
}

export interface Primality {
  n: bigint;
  verdict: Verdict;
  /** What settled it, or where the bases came from. */
  route: 'direct' | 'trial-division' | 'perfect-power' | 'deciding' | 'random' | 'given' | 'miller' | 'consecutive';
  roundTest: RoundTest;
  /** The rounds run. Of thousands, only the first few and a failing one are kept. */
  rounds: Round[];
  roundCount: number;
  /** A composite has one of these, or both. */
  witness?: bigint;
  factor?: bigint;
  perfectPower?: PerfectPower;
}

const DEFAULT_ROUNDS = 40;
const KEPT_ROUNDS = 256;

/**
 * `composite` is always certain. A composite survives a round with a random base with probability at most 1/4
 * (Miller–Rabin) or 1/2 (Solovay–Strassen; Fermat, Carmichael numbers apart). Each round costs O(log³ n).
 */
export function testPrimality(n: bigint, random: Random, options: PrimalityOptions = {}): Primality {
  const test = options.test ?? (options.bases && 'miller-rabin');
  const roundTest = !test || test === 'miller' || test === 'consecutive' ? 'miller-rabin' : test;
  const start = { n, roundTest, rounds: [], roundCount: 0 };
  if (n < 2n) return { ...start, verdict: 'neither', route: 'direct' };
  if (n < 4n) return { ...start, verdict: 'prime', route: 'direct' };
  if (n % 2n === 0n) return { ...start, verdict: 'composite', route: 'direct', factor: 2n };
  if (options.bases?.some((base) => base % n === 0n)) throw new RangeError('A base that is 0 mod n proves nothing.');
  if (!test) {
    for (const p of SMALL_PRIMES) {
      if (p * p > n) return { ...start, verdict: 'prime', route: 'trial-division' };
      if (n % p === 0n) return { ...start, verdict: 'composite', route: 'trial-division', factor: p };
    }
  }
  const power = test === 'lehmer' ? perfectPower(n) : undefined;
  if (power) return { ...start, verdict: 'composite', route: 'perfect-power', factor: power.root, perfectPower: power };

  const { route, bases } = chooseBases(n, random, { ...options, test });
  const result: Primality = { ...start, route, verdict: 'probably-prime' };
  const runRound = roundsOf(roundTest, n);
  let sawMinusOne = false;
  for (const base of bases) {
    const round = runRound(base);
    sawMinusOne ||= round.power !== 1n;
    result.roundCount++;
    if (!round.passed || result.roundCount <= KEPT_ROUNDS) result.rounds.push(round);
    if (!round.passed) return { ...result, verdict: 'composite', witness: base, factor: round.factor };
    options.onRound?.(result.roundCount);
  }
  if (result.roundCount === 0) throw new RangeError('A test needs at least one round.');
  if (route === 'deciding' || route === 'miller') return { ...result, verdict: 'prime' };
  return test === 'lehmer' && !sawMinusOne ? { ...result, verdict: 'probably-composite' } : result;
}

/** Certain below `DECIDED_BELOW`; above it, wrong with probability at most 4^−40. */
export function isPrime(n: bigint, random?: Random): boolean {
  const { verdict } = testPrimality(n, random ?? (n < DECIDED_BELOW ? UNUSED : seededRandom(`${n}`)));
  return verdict === 'prime' || verdict === 'probably-prime';
}

const UNUSED = seededRandom('');

/** Uniform among the primes in low…high, of which there must be one. */
export function randomPrime(low: bigint, high: bigint, random: Random): bigint {
  for (;;) {
    const candidate = random.bigBetween(low, high);
    if (isPrime(candidate, random)) return candidate;
  }
}

/** Under the generalized Riemann hypothesis every odd composite has a witness up to 2·ln²n (Bach). */
export function millerBound(n: bigint): number {
  return Math.min(Math.floor(2 * (log2(n) * Math.LN2) ** 2), Number(n - 2n));
}

function chooseBases(
  n: bigint,
  random: Random,
  { test, bases, rounds = DEFAULT_ROUNDS }: PrimalityOptions,
): { route: Primality['route']; bases: Iterable<bigint> } {
  if (bases) return { route: 'given', bases };
  if (test === 'miller') return { route: 'miller', bases: countUp(2n, millerBound(n) - 1, n) };
  if (test === 'consecutive') {
    return { route: 'consecutive', bases: countUp(random.bigBetween(2n, n < 102n ? n - 2n : 100n), rounds, n) };
  }
  if (!test && n < DECIDED_BELOW) return { route: 'deciding', bases: DECIDING_BASES };
  return { route: 'random', bases: randomBases(rounds, n, random) };
}

function* countUp(first: bigint, count: number, n: bigint): Generator<bigint> {
  for (let base = first; base < first + BigInt(count) && base < n; base++) yield base;
}

function* randomBases(count: number, n: bigint, random: Random): Generator<bigint> {
  for (let i = 0; i < count; i++) yield random.bigBetween(2n, n - 2n);
}
