import { type Graph, weightLeaving } from '../algorithms/matching/graph.js';
import { DisjointPaths } from './disjoint-paths.js';
import { type Fault, fault } from './fault.js';

/** `side` splits the vertices in two, and `size` edges cross, an edge of weight w counting as w. It does not check that no cut is smaller. O(V + E). */
export function checkCut(graph: Graph, side: readonly number[], size: number): Fault | undefined {
  if (side.some((v) => graph.labels[v] === undefined))
    return fault('not a vertex', 'The side names a vertex that the graph lacks.');
  if (side.length === 0 || new Set(side).size === graph.labels.length)
    return fault('not a cut', 'A cut needs a vertex on each side.');
  return weightLeaving(graph, side) === size
    ? undefined
    : fault('wrong size', `The number of edges that cross is not ${size}.`);
}

/**
 * Also that no cut is smaller. Take the vertices in any order: every cut separates some vertex from all those before
 * it. So it is enough that each vertex has `size` edge-disjoint paths to earlier ones (Menger). That is V·size
 * searches of O(E) at worst, but most end at once, because most vertices have an earlier one close by.
 */
export function checkMinimumCut(graph: Graph, side: readonly number[], size: number): Fault | undefined {
  const notACut = checkCut(graph, side, size);
  if (notACut) return notACut;
  const paths = new DisjointPaths(graph);
  const [first, ...rest] = spreadOut(graph.labels.length);
  paths.addTarget(first);
  for (const v of rest) {
    if (!paths.exist(v, size)) return fault('not minimum', 'Another cut has fewer edges.');
    paths.addTarget(v);
  }
  return undefined;
}

/** 0…n−1, with the multiples of high powers of 2 first, so that along a path or a grid the targets are evenly spread. */
function spreadOut(n: number): number[] {
  const order = [0];
  for (let step = 2 ** Math.ceil(Math.log2(n)); step >= 1; step /= 2)
    for (let v = step; v < n; v += 2 * step) order.push(v);
  return order;
}
