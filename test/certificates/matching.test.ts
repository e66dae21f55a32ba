import { describe, expect, it } from 'vitest';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { type Edge, edgesOf } from '../../src/algorithms/matching/graph.js';
import { barrierBound, checkMaximumMatching } from '../../src/certificates/matching.js';
import { bruteMatchingSize, graphOf, unlabelledGraphs } from '../algorithms/graphs.js';

describe('checkMaximumMatching', () => {
  // Vertex 0 holds two leaves and a triangle.
  const graph = graphOf(6, [
    [0, 1],
    [0, 2],
    [0, 3],
    [3, 4],
    [4, 5],
    [5, 3],
  ]);
  const maximum: Edge[] = [
    [1, 0],
    [4, 5],
  ];

  it.each<[string, Edge[], number[], string | undefined]>([
    ['a maximum matching with its barrier', maximum, [0], undefined],
    ['a barrier that repeats a vertex', maximum, [0, 0], undefined],
    [
      'a pair that is no edge',
      [
        [1, 2],
        [4, 5],
      ],
      [0],
      'not an edge',
    ],
    [
      'a loop',
      [
        [1, 1],
        [4, 5],
      ],
      [0],
      'not an edge',
    ],
    [
      'an unknown end',
      [
        [9, 0],
        [4, 5],
      ],
      [0],
      'not an edge',
    ],
    [
      'a shared vertex',
      [
        [0, 1],
        [2, 0],
      ],
      [0],
      'vertex used twice',
    ],
    [
      'a repeated edge',
      [
        [0, 1],
        [1, 0],
      ],
      [0],
      'vertex used twice',
    ],
    ['too few edges', [[0, 1]], [0], 'barrier is not tight'],
    ['an empty barrier', maximum, [], 'barrier is not tight'],
    ['the wrong barrier', maximum, [4], 'barrier is not tight'],
    ['an unknown vertex in the barrier', maximum, [0, 6], 'not a vertex'],
    ['a negative vertex in the barrier', maximum, [-1], 'not a vertex'],
  ])('judges %s', (_, matching, barrier, condition) => {
    expect(checkMaximumMatching(graph, matching, barrier)?.condition).toBe(condition);
  });
});

it('has a least barrier bound equal to the maximum, on every graph with 6 vertices', () => {
  const barriers = range(0, 63).map((mask) => range(0, 5).filter((v) => (mask >> v) & 1));
  const graphs = unlabelledGraphs(6);
  const leastBounds = graphs.map((graph) => Math.min(...barriers.map((barrier) => barrierBound(graph, barrier).bound)));
  expect(leastBounds).toEqual(graphs.map((graph) => bruteMatchingSize(edgesOf(graph))));
});
