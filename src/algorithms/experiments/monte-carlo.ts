// Algorithms that are always fast and sometimes wrong: how often?
import { type Equation, evaluate, type Gate } from '../arithmetic/circuit.js';
import { log2, type PrimePower, range } from '../arithmetic/integers.js';
import { freivalds } from '../identities/freivalds.js';
import { countHalfPowers, countLiars, LIARS_OF } from '../primality/liars.js';
import { perfectPower } from '../primality/perfect-power.js';
import { roundsOf } from '../primality/rounds.js';
import type { Random } from '../random.js';
import { estimateRate, type Measurement, type Series } from './measurement.js';

const ROUNDS = 6;

/** How often something that passes a round with probability `chance` survives 1, 2, 3… of them. */
function survival(survivesRound: () => boolean, chance: number, trials: number): Measurement {
  const survivors = new Array<number>(ROUNDS).fill(0);
  for (let trial = 0; trial < trials; trial++) {
    for (let round = 0; round < ROUNDS && survivesRound(); round++) survivors[round]++;
  }
  const points = survivors.map((hits, i) => ({ x: i + 1, ...estimateRate(hits, trials, chance ** (i + 1)) }));
  return { headline: points[0], series: [{ name: 'survival', points }] };
}

/** Bases are drawn from all of 1…n−1, the set over which liars are counted. */
export function primalityExperiment(
  { n, factors, test }: { n: bigint; factors: PrimePower[]; test: keyof typeof LIARS_OF },
  trials: number,
  random: Random,
): Measurement {
  const round = roundsOf(test, n);
  const share = shareOfBases(countLiars(n, factors)[LIARS_OF[test]], n);
  return survival(() => round(random.bigBetween(1n, n - 1n)).passed, share, trials);
}

/** The other side of Lehmer's test, for an n that can show only one. */
export const LEHMER_EXAMPLES = {
  composite: {
    n: 91n,
    factors: [
      { prime: 7n, exponent: 1 },
      { prime: 13n, exponent: 1 },
    ],
  },
  prime: { n: 97n, factors: [{ prime: 97n, exponent: 1 }] },
};

interface Factored {
  n: bigint;
  factors: PrimePower[];
}

/** How often Lehmer's test is wrong about n, and beside that, about a number on which it errs the other way. */
export function lehmerExperiment(asked: Factored, trials: number, random: Random): Measurement {
  const own = lehmerErrors(asked, trials, random);
  const canErr = own.points[0].predicted > 0;
  const seriesFor = (side: keyof typeof LEHMER_EXAMPLES): Series =>
    canErr && isOnePrime(asked) === (side === 'prime') ? own : lehmerErrors(LEHMER_EXAMPLES[side], trials, random);
  return { headline: own.points[0], series: [seriesFor('composite'), seriesFor('prime')] };
}

/** It says prime if n is no perfect power, every a^((n−1)/2) is ±1, and one of them is −1. */
function lehmerErrors(tested: Factored, trials: number, random: Random): Series {
  const { n, factors } = tested;
  const [round, isPrime, isPower] = [roundsOf('lehmer', n), isOnePrime(tested), perfectPower(n) !== undefined];
  const saidPrime = new Array<number>(ROUNDS).fill(0);
  for (let trial = 0; trial < trials && !isPower; trial++) {
    for (let done = 0, sawMinusOne = false; done < ROUNDS; done++) {
      const { passed, power } = round(random.bigBetween(1n, n - 1n));
      if (!passed) break;
      sawMinusOne ||= power === n - 1n;
      if (sawMinusOne) saidPrime[done]++;
    }
  }
  const counts = countHalfPowers(n, factors);
  const [one, minusOne] = [counts.one, counts.minusOne].map((count) => (count === 0n ? 0 : shareOfBases(count, n)));
  const points = saidPrime.map((hits, i) => {
    const chance = isPower ? 0 : (one + minusOne) ** (i + 1) - one ** (i + 1);
    return {
      x: i + 1,
      ...(isPrime ? estimateRate(trials - hits, trials, 2 ** -(i + 1)) : estimateRate(hits, trials, chance)),
    };
  });
  return { name: `${n < 10n ** 12n ? n : 'n'} called ${isPrime ? 'composite' : 'prime'}`, points };
}

function isOnePrime({ n, factors }: Factored): boolean {
  return factors[0].prime === n;
}

function shareOfBases(count: bigint, n: bigint): number {
  return 2 ** (log2(count) - log2(n - 1n));
}

/** The worst case: a product with one wrong entry, which half of all vectors miss. */
export function freivaldsExperiment(trials: number, random: Random): Measurement {
  const claim = {
    a: [
      [1n, 2n],
      [3n, 4n],
    ],
    b: [
      [5n, 6n],
      [7n, 8n],
    ],
    c: [
      [20n, 22n],
      [43n, 50n],
    ],
  };
  return survival(() => freivalds(claim, 1, random).equal, 1 / 2, trials);
}

export const IDENTITY_DEGREE = 5;
export const IDENTITY_POINTS = 20;

/** The worst case: (x−1)(x−2)…(x−d) has as many roots in S = {1, …, |S|} as its degree allows. */
export function identityExperiment(trials: number, random: Random): Measurement {
  const gates: Gate[] = [
    { op: 'constant', value: 0n },
    { op: 'variable', index: 0 },
    { op: 'constant', value: 1n },
  ];
  for (const root of range(1, IDENTITY_DEGREE)) {
    const at = gates.length;
    gates.push(
      { op: 'constant', value: BigInt(root) },
      { op: '-', left: 1, right: at },
      { op: '*', left: at - 1, right: at + 1 },
    );
  }
  const equation: Equation = { variables: ['x'], gates, left: gates.length - 1, right: 0 };
  const vanishes = (): boolean => evaluate(equation, [BigInt(random.between(1, IDENTITY_POINTS))]).left === 0n;
  return survival(vanishes, IDENTITY_DEGREE / IDENTITY_POINTS, trials);
}

/** The error of a majority of an odd number of votes, each right with probability 2/3. */
export function majorityExperiment(votes: number, trials: number, random: Random): Measurement {
  const wrongAfter = new Array<number>(votes + 1).fill(0);
  for (let trial = 0; trial < trials; trial++) {
    let lead = 0;
    for (let cast = 1; cast <= votes; cast++) {
      lead += random.below(3) < 2 ? 1 : -1;
      if (lead < 0) wrongAfter[cast]++;
    }
  }
  const points = votesPlotted(votes).map((x) => ({ x, ...estimateRate(wrongAfter[x], trials, majorityError(x)) }));
  return { headline: points[points.length - 1], series: [{ name: 'majority wrong', points }] };
}

/** Up to a dozen odd numbers, evenly spaced, that end at `votes`. */
export function votesPlotted(votes: number): number[] {
  const step = 2 * Math.ceil(votes / 24);
  return range(1, votes).filter((count) => (votes - count) % step === 0);
}

/** The binomial tail: fewer than half of the votes are right. */
export function majorityError(votes: number): number {
  // In logarithms, because the first term, 3^−votes, underflows long before the tail does.
  let [logTerm, tail] = [-votes * Math.log(3), 0];
  for (let right = 0; 2 * right < votes; right++) {
    tail += Math.exp(logTerm);
    logTerm += Math.log((2 * (votes - right)) / (right + 1));
  }
  return tail;
}
