import { componentSizes, type Edge, type Graph, hasEdge } from '../algorithms/matching/graph.js';
import { type Fault, fault } from './fault.js';

/** Every pair is an edge, and no two share a vertex. */
export function checkMatching(graph: Graph, matching: readonly Edge[]): Fault | undefined {
  const used = new Uint8Array(graph.labels.length);
  for (const [u, v] of matching) {
    if (!hasEdge(graph, u, v)) return fault('not an edge', `${graph.labels[u]}–${graph.labels[v]} is not an edge.`);
    if (used[u] || used[v])
      return fault('vertex used twice', `Vertex ${graph.labels[used[u] ? u : v]} is matched twice.`);
    used[u] = used[v] = 1;
  }
  return undefined;
}

/** Each odd component of G−U leaves a vertex unmatched or uses one of U, so no matching exceeds `bound` (Tutte–Berge). */
export function barrierBound(graph: Graph, barrier: readonly number[]): { oddComponents: number; bound: number } {
  const oddComponents = componentSizes(graph, barrier).filter((size) => size % 2 === 1).length;
  return { oddComponents, bound: (graph.labels.length + new Set(barrier).size - oddComponents) / 2 };
}

/** A matching that meets a barrier's bound is maximum. O(V + E). */
export function checkMaximumMatching(
  graph: Graph,
  matching: readonly Edge[],
  barrier: readonly number[],
): Fault | undefined {
  if (barrier.some((v) => graph.labels[v] === undefined))
    return fault('not a vertex', 'The barrier names a vertex that the graph lacks.');
  const { bound } = barrierBound(graph, barrier);
  const loose = fault(
    'barrier is not tight',
    `The barrier allows ${bound} edges, but the matching has ${matching.length}.`,
  );
  return checkMatching(graph, matching) ?? (bound === matching.length ? undefined : loose);
}
