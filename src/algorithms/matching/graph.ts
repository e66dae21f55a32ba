export type Edge = readonly [number, number];

/** A simple undirected graph on vertices 0…labels.length−1. */
export interface Graph {
  labels: string[];
  /** The neighbours of v are `neighbours[starts[v]]` up to, but not including, `neighbours[starts[v + 1]]`. */
  starts: Int32Array;
  neighbours: Int32Array;
  /** A positive whole number for each place in `neighbours`, with a total below 2^53. Only cuts count them. */
  weights?: Float64Array;
}

/** Builds a graph from edge ends u₀, v₀, u₁, v₁, …, dropping loops and repeats. O(V + E). */
export function makeGraph(labels: string[], ends: ArrayLike<number>): Graph {
  const size = labels.length;
  const bounds = new Int32Array(size + 1);
  if (ends.length % 2 === 1) throw new RangeError('Each edge needs two ends.');
  for (let i = 0; i < ends.length; i++) {
    if (ends[i] >>> 0 !== ends[i] || ends[i] >= size) throw new RangeError('An end must be the index of a label.');
    bounds[ends[i] + 1]++;
  }
  for (let v = 0; v < size; v++) bounds[v + 1] += bounds[v];
  const neighbours = new Int32Array(ends.length);
  const next = bounds.slice();
  for (let i = 0; i < ends.length; i++) neighbours[next[ends[i]]++] = ends[i ^ 1];

  const starts = new Int32Array(size + 1);
  const lastSeenFrom = new Int32Array(size).fill(-1);
  let kept = 0;
  for (let v = 0; v < size; v++) {
    lastSeenFrom[v] = v;
    for (let at = bounds[v]; at < bounds[v + 1]; at++) {
      const w = neighbours[at];
      if (lastSeenFrom[w] !== v) neighbours[kept++] = w;
      lastSeenFrom[w] = v;
    }
    starts[v + 1] = kept;
  }
  return { labels, starts, neighbours: neighbours.subarray(0, kept) };
}

/** With a weight for each edge. Loops and edges of weight 0 are dropped, and parallel edges add up. O(V + E). */
export function makeWeightedGraph(labels: string[], edges: readonly { u: number; v: number; weight: number }[]): Graph {
  const counted = edges.filter(({ weight }) => weight > 0);
  const graph = makeGraph(
    labels,
    counted.flatMap(({ u, v }) => [u, v]),
  );
  const totals = new Map<number, number>();
  const keyOf = (u: number, v: number): number => Math.min(u, v) * labels.length + Math.max(u, v);
  for (const { u, v, weight } of counted) totals.set(keyOf(u, v), (totals.get(keyOf(u, v)) ?? 0) + weight);
  const weights = new Float64Array(graph.neighbours.length);
  for (let v = 0; v < labels.length; v++)
    for (let at = graph.starts[v]; at < graph.starts[v + 1]; at++)
      weights[at] = totals.get(keyOf(v, graph.neighbours[at])) ?? 0;
  return { ...graph, weights };
}

/** The weight of all the edges from `side` to the other vertices; without weights, their number. */
export function weightLeaving({ labels, starts, neighbours, weights }: Graph, side: readonly number[]): number {
  const inside = new Uint8Array(labels.length);
  for (const v of side) inside[v] = 1;
  let total = 0;
  for (let v = 0; v < labels.length; v++) {
    if (!inside[v]) continue;
    for (let at = starts[v]; at < starts[v + 1]; at++) if (!inside[neighbours[at]]) total += weights?.[at] ?? 1;
  }
  return total;
}

export function neighboursOf({ starts, neighbours }: Graph, v: number): Int32Array {
  return neighbours.subarray(starts[v], starts[v + 1]);
}

export function hasEdge({ starts, neighbours }: Graph, u: number, v: number): boolean {
  for (let at = starts[u]; at < starts[u + 1]; at++) if (neighbours[at] === v) return true;
  return false;
}

export function edgeCount(graph: Graph): number {
  return graph.neighbours.length / 2;
}

export function edgesOf(graph: Graph): Edge[] {
  return graph.labels.flatMap((_, u) => [...neighboursOf(graph, u)].filter((v) => u < v).map((v): Edge => [u, v]));
}

/** The number of vertices in each component of the graph without `removed`. O(V + E). */
export function componentSizes({ labels, starts, neighbours }: Graph, removed: readonly number[] = []): number[] {
  const seen = new Uint8Array(labels.length);
  for (const v of removed) seen[v] = 1;
  const queue = new Int32Array(labels.length);
  const sizes: number[] = [];
  for (let root = 0; root < labels.length; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    queue[0] = root;
    let size = 1;
    for (let head = 0; head < size; head++) {
      for (let at = starts[queue[head]]; at < starts[queue[head] + 1]; at++) {
        if (!seen[neighbours[at]]) queue[size++] = neighbours[at];
        seen[neighbours[at]] = 1;
      }
    }
    sizes.push(size);
  }
  return sizes;
}
