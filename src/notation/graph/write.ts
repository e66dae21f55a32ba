import { type Edge, edgesOf, type Graph, neighboursOf } from '../../algorithms/matching/graph.js';

export function writeLabel(label: string): string {
  return /^[\p{L}\p{N}_]+$/u.test(label) ? label : `"${label.replaceAll('"', '""')}"`;
}

export function writeEdges({ labels }: Graph, edges: readonly Edge[]): string {
  return edges.map(([u, v]) => `${writeLabel(labels[u])}-${writeLabel(labels[v])}`).join(', ');
}

/** The edges, then the isolated vertices. */
export function writeGraph(graph: Graph): string {
  const isolated = graph.labels.filter((_, v) => neighboursOf(graph, v).length === 0);
  return [writeEdges(graph, edgesOf(graph)), ...isolated.map(writeLabel)].filter(Boolean).join(', ');
}
