import type { Edge, Graph } from './graph.js';

export const FREE = -1;

/**
 * A maximal matching, as each vertex's mate, in O(V + E). Karp and Sipser's rule: a vertex with one free neighbour
 * left is matched first, which is never a mistake.
 */
export function greedyMates({ labels, starts, neighbours }: Graph): Int32Array {
  const mate = new Int32Array(labels.length).fill(FREE);
  const degree = mate.map((_, v) => starts[v + 1] - starts[v]);
  const forced: number[] = [];
  for (let v = 0; v < degree.length; v++) if (degree[v] === 1) forced.push(v);

  const leave = (v: number): void => {
    for (let at = starts[v]; at < starts[v + 1]; at++) if (--degree[neighbours[at]] === 1) forced.push(neighbours[at]);
  };
  for (let next = 0; next < mate.length || forced.length > 0; ) {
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
