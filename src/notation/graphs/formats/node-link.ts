// JSON with nodes and links, as NetworkX, D3 and Cytoscape write it.
import { badInput } from '../../../refusal.js';
import { checkNesting } from '../../text/brackets.js';
import type { GraphBuilder } from '../builder.js';
import { asWeight, weightAmong } from '../weights.js';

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
  const links = listIn(graph, 'links', 'edges').map((link) =>
    field(link, 'source') === undefined ? (field(link, 'data') ?? link) : link,
  );
  const ends = links.flatMap((link) => [field(link, 'source', 'from', '0'), field(link, 'target', 'to', '1')]);
  // In D3's older form, links give the places of nodes that have names.
  const isPlace = (end: unknown): boolean => typeof end === 'number' && end in nodes && !known.has(`${end}`);
  const labels = ends.every(isPlace) ? ends.map((end) => nodes[end as number]) : ends.map(idOf);
  for (let i = 0; i < labels.length; i += 2) builder.edge(labels[i], labels[i + 1], weightOf(links[i / 2]));
  if (links.length === 0) builder.style = 'neighbours';
  for (const [i, others] of listIn(graph, 'adjacency').entries())
    for (const other of Array.isArray(others) ? others : []) builder.edge(idOf(nodes[i]), idOf(other), weightOf(other));
  if ([true, 'True'].includes(field(json, 'directed') as string)) builder.directed();
}

/** A link is an object with fields, or a list of its ends and then its weight or its fields. */
function weightOf(link: unknown): string | undefined {
  if (!Array.isArray(link)) return weightAmong((name) => field(link, name));
  return typeof link[2] === 'object' ? weightAmong((name) => field(link[2], name)) : asWeight(`${link[2]}`);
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
