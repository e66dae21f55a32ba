import { describe, expect, it } from 'vitest';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { maximumMatching } from '../../src/algorithms/matching/blossom.js';
import {
  componentSizes,
  type Edge,
  edgeCount,
  edgesOf,
  type Graph,
  hasEdge,
} from '../../src/algorithms/matching/graph.js';
import { tutteMatching } from '../../src/algorithms/matching/tutte.js';
import { type Random, seededRandom } from '../../src/algorithms/random.js';
import { checkMaximumMatching } from '../../src/certificates/matching.js';
import { allPairs, bruteMatchingSize, graphOf, PETERSEN, unlabelledGraphs } from './graphs.js';

/** The size that the blossom algorithm finds, or −1 if its barrier does not prove it. */
function provedSize(graph: Graph): number {
  const { matching, barrier } = maximumMatching(graph);
  return checkMaximumMatching(graph, matching, barrier) ? -1 : matching.length;
}

/** Close to 3-regular, which leaves the greedy start no forced moves and the search many blossoms. */
function nearlyCubic(size: number, random: Random): Graph {
  const ends = random.shuffled(range(0, 3 * size - 1).map((i) => i % size));
  return graphOf(
    size,
    range(1, ends.length >> 1).map((i): Edge => [ends[2 * i - 2], ends[2 * i - 1]]),
  );
}

it('drops loops and repeats from a graph, and keeps isolated vertices', () => {
  const graph = graphOf(4, [
    [0, 1],
    [1, 0],
    [2, 2],
    [1, 2],
    [0, 1],
  ]);
  expect(edgesOf(graph)).toEqual([
    [0, 1],
    [1, 2],
  ]);
  expect([edgeCount(graph), componentSizes(graph), componentSizes(graph, [1])]).toEqual([2, [3, 1], [1, 1, 1]]);
});

describe('both algorithms', () => {
  it.each(range(0, 6))(
    'match brute force on every labelled graph with %i vertices',
    (size) => {
      const [pairs, random] = [allPairs(size), seededRandom('all')];
      const wrong = range(0, 2 ** pairs.length - 1).filter((mask) => {
        const edges = pairs.filter((_, i) => (mask >> i) & 1);
        const [graph, expected] = [graphOf(size, edges), bruteMatchingSize(edges)];
        return provedSize(graph) !== expected || tutteMatching(graph, random).size !== expected;
      });
      expect(wrong).toEqual([]);
    },
    60_000,
  );

  it('agree on random larger graphs', () => {
    const random = seededRandom('larger');
    for (let trial = 0; trial < 300; trial++) {
      const size = random.between(7, 60);
      const density = random.between(1, 5) / size;
      const graph =
        trial % 2
          ? nearlyCubic(size, random)
          : graphOf(
              size,
              allPairs(size).filter(() => random.chance(density)),
            );
      expect(provedSize(graph)).toBe(tutteMatching(graph, random).size);
    }
  });

  it('match the Petersen graph perfectly', () => {
    expect(provedSize(PETERSEN)).toBe(5);
    expect(tutteMatching(PETERSEN, seededRandom('petersen'))).toMatchObject({ size: 5, ranks: [10], errorBound: 0 });
  });

  it('explain why a star has no perfect matching', () => {
    const star = graphOf(4, [
      [0, 1],
      [0, 2],
      [0, 3],
    ]);
    expect(maximumMatching(star).barrier).toEqual([0]);
    const { size, errorBound } = tutteMatching(star, seededRandom('star'));
    expect([size, errorBound > 0, errorBound < 1e-20]).toEqual([1, true, true]);
  });
});

describe('the blossom algorithm', () => {
  it.each([
    [6, 101, 156],
    [8, 10_413, 12_346],
  ])(
    'on %i vertices, matches %i of the %i graphs perfectly',
    (size, perfect, total) => {
      const sizes = unlabelledGraphs(size).map(provedSize);
      expect(sizes).not.toContain(-1);
      expect([sizes.filter((found) => 2 * found === size).length, sizes.length]).toEqual([perfect, total]);
    },
    60_000,
  );

  it('reports real augmenting paths, also through blossoms', () => {
    const random = seededRandom('paths');
    let throughBlossoms = 0;
    for (let trial = 0; trial < 500; trial++) {
      const graph = nearlyCubic(random.between(20, 200), random);
      const { matching, barrier, greedySize, searches } = maximumMatching(graph);
      const paths = searches.flatMap((search) => search.paths);
      const isPath = (path: number[]): boolean =>
        new Set(path).size === path.length && path.every((v, i) => i === 0 || hasEdge(graph, path[i - 1], v));
      expect(checkMaximumMatching(graph, matching, barrier)).toBeUndefined();
      expect([paths.length, paths.every(isPath)]).toEqual([matching.length - greedySize, true]);
      throughBlossoms += searches.filter(({ augmentations, blossoms }) => augmentations > 0 && blossoms > 0).length;
    }
    expect(throughBlossoms).toBeGreaterThan(20);
  });

  const SIDE = 317;
  const SIZE = SIDE * SIDE;
  const earlierNeighbours: Record<string, (v: number) => number[]> = {
    path: (v) => [v - 1],
    grid: (v) => (v % SIDE ? [v - 1, v - SIDE] : [v - SIDE]),
    'nest of odd cycles': (v) => (v % 2 ? [Math.max(0, v - 2)] : [v - 1, v - 2]),
  };

  // A search is near-linear, so a bound on their number bounds the time.
  it.each(Object.keys(earlierNeighbours))(
    'needs few searches and no deep stack on a huge %s',
    (name) => {
      const inOrder = range(0, SIZE - 1);
      for (const label of [inOrder, seededRandom(name).shuffled(inOrder)]) {
        const edges = inOrder.flatMap((v) =>
          earlierNeighbours[name](v)
            .filter((u) => u >= 0)
            .map((u): Edge => [label[u], label[v]]),
        );
        const graph = graphOf(SIZE, edges);
        const { matching, barrier, searches } = maximumMatching(graph);
        expect(checkMaximumMatching(graph, matching, barrier)).toBeUndefined();
        expect(matching.length).toBe(SIZE >> 1);
        expect(searches.length).toBeLessThan(10);
      }
    },
    60_000,
  );
});
