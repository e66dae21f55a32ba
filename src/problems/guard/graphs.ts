// Disguises of a graph: relabelled, or with vertices and edges added or dropped.
import { edgeCount, edgesOf, type Graph, hasEdge, neighboursOf } from '../../algorithms/matching/graph.js';
import { graphFingerprint } from './fingerprints.js';

/** A graph with fewer edges lies inside too many others. */
const FEWEST_DISGUISED_EDGES = 5;
const FEWEST_UNMISTAKABLE_EDGES = 10;
const MOST_SEARCHED_VERTICES = 300;
const SEARCH_STEPS = 20_000;
/** The share of a problem's edges that still gives it away. */
const MOST = 0.85;

/** Whether `asked` holds a given graph. The search for a relabelled copy gives up after a fixed number of steps. */
export function graphFinder(asked: Graph): (held: Graph) => boolean {
  const vertexNamed = new Map(asked.labels.map((label, v) => [label, v]));
  return (held) => {
    const [edges, askedEdges] = [edgeCount(held), edgeCount(asked)];
    if (edges === askedEdges && graphFingerprint(held) === graphFingerprint(asked)) return true;
    if (edges < FEWEST_DISGUISED_EDGES || askedEdges < MOST * edges) return false;
    const images = held.labels.map((label) => vertexNamed.get(label));
    return keepsLabels(held, asked, images) || (askedEdges < edges ? liesInside(asked, held) : liesInside(held, asked));
  };
}

/** Whether the vertices of the same names have most of the same edges between them, and few others. */
function keepsLabels(held: Graph, asked: Graph, images: (number | undefined)[]): boolean {
  const named = new Set(images.filter((v) => v !== undefined));
  const kept = edgesOf(held).filter((edge) => {
    const [u, v] = edge.map((end) => images[end]);
    return u !== undefined && v !== undefined && hasEdge(asked, u, v);
  });
  if (kept.length < MOST * edgeCount(held)) return false;
  const ends = [...named].reduce((sum, v) => sum + neighboursOf(asked, v).filter((w) => named.has(w)).length, 0);
  return ends / 2 <= 1.5 * edgeCount(held);
}

/** A small allowance prunes the search hardest, so the allowances are tried in rising order. */
function liesInside(part: Graph, whole: Graph): boolean {
  if (part.labels.length > MOST_SEARCHED_VERTICES) return false;
  const order = searchOrder(part);
  const allowances = edgeCount(part) < FEWEST_UNMISTAKABLE_EDGES ? [0, 2] : [0, 2, 4, 8, order.length];
  return allowances.some((allowance) => embeds(part, whole, order, allowance));
}

/** Each vertex in turn has the most neighbours among those before it, so that a wrong start fails early. */
function searchOrder(graph: Graph): number[] {
  const weights = new Map(graph.labels.map((_, v) => [v, degree(graph, v)] as const).filter(([, ends]) => ends > 0));
  const order: number[] = [];
  while (weights.size > 0) {
    const [next] = [...weights].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
    order.push(next);
    weights.delete(next);
    for (const w of neighboursOf(graph, next)) {
      const weight = weights.get(w);
      if (weight !== undefined) weights.set(w, weight + graph.labels.length);
    }
  }
  return order;
}

/** Backtracking for a copy of `part` whose vertices have at most `allowance` further edge ends in all. */
function embeds(part: Graph, whole: Graph, order: number[], allowance: number): boolean {
  const images = new Int32Array(part.labels.length).fill(-1);
  const taken = new Set<number>();
  let steps = 0;
  const place = (at: number, spare: number): boolean => {
    if (at === order.length) return true;
    const v = order[at];
    const anchors = neighboursOf(part, v)
      .map((w) => images[w])
      .filter((image) => image >= 0);
    for (const image of anchors.length > 0 ? neighboursOf(whole, anchors[0]) : whole.labels.keys()) {
      const extra = degree(whole, image) - degree(part, v);
      if ((at > 0 || extra >= 0) && ++steps > SEARCH_STEPS) return false;
      if (extra < 0 || extra > spare || taken.has(image)) continue;
      if (!anchors.every((anchor) => hasEdge(whole, image, anchor))) continue;
      images[v] = image;
      taken.add(image);
      if (place(at + 1, spare - extra)) return true;
      images[v] = -1;
      taken.delete(image);
    }
    return false;
  };
  return place(0, allowance);
}

function degree({ starts }: Graph, v: number): number {
  return starts[v + 1] - starts[v];
}
