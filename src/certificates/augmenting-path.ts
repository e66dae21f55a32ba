import { type Edge, type Graph, hasEdge } from '../algorithms/matching/graph.js';
import { type Fault, fault } from './fault.js';

/** A simple path between two unmatched vertices, whose edges are alternately outside and inside the matching. */
export function checkAugmentingPath(
  graph: Graph,
  matching: readonly Edge[],
  path: readonly number[],
): Fault | undefined {
  const { labels } = graph;
  if (path.length < 2 || path.some((v) => labels[v] === undefined))
    return fault('not a path', 'A path needs at least two vertices of the graph.');
  const steps = path.slice(1).map((v, i): Edge => [path[i], v]);
  const write = ([u, v]: Edge): string => `${labels[u]}–${labels[v]}`;
  const gap = steps.find(([u, v]) => !hasEdge(graph, u, v));
  if (gap) return fault('not an edge', `${write(gap)} is not an edge.`);
  const repeated = path.find((v, i) => path.indexOf(v) < i);
  if (repeated !== undefined)
    return fault('vertex used twice', `Vertex ${labels[repeated]} comes twice. A path may not go all round a cycle.`);

  const mates = new Map(
    matching.flatMap(([u, v]): Edge[] => [
      [u, v],
      [v, u],
    ]),
  );
  const matchedEnd = [path[0], path[path.length - 1]].find((v) => mates.has(v));
  if (matchedEnd !== undefined)
    return fault(
      'end is matched',
      `The path ends at ${labels[matchedEnd]}, which is matched. Both ends must be unmatched.`,
    );
  const outside = steps.find(([u, v], i) => i % 2 === 1 && mates.get(u) !== v);
  return (
    outside && fault('does not alternate', `Every second edge must be in the matching, but ${write(outside)} is not.`)
  );
}
