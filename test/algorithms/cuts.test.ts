import { describe, expect, it } from 'vitest';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { karger, kargerChance } from '../../src/algorithms/cuts/karger.js';
import { kargerStein, kargerSteinChance } from '../../src/algorithms/cuts/karger-stein.js';
import { minimumCut } from '../../src/algorithms/cuts/nagamochi-ibaraki.js';
import { bestOfRuns, roundsFor } from '../../src/algorithms/cuts/repeat.js';
import { joinedCliques } from '../../src/algorithms/experiments/contraction.js';
import { edgesOf } from '../../src/algorithms/matching/graph.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { checkCut, checkMinimumCut } from '../../src/certificates/cut.js';
import { DisjointPaths } from '../../src/certificates/disjoint-paths.js';
import { readGraph } from '../../src/notation/graphs/read.js';
import { allPairs, graphOf, PETERSEN, unlabelledGraphs } from './graphs.js';

const random = seededRandom('cuts');
const cycle = (n) =>
  graphOf(
    n,
    range(0, n - 1).map((v) => [v, (v + 1) % n]),
  );

/** Every cut, as the side without the last vertex, smallest first. */
function allCuts(graph) {
  const edges = edgesOf(graph);
  const sizeOf = (bits) => edges.reduce((size, [u, v]) => size + (((bits >> u) ^ (bits >> v)) & 1), 0);
  return range(1, 2 ** (graph.labels.length - 1) - 1)
    .map((bits) => ({ bits, size: sizeOf(bits) }))
    .sort((first, second) => first.size - second.size);
}

/** Dense clusters with few edges between, so that the minimum cut is often more than a vertex. */
function clustered(size) {
  const [clusters, between] = [random.between(2, 3), random.pick([0.05, 0.15, 0.3])];
  const clusterOf = range(1, size).map(() => random.below(clusters));
  const edges = allPairs(size).filter(([u, v]) => random.chance(clusterOf[u] === clusterOf[v] ? 0.85 : between));
  return graphOf(size, random.shuffled(edges));
}

function expectAgreement(graph) {
  const cuts = allCuts(graph);
  const { side, edges } = minimumCut(graph);
  expect(edges.length).toBe(cuts[0].size);
  expect(checkMinimumCut(graph, side, edges.length)).toBeUndefined();
  const worse = cuts.find(({ size }) => size > edges.length);
  const worseSide = worse && graph.labels.flatMap((_, v) => ((worse.bits >> v) & 1 ? [v] : []));
  if (worse) expect(checkMinimumCut(graph, worseSide, worse.size).condition).toBe('not minimum');
}

describe('the solver and the checker agree with brute force', () => {
  it.each(range(2, 7))('on every graph with %i vertices', (size) => unlabelledGraphs(size).forEach(expectAgreement));

  it('on clustered graphs', () => {
    for (let trial = 0; trial < 400; trial++) expectAgreement(clustered(random.between(8, 12)));
  });
});

it('the solver and the checker agree with each other on larger sparse graphs', () => {
  for (let trial = 0; trial < 200; trial++) {
    // The union of a few long cycles, in which the checker's paths must often be rerouted.
    const rings = range(1, random.between(1, 3)).map(() => random.shuffled(range(0, 39)));
    const graph = graphOf(
      40,
      rings.flatMap((ring) => ring.map((v, i) => [v, ring[(i + 1) % 40]])),
    );
    const { side, edges } = minimumCut(graph);
    expect(checkMinimumCut(graph, side, edges.length)).toBeUndefined();
  }
});

it('frees an edge that two paths cross in opposite directions, for a third to use', () => {
  const { graph } = readGraph('s-a-b-c-t, s-d-e-f-t, s-g-f-a-h-t');
  const exist = (count) => {
    const paths = new DisjointPaths(graph);
    paths.addTarget(graph.labels.indexOf('t'));
    return paths.exist(graph.labels.indexOf('s'), count);
  };
  expect([exist(3), exist(4)]).toEqual([true, false]);
});

it('takes few phases on a long cycle', () => {
  let phases = 0;
  expect(minimumCut(cycle(20_000), () => phases++).edges).toHaveLength(2);
  expect(phases).toBeLessThan(20);
});

it.each([karger, kargerStein])('$name, repeated, finds minimum cuts', (run) => {
  for (const graph of [...unlabelledGraphs(5), ...range(1, 30).map(() => clustered(9))]) {
    const chance = (run === karger ? kargerChance : kargerSteinChance)(graph.labels.length);
    const { side, edges } = bestOfRuns(graph, roundsFor(chance, 1e-4), () => run(graph, random)).best;
    expect(checkCut(graph, side, allCuts(graph)[0].size)).toBeUndefined();
    expect(edges).toHaveLength(allCuts(graph)[0].size);
  }
});

it('finds each of a cycle’s cuts just as often as Karger’s bound says', () => {
  const counts = new Map();
  for (let trial = 0; trial < 6000; trial++) {
    const side = karger(cycle(6), random).side.join();
    counts.set(side, (counts.get(side) ?? 0) + 1);
  }
  expect(counts.size).toBe(15);
  for (const count of counts.values()) expect(Math.abs(count / 6000 / kargerChance(6) - 1)).toBeLessThan(0.16);
});

it.each([
  [karger, kargerChance],
  [kargerStein, kargerSteinChance],
])('succeeds no less often than its bound: %o', (run, chance) => {
  const { graph, bridges } = joinedCliques(12);
  expect(allCuts(graph).filter(({ size }) => size <= bridges)).toHaveLength(1);
  const { sizes } = bestOfRuns(graph, 400, () => run(graph, random));
  expect(sizes.filter((size) => size === bridges).length / 400).toBeGreaterThan(chance(12));
});

it.each([
  ['not a vertex', [10], 0],
  ['not a cut', [], 0],
  ['not a cut', range(0, 9), 0],
  ['wrong size', [0], 2],
  ['not minimum', [0, 1], 4],
])('the checker rejects a false cut: %s', (condition, side, size) =>
  expect(checkMinimumCut(PETERSEN, side, size).condition).toBe(condition),
);
