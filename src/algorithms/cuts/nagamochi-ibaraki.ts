import TinyQueue from 'tinyqueue';
import type { Graph } from '../matching/graph.js';
import { type Cut, cutAround, requireTwoVertices } from './cut.js';
import { Groups } from './groups.js';
import { asMultigraph, contract, type Multigraph } from './multigraph.js';

/** The vertices in the order visited, and after each visit, the size of the cut between visited and unvisited. */
interface Scan {
  order: Int32Array;
  cuts: Float64Array;
}

export interface Phase extends Scan {
  /** The merged vertex that each of the graph's own vertices is in, before the phase and after it. */
  before: Int32Array;
  after: Int32Array;
  verticesLeft: number;
  /** The size of the best cut so far. */
  best: number;
}

/** A cut of a multigraph, by the vertices on one side. */
interface Candidate {
  size: number;
  side: Iterable<number>;
}

/**
 * A minimum cut, for certain (Nagamochi and Ibaraki, 1992). Each phase notes the best cut that it meets, and contracts
 * edges that a better cut has no need of. A phase takes O(V + E log c) for a best cut of c, and there are fewer than V: usually just a few.
 */
export function minimumCut(graph: Graph, afterPhase?: (phase: Phase) => void): Cut {
  requireTwoVertices(graph);
  let current = asMultigraph(graph);
  let groupOf = new Groups(current.size).numbered();
  let best = { size: Number.POSITIVE_INFINITY, side: [] as Iterable<number>, groupOf };
  while (current.size > 1 && best.size > 0) {
    const groups = new Groups(current.size);
    const lightest = lightestVertex(current);
    if (lightest.size < best.size) best = { ...lightest, groupOf };
    const scanned = scan(current, best.size, groups);
    const prefix = lightestPrefix(scanned, current.size);
    if (prefix.size < best.size) best = { ...prefix, groupOf };
    mergeHeavyEdges(current, groups);

    const merged = groups.numbered();
    const after = groupOf.map((group) => merged[group]);
    afterPhase?.({ ...scanned, before: groupOf, after, verticesLeft: groups.count, best: best.size });
    [current, groupOf] = [contract(current, merged, groups.count), after];
  }
  const inside = new Uint8Array(graph.labels.length);
  for (const group of best.side) inside[group] = 1;
  return cutAround(graph, (v) => inside[best.groupOf[v]] === 1);
}

function lightestVertex({ degrees }: Multigraph): Candidate {
  const v = placeOfLeast(degrees);
  return { size: degrees[v], side: [v] };
}

/** All of the vertices together are no cut. */
function lightestPrefix({ order, cuts }: Scan, size: number): Candidate {
  const last = placeOfLeast(cuts.subarray(0, size - 1));
  return { size: cuts[last], side: order.subarray(0, last + 1) };
}

function placeOfLeast(values: Float64Array): number {
  let place = 0;
  for (let i = 1; i < values.length; i++) if (values[i] < values[place]) place = i;
  return place;
}

/**
 * Visits the vertices in maximum adjacency order: next comes the one most attached to those visited. When the edge vw
 * brings w's attachment to k, there are k edge-disjoint paths from v to w. So if k reaches the bound, no better cut
 * separates them, and they merge. The bound falls as better cuts turn up.
 */
function scan(graph: Multigraph, firstBound: number, groups: Groups): Scan {
  const { size, starts, neighbours, weights, degrees } = graph;
  const attachment = new Float64Array(size);
  const visited = new Uint8Array(size);
  const [order, cuts] = [new Int32Array(size), new Float64Array(size)];
  // Attachments past the bound need no telling apart, so few priorities differ.
  const waiting = new Buckets();
  let [bound, count, crossing] = [firstBound, 0, 0];
  for (let v: number | undefined = 0; v !== undefined; v = waiting.pop()) {
    if (visited[v]) continue;
    visited[v] = 1;
    crossing += degrees[v] - 2 * attachment[v];
    order[count] = v;
    cuts[count++] = crossing;
    bound = Math.min(bound, crossing);
    for (let at = starts[v], end = starts[v + 1]; at < end; at++) {
      const w = neighbours[at];
      if (visited[w]) continue;
      const before = attachment[w];
      attachment[w] += weights[at];
      if (attachment[w] >= bound) groups.merge(v, w);
      if (before >= firstBound) continue;
      waiting.push(w, Math.min(attachment[w], firstBound));
    }
  }
  return { order: order.subarray(0, count), cuts: cuts.subarray(0, count) };
}

/** A priority queue that is quick when few priorities differ. Of equal vertices, the latest comes first. */
class Buckets {
  private readonly byPriority = new Map<number, number[]>();
  private readonly priorities = new TinyQueue<number>([], (a, b) => b - a);

  push(v: number, priority: number): void {
    const bucket = this.byPriority.get(priority);
    if (bucket) bucket.push(v);
    else {
      this.byPriority.set(priority, [v]);
      this.priorities.push(priority);
    }
  }

  pop(): number | undefined {
    for (let top = this.priorities.peek(); top !== undefined; top = this.priorities.peek()) {
      const v = this.byPriority.get(top)?.pop();
      if (v !== undefined) return v;
      this.byPriority.delete(top);
      this.priorities.pop();
    }
    return undefined;
  }
}

/**
 * If one edge has half of a vertex's weight, moving the vertex to that neighbour's side makes no cut larger (Padberg
 * and Rinaldi). Without this, a long cycle would lose only one vertex in each phase.
 */
function mergeHeavyEdges({ size, starts, neighbours, weights, degrees }: Multigraph, groups: Groups): void {
  for (let v = 0; v < size; v++) {
    let at = starts[v];
    while (at < starts[v + 1] && 2 * weights[at] < degrees[v]) at++;
    if (at < starts[v + 1]) groups.merge(v, neighbours[at]);
  }
}
