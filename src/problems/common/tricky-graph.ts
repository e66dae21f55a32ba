import { range } from '../../algorithms/arithmetic/integers.js';
import {
  componentSizes,
  type Edge,
  edgesOf,
  type Graph,
  makeGraph,
  neighboursOf,
} from '../../algorithms/matching/graph.js';
import { FREE, greedyMates, matchInOrder } from '../../algorithms/matching/greedy.js';
import type { Random } from '../../algorithms/random.js';
import { type Difficulty, drawUntil } from '../kind.js';
import { writeSortedEdges } from './drawn-graph.js';

/** Two more odd cycles than barrier vertices, so that two vertices stay unmatched; and pairs that match each other. */
const LEVELS = {
  easy: { barrier: 1, cycles: [1, 1, 3], pairs: 4, decoys: 3 },
  medium: { barrier: 2, cycles: [1, 1, 3, 3], pairs: 6, decoys: 6 },
  hard: { barrier: 6, cycles: [1, 1, 1, 3, 3, 3, 5, 5], pairs: 12, decoys: 16 },
};
const RANDOM_ORDERS = 25;

/** An edge list with many edges that are in no maximum matching, on which every greedy rule that we try falls short. */
export function trickyGraph(random: Random, difficulty: Difficulty): string {
  return drawUntil(() => {
    const { graph, size } = plantedGraph(random, difficulty);
    const edges = edgesOf(graph).sort(([a, b], [c, d]) => a - c || b - d);
    const isTricky =
      !fallsToDegrees(graph, edges, size, random) &&
      !someOrder(edges, random, (order) => matchInOrder(order).length === size);
    return isTricky && componentSizes(graph).length === 1 && writeSortedEdges(edges);
  });
}

/** The first vertices are the barrier. Each has an odd cycle of its own to match into, which fixes the size. */
function plantedGraph(random: Random, difficulty: Difficulty): { graph: Graph; size: number } {
  const { barrier, cycles, pairs, decoys } = LEVELS[difficulty];
  const ends: number[] = [];
  let order = barrier;
  for (const [c, length] of random.shuffled(cycles).entries()) {
    for (let i = 0; i < length; i++) ends.push(order + i, order + ((i + 1) % length));
    ends.push(c % barrier, order, random.below(barrier), order + random.below(length));
    order += length;
  }
  const paired = range(order, order + 2 * pairs - 1);
  ends.push(...uniquelyMatched(paired, random));
  for (let i = 0; i < decoys; i++) ends.push(random.below(barrier), random.pick(paired));
  const names = random.shuffled(range(0, order + paired.length - 1));
  const graph = makeGraph(
    range(1, names.length).map(String),
    ends.map((v) => names[v]),
  );
  return { graph, size: names.length / 2 - 1 };
}

/** Edge ends of a graph with just one perfect matching: a bridge with such a graph on either side (Kotzig). */
function uniquelyMatched(vertices: number[], random: Random): number[] {
  if (vertices.length === 0) return [];
  const [u, v, ...rest] = vertices;
  const cut = 2 * random.between(0, rest.length / 2);
  const side = (end: number, part: number[]): number[] => {
    const linked = random.shuffled(part).slice(0, random.between(2, 3));
    return [...linked.flatMap((w) => [end, w]), ...uniquelyMatched(part, random)];
  };
  return [u, v, ...side(u, rest.slice(0, cut)), ...side(v, rest.slice(cut))];
}

/** As listed, backwards, or shuffled. */
function someOrder(edges: Edge[], random: Random, works: (order: Edge[]) => boolean): boolean {
  return works(edges) || works(edges.toReversed()) || range(1, RANDOM_ORDERS).some(() => works(random.shuffled(edges)));
}

/** Whether it is enough to take the vertices with fewest neighbours first. */
function fallsToDegrees(graph: Graph, edges: Edge[], size: number, random: Random): boolean {
  if (greedyMates(graph).filter((mate) => mate !== FREE).length === 2 * size) return true;
  const degrees = graph.labels.map((_, v) => neighboursOf(graph, v).length);
  const byDegrees = ([a, b]: Edge, [c, d]: Edge): number => degrees[a] + degrees[b] - degrees[c] - degrees[d];
  return someOrder(edges, random, (order) => matchInOrder(order.toSorted(byDegrees)).length === size);
}
