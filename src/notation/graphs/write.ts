import { type Edge, edgesOf, type Graph, neighboursOf } from '../../algorithms/matching/graph.js';

export function writeLabel(label: string): string {
  const isPlain = /^\d+$/.test(label) || /^[\p{L}\p{N}][\p{L}\p{N}_]{0,999}$/u.test(label);
  return isPlain ? label : `"${label.replaceAll('"', '""')}"`;
}

function writeEdges({ labels }: Graph, edges: readonly Edge[]): string {
  return edges.map(([u, v]) => `${writeLabel(labels[u])}-${writeLabel(labels[v])}`).join(', ');
}

/** The edges, then the isolated vertices. With no edges, empty adjacency lists, since `1, 2` would be an edge. */
export function writeGraph(graph: Graph): string {
  if (graph.neighbours.length === 0) return graph.labels.map((label) => `${writeLabel(label)}:`).join('; ');
  const isolated = graph.labels.filter((_, v) => neighboursOf(graph, v).length === 0);
  return [writeEdges(graph, edgesOf(graph)), ...isolated.map(writeLabel)].filter(Boolean).join(', ');
}
