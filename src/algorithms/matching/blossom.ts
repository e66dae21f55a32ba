import type { Edge, Graph } from './graph.js';
import { FREE, greedyMates } from './greedy.js';

export interface Search {
  augmentations: number;
  blossoms: number;
  /** For small graphs only: each augmenting path, end to end. */
  paths: number[][];
}

export interface MaximumMatching {
  matching: Edge[];
  /** A set U with |matching| = (|V| + |U| − odd components of G−U) / 2, which proves the matching maximum. */
  barrier: number[];
  greedySize: number;
  searches: Search[];
}

const UNSEEN = 0;
const OUTER = 1;
const INNER = 2;
const NONE = -1;
const TRACED_VERTICES = 200;

/**
 * Edmonds' blossom algorithm. Each search grows alternating trees from all free vertices at once, in O(E·α(V)), and
 * augments along as many disjoint paths as it meets: at most V/2 searches, and usually a handful. The inner vertices
 * of the last search, which finds no path, are the barrier.
 */
export function maximumMatching(graph: Graph): MaximumMatching {
  const mate = greedyMates(graph);
  const greedySize = sizeOf(mate);
  const forest = new Forest(graph, mate);
  const searches = [forest.search()];
  while (searches[searches.length - 1].augmentations > 0) searches.push(forest.search());
  return { matching: pairsOf(mate), barrier: forest.innerVertices(), greedySize, searches };
}

function sizeOf(mate: Int32Array): number {
  let size = 0;
  for (let v = 0; v < mate.length; v++) if (mate[v] > v) size++;
  return size;
}

function pairsOf(mate: Int32Array): Edge[] {
  const pairs: Edge[] = [];
  for (let v = 0; v < mate.length; v++) if (mate[v] > v) pairs.push([v, mate[v]]);
  return pairs;
}

class Forest {
  private readonly state: Uint8Array;
  private readonly root: Int32Array;
  /** By root: the tree has been augmented, and sits out the rest of this search. */
  private readonly spent: Uint8Array;
  /** For an inner vertex, the outer vertex that reached it. */
  private readonly parent: Int32Array;
  /** For an inner vertex that a blossom made outer, the edge that closed the blossom. */
  private readonly bridgeFrom: Int32Array;
  private readonly bridgeTo: Int32Array;
  /** Union-find whose representatives are the blossoms' bases. */
  private readonly link: Int32Array;
  private readonly visit: Int32Array;
  private visits = 0;
  /** The outer vertices, in the order they are scanned. */
  private readonly queue: Int32Array;
  private queued = 0;

  constructor(
    private readonly graph: Graph,
    private readonly mate: Int32Array,
  ) {
    const perVertex = (): Int32Array => new Int32Array(mate.length);
    this.state = new Uint8Array(mate.length);
    this.spent = new Uint8Array(mate.length);
    this.root = perVertex();
    this.parent = perVertex();
    this.bridgeFrom = perVertex();
    this.bridgeTo = perVertex();
    this.link = perVertex();
    this.visit = perVertex();
    this.queue = perVertex();
  }

  search(): Search {
    const { mate, state, root, spent, queue } = this;
    const { starts, neighbours } = this.graph;
    const search: Search = { augmentations: 0, blossoms: 0, paths: [] };
    state.fill(UNSEEN);
    spent.fill(0);
    this.queued = 0;
    for (let v = mate.indexOf(FREE); v >= 0; v = mate.indexOf(FREE, v + 1)) this.addOuter(v, v);

    for (let head = 0; head < this.queued; head++) {
      const v = queue[head];
      for (let at = starts[v]; at < starts[v + 1] && !spent[root[v]]; at++) {
        const w = neighbours[at];
        if (state[w] === UNSEEN) {
          this.grow(v, w);
        } else if (state[w] === OUTER && root[w] === root[v]) {
          if (this.shrink(v, w)) search.blossoms++;
        } else if (state[w] === OUTER && !spent[root[w]]) {
          this.augment(v, w, search);
        }
      }
    }
    return search;
  }

  innerVertices(): number[] {
    const inner: number[] = [];
    for (let v = this.state.indexOf(INNER); v >= 0; v = this.state.indexOf(INNER, v + 1)) inner.push(v);
    return inner;
  }

  private addOuter(v: number, root: number): void {
    this.state[v] = OUTER;
    this.root[v] = root;
    this.link[v] = v;
    this.bridgeFrom[v] = NONE;
    this.queue[this.queued++] = v;
  }

  private grow(outer: number, inner: number): void {
    this.state[inner] = INNER;
    this.parent[inner] = outer;
    this.addOuter(this.mate[inner], this.root[outer]);
  }

  private base(vertex: number): number {
    const { link } = this;
    let v = vertex;
    while (link[v] !== v) {
      link[v] = link[link[v]];
      v = link[v];
    }
    return v;
  }

  /** Shrinks the odd cycle that the edge v–w closes, unless both ends are in one blossom already. */
  private shrink(v: number, w: number): boolean {
    if (this.base(v) === this.base(w)) return false;
    const top = this.commonAncestor(this.base(v), this.base(w));
    for (const end of [v, w]) {
      for (let outer = this.base(end); outer !== top; ) {
        const inner = this.mate[outer];
        this.addOuter(inner, this.root[v]);
        this.bridgeFrom[inner] = v;
        this.bridgeTo[inner] = w;
        this.link[outer] = this.link[inner] = top;
        outer = this.base(this.parent[inner]);
      }
    }
    return true;
  }

  /** Climbs from both sides in turn, so that the cost is the cycle's length and not the tree's depth. */
  private commonAncestor(first: number, second: number): number {
    const stamp = ++this.visits;
    for (let here = first, other = second; ; [here, other] = [other, here]) {
      if (here === NONE) continue;
      if (this.visit[here] === stamp) return here;
      this.visit[here] = stamp;
      here = this.mate[here] === FREE ? NONE : this.base(this.parent[this.mate[here]]);
    }
  }

  /** Flips the path root…v–w…root. This is Gabow's rematching, with a stack in place of its recursion. */
  private augment(v: number, w: number, search: Search): void {
    const { mate, bridgeFrom, bridgeTo } = this;
    const before = mate.length <= TRACED_VERTICES ? mate.slice() : undefined;
    const pending: Edge[] = [
      [w, v],
      [v, w],
    ];
    for (let pair = pending.pop(); pair; pair = pending.pop()) {
      const [outer, partner] = pair;
      const former = mate[outer];
      mate[outer] = partner;
      if (former === FREE || mate[former] !== outer) continue;
      if (bridgeFrom[outer] === NONE) {
        mate[former] = this.parent[former];
        pending.push([this.parent[former], former]);
      } else {
        pending.push([bridgeTo[outer], bridgeFrom[outer]], [bridgeFrom[outer], bridgeTo[outer]]);
      }
    }
    this.spent[this.root[v]] = this.spent[this.root[w]] = 1;
    search.augmentations++;
    if (before) search.paths.push(flippedPath(this.root[v], before, mate));
  }
}

function flippedPath(start: number, before: Int32Array, after: Int32Array): number[] {
  const path: number[] = [];
  for (let v = start; v !== FREE; v = before[after[v]]) path.push(v, after[v]);
  return path;
}
