// JSON with nodes and links, as NetworkX, D3 and Cytoscape write it.
import { badInput } from '../../../refusal.js';
import { checkNesting } from '../../text/brackets.js';
import type { GraphBuilder } from '../builder.js';

export function readNodeLink(text: string, builder: GraphBuilder): boolean {
  if (!/^\s*\{/.test(text) || !/"(?:links|edges|adjacency)" ?: ?\s*\[(?!\s*")/.test(text)) return false;
  checkNesting(text);
  addNodesAndLinks(parseJson(text), builder);
  return true;
}

export function addNodesAndLinks(json: unknown, builder: GraphBuilder): void {
  const graph = field(json, 'elements') ?? json;
  const nodes = listIn(graph, 'nodes', 'vertices').map(idOf);
  const known = new Set(nodes);
  for (const node of nodes) builder.vertex(node);
  const ends = listIn(graph, 'links', 'edges').flatMap((link) => {
    const data = field(link, 'source') === undefined ? (field(link, 'data') ?? link) : link;
    return [field(data, 'source', 'from', '0'), field(data, 'target', 'to', '1')];
  });
  // In D3's older form, links give the places of nodes that have names.
  const isPlace = (end: unknown): boolean => typeof end === 'number' && end in nodes && !known.has(`${end}`);
  const labels = ends.every(isPlace) ? ends.map((end) => nodes[end as number]) : ends.map(idOf);
  for (let i = 0; i < labels.length; i += 2) builder.edge(labels[i], labels[i + 1]);
  for (const [i, others] of listIn(graph, 'adjacency').entries())
    for (const other of Array.isArray(others) ? others : []) builder.edge(idOf(nodes[i]), idOf(other));
  if ([true, 'True'].includes(field(json, 'directed') as string)) builder.ignoreDirections();
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw badInput('The JSON is broken. Export the graph again.');
  }
}

/** The value under the first of `keys` that has one. */
function field(value: unknown, ...keys: string[]): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  const key = keys.find((name) => Object.hasOwn(value, name));
  return key && (value as Record<string, unknown>)[key];
}

function listIn(graph: unknown, ...keys: string[]): unknown[] {
  const list = field(graph, ...keys);
  return Array.isArray(list) ? list : [];
}

function idOf(node: unknown): string {
  // In the Cytoscape JSON that NetworkX writes, edges refer to a node's `value`.
  const id = field(node, 'id', 'key', 'name') ?? field(field(node, 'data'), 'value', 'id') ?? node;
  if (id === undefined || id === null) throw badInput('An edge lacks its source or target.');
  return typeof id === 'string' ? id : JSON.stringify(id);
}
