import type { Graph } from '../algorithms/matching/graph.js';

const NONE = -1;

/**
 * Finds edge-disjoint paths from a vertex to a growing set of targets, as a flow (Ford and Fulkerson). An arc is one
 * direction of an edge: a place in `graph.neighbours`. An edge of weight w stands for w parallel ones. Marks name the source or search that made them, so that they
 * need no clearing.
 */
export class DisjointPaths {
  private readonly isTarget: Uint8Array;
  /** The last source whose paths used each arc, and how many of them do, less those that run against it. */
  private readonly usedBy: Int32Array;
  private readonly flow: Float64Array;
  private readonly opposite: Int32Array;
  /** The last search to reach each vertex, from which vertex, and by which arc. */
  private readonly reachedIn: Int32Array;
  private readonly parent: Int32Array;
  private readonly arcTo: Int32Array;
  /** A branch of a search is named by its first vertex. It is spent once it has given a path. */
  private readonly branchOf: Int32Array;
  private readonly spentIn: Int32Array;
  private readonly queue: Int32Array;
  private searches = 0;

  constructor(private readonly graph: Graph) {
    const perVertex = (): Int32Array => new Int32Array(graph.labels.length).fill(NONE);
    this.isTarget = new Uint8Array(graph.labels.length);
    this.usedBy = new Int32Array(graph.neighbours.length).fill(NONE);
    this.flow = new Float64Array(graph.neighbours.length);
    this.opposite = oppositeArcs(graph);
    this.reachedIn = perVertex();
    this.parent = perVertex();
    this.arcTo = perVertex();
    this.branchOf = perVertex();
    this.spentIn = perVertex();
    this.queue = perVertex();
  }

  addTarget(v: number): void {
    this.isTarget[v] = 1;
  }

  /** Whether `count` paths lead from `source` to targets, with no edge in common. Ask once for each source. */
  exist(source: number, count: number): boolean {
    if (this.edgesToTargets(source) >= count) return true;
    for (let missing = count; missing > 0; ) {
      const found = this.search(source, missing);
      if (found === 0) return false;
      missing -= found;
    }
    return true;
  }

  private edgesToTargets(v: number): number {
    const { starts, neighbours, weights } = this.graph;
    let count = 0;
    for (let arc = starts[v], end = starts[v + 1]; arc < end; arc++)
      count += this.isTarget[neighbours[arc]] * (weights?.[arc] ?? 1);
    return count;
  }

  /**
   * Breadth first, over arcs with room. Each edge out of the source starts a branch, and branches share nothing, so one
   * search can take paths along each. Gives how many it took.
   */
  private search(source: number, wanted: number): number {
    const { starts, neighbours } = this.graph;
    const { isTarget, reachedIn, parent, arcTo, branchOf, spentIn, queue } = this;
    const search = this.searches++;
    let found = 0;
    reachedIn[source] = search;
    queue[0] = source;
    for (let next = 0, length = 1; next < length; next++) {
      const u = queue[next];
      if (u !== source && spentIn[branchOf[u]] === search) continue;
      for (let arc = starts[u], end = starts[u + 1]; arc < end; arc++) {
        const v = neighbours[arc];
        if (reachedIn[v] === search || this.roomIn(arc, source) === 0) continue;
        parent[v] = u;
        arcTo[v] = arc;
        if (isTarget[v]) {
          found += this.usePath(source, v);
          if (found >= wanted) return found;
          if (u === source) continue;
          spentIn[branchOf[u]] = search;
          break;
        }
        reachedIn[v] = search;
        branchOf[v] = u === source ? v : branchOf[u];
        queue[length++] = v;
      }
    }
    return found;
  }

  private roomIn(arc: number, source: number): number {
    return (this.graph.weights?.[arc] ?? 1) - (this.usedBy[arc] === source ? this.flow[arc] : 0);
  }

  /** Takes as many paths as fit, and gives their number. Where they run against old ones, the two swap their ends. */
  private usePath(source: number, end: number): number {
    const { usedBy, flow, opposite, parent, arcTo } = this;
    let count = Number.POSITIVE_INFINITY;
    for (let v = end; v !== source; v = parent[v]) count = Math.min(count, this.roomIn(arcTo[v], source));
    for (let v = end; v !== source; v = parent[v]) {
      const arc = arcTo[v];
      flow[arc] = (usedBy[arc] === source ? flow[arc] : 0) + count;
      flow[opposite[arc]] = -flow[arc];
      usedBy[arc] = source;
      usedBy[opposite[arc]] = source;
    }
    return count;
  }
}

/** For each arc, the other direction of its edge. O(V + E). */
function oppositeArcs({ labels, starts, neighbours }: Graph): Int32Array {
  const perArc = (): Int32Array => new Int32Array(neighbours.length);
  const [arrivals, origins, opposite] = [perArc(), perArc(), perArc()];
  const next = starts.slice();
  for (let u = 0; u < labels.length; u++) {
    for (let arc = starts[u]; arc < starts[u + 1]; arc++) {
      origins[next[neighbours[arc]]] = u;
      arrivals[next[neighbours[arc]]++] = arc;
    }
  }
  const arcTo = new Int32Array(labels.length);
  for (let v = 0; v < labels.length; v++) {
    for (let arc = starts[v]; arc < starts[v + 1]; arc++) arcTo[neighbours[arc]] = arc;
    for (let i = starts[v]; i < starts[v + 1]; i++) opposite[arrivals[i]] = arcTo[origins[i]];
  }
  return opposite;
}
