// A maximum matching as a student finds it: a greedy start, augmenting paths, and a barrier to show that it is done.
import type { AlternatingSearch } from '../../algorithms/matching/alternating-search.js';
import { type Edge, type Graph, neighboursOf } from '../../algorithms/matching/graph.js';
import { writeLabel } from '../../notation/graphs/write.js';
import { code, text } from '../blocks.js';
import { plural, someOf } from '../phrases.js';
import type { Block } from '../reply.js';

import { explainSearch, writeAlternating } from './augmenting-path.js';

const MOST_SHOWN = 30;

/** The first search is shown in full, and the later ones by the paths that they find. */
export function explainAugmenting(
  graph: Graph,
  greedy: readonly Edge[],
  searches: Required<AlternatingSearch>[],
): Block[] {
  const edges = greedy.map((edge) => edge.map((v) => writeLabel(graph.labels[v])).join('-'));
  const start = [
    text(`Taking each edge that fits, in the order listed, gives ${plural(edges.length, 'edge')}:`),
    code(someOf(edges, MOST_SHOWN)),
  ];
  if (searches.length === 0) return start;
  const [first, ...later] = searches;
  const swap = 'Swap - and = along it, which gains an edge.';
  const repeats = [
    text(`${swap} Search again, and swap each time:`),
    code(...later.map(({ augmenting }) => writeAlternating(graph, augmenting))),
  ];
  return [...start, ...explainSearch(graph, first), ...(later.length > 0 ? repeats : [text(swap)])];
}

export function explainBarrier(graph: Graph, barrier: readonly number[], size: number): Block[] {
  const set = (vertices: readonly number[]): string => `{${someOf(vertices.map((v) => writeLabel(graph.labels[v])))}}`;
  const odd = componentsWithout(graph, barrier).filter(({ length }) => length % 2 === 1);
  const parts = odd.length > 0 ? `: ${someOf(odd.map(set))}` : '';
  return [
    text(
      `No such path is left. For a barrier, search from every unmatched vertex, and take the vertices that are reached but never outer: U = ${set(barrier)}. Removing it leaves ${plural(odd.length, 'odd component')}${parts}.`,
    ),
    text(
      `Each leaves a vertex unmatched or uses up one of U, so no matching exceeds (|V| + |U| - odd)/2 = (${graph.labels.length} + ${barrier.length} - ${odd.length})/2 = ${size}.`,
    ),
  ];
}

function componentsWithout(graph: Graph, removed: readonly number[]): number[][] {
  const seen = new Set(removed);
  const components: number[][] = [];
  for (const root of graph.labels.keys()) {
    if (seen.has(root)) continue;
    const component = [root];
    seen.add(root);
    for (const v of component)
      for (const w of neighboursOf(graph, v)) if (!seen.has(w) && seen.add(w)) component.push(w);
    components.push(component);
  }
  return components;
}
