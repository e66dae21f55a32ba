import { range } from '../arithmetic/integers.js';
import { karger, kargerChance } from '../cuts/karger.js';
import { type Graph, makeGraph } from '../matching/graph.js';
import type { Random } from '../random.js';
import { estimateRate, type Measurement, sizesUpTo } from './measurement.js';

/** Two triangles and a bridge. */
export const LEAST_VERTICES = 6;

/** How often one run of Karger's algorithm finds the only minimum cut of two joined cliques, beside the lower bound. */
export function mincutExperiment(size: number, trials: number, random: Random): Measurement {
  const points = sizesUpTo(size, LEAST_VERTICES).map((n) => {
    const { graph, bridges } = joinedCliques(n);
    const hits = range(1, trials).filter(() => karger(graph, random).edges.length === bridges).length;
    return { x: n, ...estimateRate(hits, trials, kargerChance(n)) };
  });
  return { headline: points[points.length - 1], series: [{ name: 'success', points }] };
}

/** The bridges are one fewer than the least degree, so that they are only just the minimum cut. */
export function joinedCliques(n: number): { graph: Graph; bridges: number } {
  const half = Math.floor(n / 2);
  const bridges = half - 2;
  const clique = (low: number, high: number): number[] =>
    range(low, high).flatMap((v) => range(low, v - 1).flatMap((u) => [u, v]));
  const ends = [...clique(0, half - 1), ...clique(half, n - 1), ...range(0, bridges - 1).flatMap((v) => [v, half + v])];
  return { graph: makeGraph(range(1, n).map(String), ends), bridges };
}
