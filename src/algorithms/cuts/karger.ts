import type { Edge, Graph } from '../matching/graph.js';
import type { Random } from '../random.js';
import { type Cut, cutAround, requireTwoVertices } from './cut.js';
import { Groups } from './groups.js';
import { asMultigraph, type Multigraph } from './multigraph.js';

export interface KargerRun extends Cut {
  /** The edges contracted, in order. */
  contractions: Edge[];
}

/**
 * One run of Karger's algorithm (1993): contract random edges until two vertices are left. Monte Carlo: it always gives
 * a cut, and any given minimum cut with probability at least `kargerChance`. O(E log E).
 */
export function karger(graph: Graph, random: Random): KargerRun {
  requireTwoVertices(graph);
  const { groups, contractions } = contractAtRandom(asMultigraph(graph), 2, random);
  return { ...cutAround(graph, (v) => groups.leader(v) === 0), contractions };
}

/**
 * The least chance that a given minimum cut outlives contraction from n vertices to `left`. With i vertices, a minimum
 * cut of k means at least ik/2 edges, so a step spares it with probability at least 1 − 2/i. The product telescopes.
 */
export function kargerChance(n: number, left = 2): number {
  return (left * (left - 1)) / (n * (n - 1));
}

/** Contracts edges, each uniform among those left, until there are `left` groups or no edges. */
export function contractAtRandom(
  graph: Multigraph,
  left: number,
  random: Random,
): { groups: Groups; contractions: Edge[] } {
  const groups = new Groups(graph.size);
  const contractions: Edge[] = [];
  for (const { u, v } of inRandomOrder(graph, random)) {
    if (groups.count <= left) break;
    if (groups.merge(u, v)) contractions.push([u, v]);
  }
  return { groups, contractions };
}

/** Each edge waits an exponential time. The first of w parallel edges then comes w times as soon. */
function inRandomOrder({ size, starts, neighbours, weights }: Multigraph, random: Random): { u: number; v: number }[] {
  const edges: { u: number; v: number; time: number }[] = [];
  for (let u = 0; u < size; u++) {
    for (let at = starts[u]; at < starts[u + 1]; at++) {
      if (neighbours[at] < u) continue;
      const uniform = (random.word() + 1) / 2 ** 32;
      edges.push({ u, v: neighbours[at], time: -Math.log(uniform) / weights[at] });
    }
  }
  return edges.sort((first, second) => first.time - second.time);
}
