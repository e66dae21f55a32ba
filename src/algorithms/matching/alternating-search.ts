import { type Edge, type Graph, neighboursOf } from './graph.js';

/** An alternating path from the root that the search has found. */
export interface Reach {
  path: number[];
  /** The edge that closed an odd cycle, if the path goes the other way round one. */
  blossom?: Edge;
}

export interface AlternatingSearch {
  reaches: Reach[];
  augmenting?: number[];
}

export function matesOf(matching: readonly Edge[]): Map<number, number> {
  return new Map(
    matching.flatMap(([u, v]): Edge[] => [
      [u, v],
      [v, u],
    ]),
  );
}

/**
 * Edmonds' search from one unmatched root, as it is done by hand. A vertex is outer if an alternating path reaches it
 * by a matched edge, and each keeps that whole path. It finds an augmenting path from the root if there is one. O(V²E)
 * at worst, so it is for small graphs; `maximumMatching` is the fast one.
 */
export function alternatingSearch(graph: Graph, mates: ReadonlyMap<number, number>, root: number): AlternatingSearch {
  const outer = new Map([[root, [root]]]);
  const reaches: Reach[] = [];
  const reach = (found: Reach): void => {
    outer.set(found.path[found.path.length - 1], found.path);
    reaches.push(found);
  };
  // A map visits what is added to it meanwhile, so it serves as the queue.
  for (const [u, toU] of outer) {
    for (const v of neighboursOf(graph, u)) {
      const [mate, toV] = [mates.get(v), outer.get(v)];
      if (toV) {
        const turned = [...roundTheCycle(toU, toV, outer), ...roundTheCycle(toV, toU, outer)];
        for (const path of turned) reach({ path, blossom: [u, v] });
      } else if (mate === undefined) return { reaches, augmenting: [...toU, v] };
      else if (!outer.has(mate)) reach({ path: [...toU, v, mate] });
    }
  }
  return { reaches };
}

/** An edge joins the ends of two paths. Each inner vertex that only `back` passes is outer by way of `out`. */
function roundTheCycle(out: number[], back: number[], outer: ReadonlyMap<number, unknown>): number[][] {
  return back.flatMap((v, i) => (outer.has(v) || out.includes(v) ? [] : [[...out, ...back.slice(i).reverse()]]));
}

/** The search from each unmatched vertex that finds an augmenting path. */
export function* fruitfulSearches(graph: Graph, matching: readonly Edge[]): Generator<Required<AlternatingSearch>> {
  const mates = matesOf(matching);
  for (let root = 0; root < graph.labels.length; root++) {
    if (mates.has(root)) continue;
    const { reaches, augmenting } = alternatingSearch(graph, mates, root);
    if (augmenting) yield { reaches, augmenting };
  }
}

/** Whether the path that a search found had to go the other way round an odd cycle. */
export function usedBlossom({ reaches, augmenting }: Required<AlternatingSearch>): boolean {
  return reaches.some(({ path, blossom }) => blossom && path.every((v, i) => augmenting[i] === v));
}
