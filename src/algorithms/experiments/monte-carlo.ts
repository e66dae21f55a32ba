// Algorithms that are always fast and sometimes wrong: how often?
import { type Equation, evaluate, type Gate } from '../arithmetic/circuit.js';
import { log2, type PrimePower, range } from '../arithmetic/integers.js';
import { freivalds } from '../identities/freivalds.js';
import { countLiars, LIARS_OF } from '../primality/liars.js';
import { roundsOf } from '../primality/rounds.js';
import type { Random } from '../random.js';
import { estimateRate, type Measurement } from './measurement.js';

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
  const share = 2 ** (log2(countLiars(n, factors)[LIARS_OF[test]]) - log2(n - 1n));
  return survival(() => round(random.bigBetween(1n, n - 1n)).passed, share, trials);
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
  const step = 2 * Math.ceil(votes / 24);
  const counts = range(1, votes).filter((count) => (votes - count) % step === 0);
  const points = counts.map((x) => ({ x, ...estimateRate(wrongAfter[x], trials, majorityError(x)) }));
  return { headline: points[points.length - 1], series: [{ name: 'majority wrong', points }] };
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
