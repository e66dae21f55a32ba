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
  if (ends.length % 2 === 1) throw new RangeError('Each edge needs two ends.');
  const starts = runningTotals(countEnds(labels.length, ends));
  const neighbours = groupByVertex(ends, starts);
  const kept = dropRepeats(starts, neighbours);
  return { labels, starts, neighbours: neighbours.subarray(0, kept) };
}

/** The count of v is at v + 1. */
function countEnds(size: number, ends: ArrayLike<number>): Int32Array {
  const counts = new Int32Array(size + 1);
  for (let i = 0; i < ends.length; i++) {
    if (ends[i] >>> 0 !== ends[i] || ends[i] >= size) throw new RangeError('An end must be the index of a label.');
    counts[ends[i] + 1]++;
  }
  return counts;
}

/** In place. */
function runningTotals(counts: Int32Array): Int32Array {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
  return counts;
}

function groupByVertex(ends: ArrayLike<number>, starts: Int32Array): Int32Array {
  const neighbours = new Int32Array(ends.length);
  const next = starts.slice();
  for (let i = 0; i < ends.length; i++) neighbours[next[ends[i]]++] = ends[i ^ 1];
  return neighbours;
}

/** Closes up both arrays over loops and repeats, and gives the number of neighbours left. */
function dropRepeats(starts: Int32Array, neighbours: Int32Array): number {
  const size = starts.length - 1;
  const lastSeenFrom = new Int32Array(size).fill(-1);
  let kept = 0;
  for (let v = 0, at = 0; v < size; v++) {
    lastSeenFrom[v] = v;
    for (const end = starts[v + 1]; at < end; at++) {
      const w = neighbours[at];
      if (lastSeenFrom[w] !== v) neighbours[kept++] = w;
      lastSeenFrom[w] = v;
    }
    starts[v + 1] = kept;
  }
  return kept;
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
export function componentSizes(graph: Graph, removed: readonly number[] = []): number[] {
  const seen = new Uint8Array(graph.labels.length);
  for (const v of removed) seen[v] = 1;
  const queue = new Int32Array(seen.length);
  const sizes: number[] = [];
  for (let root = seen.indexOf(0); root >= 0; root = seen.indexOf(0, root))
    sizes.push(visitComponent(graph, root, seen, queue));
  return sizes;
}

/** Breadth first. It gives the number of vertices that it has newly seen. */
function visitComponent({ starts, neighbours }: Graph, root: number, seen: Uint8Array, queue: Int32Array): number {
  seen[root] = 1;
  queue[0] = root;
  let size = 1;
  for (let head = 0; head < size; head++) {
    const v = queue[head];
    for (let at = starts[v], end = starts[v + 1]; at < end; at++) {
      const w = neighbours[at];
      if (!seen[w]) queue[size++] = w;
      seen[w] = 1;
    }
  }
  return size;
}
