import { range } from '../../algorithms/arithmetic/integers.js';
import { minimumCut } from '../../algorithms/cuts/nagamochi-ibaraki.js';
import { type Edge, type Graph, neighboursOf } from '../../algorithms/matching/graph.js';
import type { Random } from '../../algorithms/random.js';
import { type Difficulty, drawUntil } from '../kind.js';
import { numberedGraph, writeSortedEdges } from './drawn-graph.js';

const LEVELS = {
  easy: { side: [7, 8], bridges: 2 },
  medium: { side: [8, 9], bridges: 3 },
  hard: { side: [10, 12], bridges: 4 },
};

/** Two clusters and a few bridges, as an edge list. Every vertex has more edges than there are bridges. */
export function plantedCut(random: Random, difficulty: Difficulty): string {
  const { side, bridges } = LEVELS[difficulty];
  return drawUntil(() => {
    const [first, second] = [random.between(side[0], side[1]), random.between(side[0], side[1])];
    const vertices = random.shuffled(range(0, first + second - 1));
    const clusters = [vertices.slice(0, first), vertices.slice(first)];
    const across = range(0, bridges - 1).map((i): Edge => [clusters[0][i], clusters[1][i]]);
    const inside = clusters.flatMap((cluster) =>
      drawUntil(() => {
        const drawn = clusterEdges(cluster, across, random);
        return !isPlain(numberedGraph(vertices.length, [...across, ...drawn]), cluster) && drawn;
      }),
    );
    const edges = [...across, ...inside];
    const { edges: cut, side: smaller } = minimumCut(numberedGraph(vertices.length, edges));
    return cut.length === bridges && smaller.length === Math.min(first, second) && writeSortedEdges(edges);
  });
}

/** Vertices that lack edges are joined first, so that the degrees come out even, and point to no bridge. */
function clusterEdges(cluster: readonly number[], bridges: readonly Edge[], random: Random): Edge[] {
  const edges = [...bridges];
  const edgesAt = (v: number): Edge[] => edges.filter((edge) => edge.includes(v));
  const needOf = (v: number): number => Math.max(0, bridges.length + 1 - edgesAt(v).length);
  for (const u of random.shuffled(cluster)) {
    const taken = new Set([u, ...edgesAt(u).flat()]);
    const others = random.shuffled(cluster.filter((v) => !taken.has(v)));
    const chosen = [...new Set([...others.filter((v) => needOf(v) > 0), ...others])].slice(0, needOf(u));
    edges.push(...chosen.map((v): Edge => [u, v]));
  }
  return edges.slice(bridges.length);
}

/** Whether the cluster could be read off: as all that is one step from a vertex or an edge, or two from a vertex. */
function isPlain(graph: Graph, cluster: readonly number[]): boolean {
  const widened = (vertices: number[]): number[] => [
    ...new Set(vertices.flatMap((u) => [u, ...neighboursOf(graph, u)])),
  ];
  const isCluster = (near: number[]): boolean =>
    near.length === cluster.length && near.every((v) => cluster.includes(v));
  return cluster.some((v) => {
    const near = widened([v]);
    return isCluster(widened(near)) || near.some((u) => isCluster(widened([u, v])));
  });
}
