import type { Graph } from '../../algorithms/matching/graph.js';
import { writeFraction } from '../numbers/number.js';
import { asWritten, type WrittenEdge, type WrittenGraph } from './written.js';

export function writeLabel(label: string): string {
  const isPlain = /^\d+$/.test(label) || /^[\p{L}\p{N}][\p{L}\p{N}_]{0,999}$/u.test(label);
  return isPlain ? label : `"${label.replaceAll('"', '""')}"`;
}

export function writeEdge(labels: string[], { u, v, weight, isArrow }: WrittenEdge): string {
  return `${writeLabel(labels[u])}${isArrow ? '->' : '-'}${writeLabel(labels[v])}${weight ? `:${writeFraction(weight)}` : ''}`;
}

/** The edges, then the isolated vertices. With no edges, empty adjacency lists, since `1, 2` would be an edge. */
export function writeGraph(graph: Graph | WrittenGraph): string {
  const { labels, edges } = 'edges' in graph ? graph : asWritten(graph);
  if (edges.length === 0) return labels.map((label) => `${writeLabel(label)}:`).join('; ');
  const joined = new Set(edges.flatMap(({ u, v }) => [u, v]));
  const written = edges.map((edge) => writeEdge(labels, edge));
  return [...written, ...labels.filter((_, v) => !joined.has(v)).map(writeLabel)].join(', ');
}
