import { expect, it } from 'vitest';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { minimumCut } from '../../src/algorithms/cuts/nagamochi-ibaraki.js';
import { edgesOf } from '../../src/algorithms/matching/graph.js';
import { unlabelledGraphs } from './graphs.js';

function bruteCutSize(graph) {
  const edges = edgesOf(graph);
  const sizeOf = (side) => edges.filter(([u, v]) => ((side >> u) ^ (side >> v)) & 1).length;
  return Math.min(...range(1, 2 ** (graph.labels.length - 1) - 1).map(sizeOf));
}

it.each(range(2, 7))('cuts every graph on %i vertices as brute force does', (size) => {
  for (const graph of unlabelledGraphs(size)) expect(minimumCut(graph).edges.length).toBe(bruteCutSize(graph));
});
