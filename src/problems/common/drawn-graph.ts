// Graphs that are drawn at random, and shown so that a student can work on them by hand.
import { range } from '../../algorithms/arithmetic/integers.js';
import { type Edge, type Graph, makeGraph, neighboursOf } from '../../algorithms/matching/graph.js';
import { sortLabels, verticesByLabel } from '../../notation/graphs/label-order.js';
import { writeLabel } from '../../notation/graphs/write.js';
import { code } from '../../reply/blocks.js';
import type { Block } from '../../reply/reply.js';

export function numberedGraph(size: number, edges: readonly Edge[]): Graph {
  return makeGraph(range(1, size).map(String), edges.flat());
}

/** With vertices numbered from 1, and sorted, so that the order tells nothing of how the edges were drawn. */
export function writeSortedEdges(edges: readonly Edge[]): string {
  return edges
    .map(([u, v]) => [Math.min(u, v) + 1, Math.max(u, v) + 1])
    .sort(([a, b], [c, d]) => a - c || b - d)
    .map((edge) => edge.join('-'))
    .join(', ');
}

/** A line for each vertex, with its neighbours. */
export function showNeighbours(graph: Graph): Block {
  const label = (v: number): string => writeLabel(graph.labels[v]);
  return code(
    ...verticesByLabel(graph).map(
      (v) => `${label(v)}: ${sortLabels([...neighboursOf(graph, v)].map(label)).join(' ')}`,
    ),
  );
}
