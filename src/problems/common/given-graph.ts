// The built-in kinds are about simple graphs, whatever an instructor's `graph` holds.
import type { Graph } from '../../algorithms/matching/graph.js';
import { readGraph } from '../../notation/graphs/read.js';
import { within } from '../../refusal.js';
import type { Finding, Given } from '../kind.js';

export function simpleGraphOf(given: Given): Graph {
  return within('graph', () => readGraph(given.graph)).graph;
}

export function warnOfWhatIsDropped(given: Given): Finding[] {
  const { dropped } = readGraph(given.graph);
  if (dropped.length === 0) return [];
  const message = `This kind shows and grades a simple, undirected graph. ${dropped.join(' ')} To keep the graph as it is written, use a custom problem with “graph:”.`;
  return [{ kind: 'warning', key: 'given.graph', message }];
}
