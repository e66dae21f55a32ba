import type { Graph } from '../matching/graph.js';

/** What contraction leaves of a graph. It is laid out like a `Graph`, with parallel edges kept as one with a weight. */
export interface Multigraph {
  size: number;
  starts: Int32Array;
  neighbours: Int32Array;
  weights: Float64Array;
  /** The weight of all the edges at a vertex, which is the size of the cut around it. */
  degrees: Float64Array;
}

export function asMultigraph(graph: Graph): Multigraph {
  const { labels, starts, neighbours, weights = new Float64Array(neighbours.length).fill(1) } = graph;
  const degrees = new Float64Array(labels.length);
  for (let v = 0; v < labels.length; v++) for (let at = starts[v]; at < starts[v + 1]; at++) degrees[v] += weights[at];
  return { size: labels.length, starts, neighbours, weights, degrees };
}

/** Makes one vertex of each of `size` groups. Edges inside a group vanish, and parallel ones add up. O(V + E). */
export function contract(graph: Multigraph, groupOf: Int32Array, size: number): Multigraph {
  const room = Math.min(graph.starts[graph.size], size * (size - 1));
  const [neighbours, weights] = [new Int32Array(room), new Float64Array(room)];
  const [starts, degrees] = [new Int32Array(size + 1), new Float64Array(size)];
  const { first, next } = memberLists(groupOf, size);
  const placeOfEdgeTo = new Int32Array(size).fill(-1);
  let places = 0;
  for (let group = 0; group < size; group++) {
    for (let v = first[group]; v >= 0; v = next[v]) {
      for (let at = graph.starts[v], end = graph.starts[v + 1]; at < end; at++) {
        const other = groupOf[graph.neighbours[at]];
        if (other === group) continue;
        if (placeOfEdgeTo[other] < starts[group]) {
          placeOfEdgeTo[other] = places;
          neighbours[places++] = other;
        }
        weights[placeOfEdgeTo[other]] += graph.weights[at];
        degrees[group] += graph.weights[at];
      }
    }
    starts[group + 1] = places;
  }
  return { size, starts, neighbours, weights, degrees };
}

/** Each group's vertices as a linked list, which ends in −1. */
function memberLists(groupOf: Int32Array, size: number): { first: Int32Array; next: Int32Array } {
  const first = new Int32Array(size).fill(-1);
  const next = new Int32Array(groupOf.length);
  for (let v = 0; v < groupOf.length; v++) {
    next[v] = first[groupOf[v]];
    first[groupOf[v]] = v;
  }
  return { first, next };
}
