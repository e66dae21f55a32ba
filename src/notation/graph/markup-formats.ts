import { createRequire } from 'node:module';
import type { SaxesParser } from 'saxes';
import { badInput, Refusal } from '../../refusal.js';
import type { GraphBuilder } from './builder.js';

/** GraphML and GEXF. */
export function readXml(text: string, builder: GraphBuilder): boolean {
  if (!/^\s*<(?:\?xml|graphml|gexf)/i.test(text)) return false;
  const parser: SaxesParser = new (createRequire(import.meta.url)('saxes').SaxesParser)();
  const names = new Map<string, string>();
  parser.on('opentag', ({ name, attributes }) => {
    const { id, label, source, target, edgedefault, defaultedgetype } = attributes as Record<
      string,
      string | undefined
    >;
    if (name === 'graph' && (edgedefault ?? defaultedgetype) === 'directed') builder.ignoreDirections();
    if (name === 'node' && id !== undefined) names.set(builder.labels[builder.vertex(id)], label ?? id);
    if (name === 'edge') addLink(builder, source, target);
  });
  try {
    parser.write(text.trimStart()).close();
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : badInput(`The XML is broken at line ${parser.line}. Export the graph again as GraphML or GEXF.`);
  }
  builder.rename(names);
  return true;
}

/** JSON with `nodes`, and `links`, `edges` or `adjacency`, as NetworkX and D3 write. */
export function readNodeLink(text: string, builder: GraphBuilder): boolean {
  if (!/^\s*\{/.test(text) || !/"(?:links|edges|adjacency)"\s*:/.test(text)) return false;
  let json: Record<string, unknown>;
  try {
    json = JSON.parse(text);
  } catch {
    throw badInput('The JSON is broken. Export the graph again.');
  }
  const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  const field = (value: unknown, ...keys: (string | number)[]): unknown =>
    keys.map((key) => Object(value)[key]).find((found) => found !== undefined);
  const idOf = (node: unknown): unknown => field(node, 'id', 'key', 'name') ?? node;
  const nodes = list(json.nodes ?? json.vertices).map(idOf);
  for (const node of nodes) builder.vertex(labelOf(node));
  for (const link of list(json.links ?? json.edges))
    addLink(builder, field(link, 'source', 'from', 0), field(link, 'target', 'to', 1));
  for (const [i, others] of list(json.adjacency).entries())
    for (const other of list(others)) addLink(builder, nodes[i], idOf(other));
  if (json.directed) builder.ignoreDirections();
  return true;
}

function labelOf(id: unknown): string {
  return typeof id === 'string' ? id : JSON.stringify(id);
}

function addLink(builder: GraphBuilder, source: unknown, target: unknown): void {
  if (source === undefined || target === undefined) throw badInput('An edge lacks its source or target.');
  builder.edge(labelOf(source), labelOf(target));
}
