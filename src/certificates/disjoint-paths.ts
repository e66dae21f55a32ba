import type { Graph } from '../algorithms/matching/graph.js';

const NONE = -1;

/**
 * Finds edge-disjoint paths from a vertex to a growing set of targets, as a flow (Ford and Fulkerson). An arc is one
 * direction of an edge: a place in `graph.neighbours`. Marks name the source or search that made them, so that they
 * need no clearing.
 */
export class DisjointPaths {
  private readonly isTarget: Uint8Array;
  /** The last source whose paths used each arc, and left each vertex. */
  private readonly usedBy: Int32Array;
  private readonly leftBy: Int32Array;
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
    this.leftBy = perVertex();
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
    const { starts, neighbours } = this.graph;
    let count = 0;
    for (let arc = starts[v], end = starts[v + 1]; arc < end; arc++) count += this.isTarget[neighbours[arc]];
    return count;
  }

  /**
   * Breadth first, over unused arcs. Each edge out of the source starts a branch, and branches share nothing, so one
   * search can take a path from each. Gives how many it took.
   */
  private search(source: number, wanted: number): number {
    const { starts, neighbours } = this.graph;
    const { isTarget, usedBy, reachedIn, parent, arcTo, branchOf, spentIn, queue } = this;
    const search = this.searches++;
    let found = 0;
    reachedIn[source] = search;
    queue[0] = source;
    for (let next = 0, length = 1; next < length; next++) {
      const u = queue[next];
      if (u !== source && spentIn[branchOf[u]] === search) continue;
      for (let arc = starts[u], end = starts[u + 1]; arc < end; arc++) {
        const v = neighbours[arc];
        if (reachedIn[v] === search || usedBy[arc] === source) continue;
        parent[v] = u;
        arcTo[v] = arc;
        if (isTarget[v]) {
          this.usePath(source, v);
          if (++found === wanted) return found;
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

  /** Where the new path runs against an old one, the two swap their ends, and that edge is free again. */
  private usePath(source: number, end: number): void {
    const { starts, neighbours } = this.graph;
    const { usedBy, leftBy, parent, arcTo } = this;
    let mayRunAgainst = false;
    for (let v = end; v !== source; v = parent[v]) {
      const back: number = mayRunAgainst ? neighbours.indexOf(parent[v], starts[v]) : NONE;
      if (back !== NONE && usedBy[back] === source) usedBy[back] = NONE;
      else usedBy[arcTo[v]] = source;
      mayRunAgainst = leftBy[parent[v]] === source;
      leftBy[parent[v]] = source;
    }
  }
}
