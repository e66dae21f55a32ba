// The functions that give each student their own values. Every draw is uniform.
import { ascending, integerRoot } from '../../algorithms/arithmetic/integers.js';
import type { Random } from '../../algorithms/random.js';
import { badInput } from '../../refusal.js';
import { type Budget, checkItems } from '../budget.js';
import { sizeInBits } from '../numbers/arithmetic.js';
import { asCollection, asWhole, itemAt, lengthOf, listOf, type Value } from '../values.js';
import type { DRAW_NAMES } from '../words.js';
import { type FormulaFunction, itemsIn } from './definition.js';
import { paidIsPrime } from './number-theory.js';

/** No gap between primes below 2^64 is this long. */
const PRIME_GAP = 1600n;

export const DRAWS: Record<(typeof DRAW_NAMES)[number], FormulaFunction> = {
  random: drawing(['a', 'b'], ([a, b], random, budget) => between(asWhole(a), asWhole(b), random, budget)),
  prime: drawing(['a', 'b'], ([a, b], random, budget) => drawPrime(asWhole(a), asWhole(b), random, budget)),
  pick: drawing(['xs'], ([xs], random, budget) => sample(xs, 1n, random, budget)[0]),
  sample: drawing(['xs', 'k'], ([xs, k], random, budget) => listOf(sample(xs, asWhole(k), random, budget))),
  shuffle: drawing(['xs'], ([xs], random, budget) => listOf(random.shuffled(itemsIn(xs, budget)))),
  randomgraph: drawing(['n', 'm'], ([n, m], random, budget) => drawGraph(asWhole(n), asWhole(m), random, budget)),
};

function drawing(
  takes: string[],
  draw: (values: readonly Value[], random: Random, budget: Budget) => Value,
): FormulaFunction {
  return {
    takes,
    run(values, { random, budget }) {
      if (!random) throw badInput('A value can be drawn only in “let”. Give it a name there, and use the name.');
      return draw(values, random, budget);
    },
  };
}

function between(low: bigint, high: bigint, random: Random, budget: Budget): bigint {
  if (low > high) throw badInput('There is nothing to draw, since the first bound is above the second.');
  budget.spend((sizeInBits(low) + sizeInBits(high)) / 16);
  return random.bigBetween(low, high);
}

function drawPrime(from: bigint, high: bigint, random: Random, budget: Budget): bigint {
  const low = from < 2n ? 2n : from;
  if (high - low < PRIME_GAP) {
    let first = low;
    while (first <= high && !paidIsPrime(first, budget)) first++;
    if (first > high) throw badInput('There is no prime between those bounds.');
  }
  for (;;) {
    const candidate = between(low, high, random, budget);
    if (paidIsPrime(candidate, budget)) return candidate;
  }
}

function sample(value: Value, count: bigint, random: Random, budget: Budget): Value[] {
  const collection = asCollection(value);
  const length = lengthOf(collection);
  if (count < 0n || count > length) throw badInput(`That draws ${count} from a list of ${length}.`);
  return positions(length, count, random, budget).map((index) => itemAt(collection, index));
}

/** Different numbers below `length`: the first steps of Fisher–Yates, storing only the places that it has changed. */
function positions(length: bigint, count: bigint, random: Random, budget: Budget): bigint[] {
  checkItems(count);
  const moved = new Map<bigint, bigint>();
  return Array.from({ length: Number(count) }, (_, step) => {
    const front = BigInt(step);
    const place = between(front, length - 1n, random, budget);
    const drawn = moved.get(place) ?? place;
    moved.set(place, moved.get(front) ?? front);
    return drawn;
  });
}

/** m different edges among the vertices 1…n, in order. */
function drawGraph(n: bigint, m: bigint, random: Random, budget: Budget): Value {
  checkItems(n);
  const pairs = n < 2n ? 0n : (n * (n - 1n)) / 2n;
  if (m < 0n || m > pairs) throw badInput(`A graph on ${n} vertices has from 0 to ${pairs} edges.`);
  // The pairs are numbered (0,1), (0,2), (1,2), (0,3), …, so those that end in v start at v(v−1)/2.
  const edges = positions(pairs, m, random, budget).map((index) => {
    const v = (1n + integerRoot(1n + 8n * index, 2)) / 2n;
    return [index - (v * (v - 1n)) / 2n + 1n, v + 1n];
  });
  return listOf(edges.sort(([a, b], [c, d]) => ascending(a, c) || ascending(b, d)).map(listOf));
}
