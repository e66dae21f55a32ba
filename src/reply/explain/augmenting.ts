// A maximum matching as a student finds it: a greedy start, augmenting paths, and a barrier to show that it is done.
import { type Edge, type Graph, neighboursOf } from '../../algorithms/matching/graph.js';
import { writeLabel } from '../../notation/graphs/write.js';
import { code, text } from '../blocks.js';
import { plural, someOf } from '../phrases.js';
import type { Block } from '../reply.js';

const MOST_SHOWN = 30;

export function explainAugmenting(graph: Graph, greedy: readonly Edge[], paths: number[][]): Block[] {
  const label = (v: number): string => writeLabel(graph.labels[v]);
  const edges = greedy.map((edge) => edge.map(label).join('-'));
  const start = [
    text(`Taking each edge that fits, in the order listed, gives ${edges.length}:`),
    code(someOf(edges, MOST_SHOWN)),
  ];
  if (paths.length === 0) return start;
  const alternating = (path: number[]): string =>
    path.map((v, i) => `${i === 0 ? '' : i % 2 === 1 ? '-' : '='}${label(v)}`).join('');
  return [
    ...start,
    text(
      'From an unmatched vertex, follow an edge outside the matching (-), then the matched edge (=) at its end, and so on. Back up at a dead end, and try an odd cycle both ways round. On reaching another unmatched vertex, swap - and = along the path, which gains an edge:',
    ),
    code(...paths.slice(0, MOST_SHOWN).map(alternating)),
  ];
}

export function explainBarrier(graph: Graph, barrier: readonly number[], size: number): Block[] {
  const set = (vertices: readonly number[]): string => `{${someOf(vertices.map((v) => writeLabel(graph.labels[v])))}}`;
  const odd = componentsWithout(graph, barrier).filter(({ length }) => length % 2 === 1);
  const parts = odd.length > 0 ? `: ${someOf(odd.map(set))}` : '';
  return [
    text(
      `No such path is left. The barrier U holds the vertices that the last search reaches only by a - edge: U = ${set(barrier)}. Removing it leaves ${plural(odd.length, 'odd component')}${parts}.`,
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
