import type { Edge, Graph } from './graph.js';

export const FREE = -1;

/**
 * A maximal matching, as each vertex's mate, in O(V + E). Karp and Sipser's rule: a vertex with one free neighbour
 * left is matched first, which is never a mistake.
 */
export function greedyMates(graph: Graph): Int32Array {
  const degree = degreesOf(graph);
  return matchGreedily(graph, degree, leavesOf(degree));
}

function degreesOf({ labels, starts }: Graph): Int32Array {
  const degree = new Int32Array(labels.length);
  for (let v = 0; v < degree.length; v++) degree[v] = starts[v + 1] - starts[v];
  return degree;
}

function leavesOf(degree: Int32Array): number[] {
  const leaves: number[] = [];
  for (let v = 0; v < degree.length; v++) if (degree[v] === 1) leaves.push(v);
  return leaves;
}

/** `degree` counts each vertex's free neighbours, and `forced` holds those that are down to one. */
function matchGreedily({ starts, neighbours }: Graph, degree: Int32Array, forced: number[]): Int32Array {
  const mate = new Int32Array(degree.length).fill(FREE);
  const leave = (v: number): void => {
    for (let at = starts[v]; at < starts[v + 1]; at++) if (--degree[neighbours[at]] === 1) forced.push(neighbours[at]);
  };
  for (let next = 0; forced.length > 0 || next < mate.length; ) {
    const v = forced.pop() ?? next++;
    if (mate[v] !== FREE) continue;
    let best = FREE;
    for (let at = starts[v]; at < starts[v + 1]; at++) {
      const w = neighbours[at];
      if (mate[w] === FREE && (best === FREE || degree[w] < degree[best])) best = w;
    }
    if (best === FREE) continue;
    mate[v] = best;
    mate[best] = v;
    leave(v);
    leave(best);
  }
  return mate;
}

/** A maximal matching: each edge in turn is taken if both its ends are free. It has at least half the most edges. */
export function matchInOrder(edges: readonly Edge[]): Edge[] {
  const used = new Set<number>();
  return edges.filter(([u, v]) => !used.has(u) && !used.has(v) && used.add(u).add(v));
}
