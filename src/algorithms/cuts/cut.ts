import type { Edge, Graph } from '../matching/graph.js';

/** A split of the vertices into two non-empty sides. */
export interface Cut {
  /** The smaller side, ascending. Of two equal sides, it is the one with vertex 0. */
  side: number[];
  /** The edges that cross, each with its end in `side` first. Their number, or their weight, is the size of the cut. */
  edges: Edge[];
}

/** The cut between the vertices that `isInside` picks and the rest. O(V + E). */
export function cutAround({ labels, starts, neighbours }: Graph, isInside: (v: number) => boolean): Cut {
  const colours = new Uint8Array(labels.length).map((_, v) => Number(isInside(v)));
  const withFirst = colours.reduce((count, colour) => count + Number(colour === colours[0]), 0);
  const smaller = 2 * withFirst <= labels.length ? colours[0] : 1 - colours[0];
  const cut: Cut = { side: [], edges: [] };
  for (let v = 0; v < labels.length; v++) {
    if (colours[v] !== smaller) continue;
    cut.side.push(v);
    for (let at = starts[v]; at < starts[v + 1]; at++)
      if (colours[neighbours[at]] !== smaller) cut.edges.push([v, neighbours[at]]);
  }
  return cut;
}

export function requireTwoVertices(graph: Graph): void {
  if (graph.labels.length < 2) throw new RangeError('A cut needs at least two vertices.');
}
