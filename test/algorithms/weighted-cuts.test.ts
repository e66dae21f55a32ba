import { expect, it } from 'vitest';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { karger } from '../../src/algorithms/cuts/karger.js';
import { kargerStein } from '../../src/algorithms/cuts/karger-stein.js';
import { minimumCut } from '../../src/algorithms/cuts/nagamochi-ibaraki.js';
import { bestOfRuns } from '../../src/algorithms/cuts/repeat.js';
import { makeWeightedGraph } from '../../src/algorithms/matching/graph.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { checkCut, checkMinimumCut } from '../../src/certificates/cut.js';

it.each([1, 9, 10 ** 12])('finds and checks the lightest cut of multigraphs with weights up to %d', (heaviest) => {
  const random = seededRandom(`${heaviest}`);
  for (let trial = 0; trial < 80; trial++) {
    const n = random.between(2, 8);
    const edges = range(1, random.between(n, 4 * n)).map(() => ({
      u: random.below(n),
      v: random.below(n),
      weight: Number(random.bigBetween(0n, BigInt(heaviest))),
    }));
    const graph = makeWeightedGraph(range(1, n).map(String), edges);
    const across = (side) =>
      edges.reduce((sum, { u, v, weight }) => sum + (side.includes(u) === side.includes(v) ? 0 : weight), 0);
    const sides = range(1, 2 ** (n - 1) - 1).map((bits) => range(0, n - 1).filter((v) => (bits >> v) & 1));
    const least = Math.min(...sides.map(across));

    expect(across(minimumCut(graph).side)).toBe(least);
    expect(across(bestOfRuns(graph, 150, () => karger(graph, random)).best.side)).toBe(least);
    expect(across(bestOfRuns(graph, 10, () => kargerStein(graph, random)).best.side)).toBe(least);
    const accepted = sides.filter((side) => !checkMinimumCut(graph, side, across(side)));
    expect(accepted).toEqual(sides.filter((side) => across(side) === least));
    expect(checkCut(graph, sides[0], across(sides[0]) + 1)?.condition).toBe('wrong size');
  }
});
