import { badInput } from '../../../refusal.js';
import { checkDepth } from '../../text/brackets.js';
import type { GraphBuilder } from '../builder.js';

const GML_OPENING = /^ {0,9}graph\s{0,99}\[/m;
const GML_TOKEN = /"[^"]*"|^#.*|[[\]]|[^\s[\]"]+/gm;
const ENTITIES: Record<string, string> = { amp: '&', quot: '"', lt: '<', gt: '>' };

export function readGml(text: string, builder: GraphBuilder): boolean {
  if (!GML_OPENING.test(text.slice(0, 2000)) || !/\bnode\s*\[/.test(text)) return false;
  const open: { name: string; fields: Map<string, string> }[] = [];
  const names = new Map<string, string>();
  let key: string | undefined;
  for (const [token] of text.matchAll(GML_TOKEN)) {
    if (token[0] === '#') continue;
    if (key === 'directed' && token === '1') builder.ignoreDirections();
    if (token === '[') checkDepth(open.push({ name: key ?? '', fields: new Map() }));
    else if (token === ']') {
      const { name, fields } = open.pop() ?? {};
      const [id, label, source, target] = ['id', 'label', 'source', 'target'].map((field) => fields?.get(field));
      if (name === 'node' && id) names.set(builder.labels[builder.vertex(id)], label ?? id);
      if (name === 'edge' && !(source && target)) throw badInput('A GML edge lacks its source or target.');
      if (name === 'edge') builder.edge(source as string, target as string);
    } else if (key !== undefined) open.at(-1)?.fields.set(key, gmlValue(token));
    key = key === undefined && /^\w/.test(token) ? token : undefined;
  }
  if (open.length > 0) throw badInput('The GML file is cut short: a bracket is not closed.');
  builder.rename(names);
  return true;
}

function gmlValue(token: string): string {
  if (token[0] !== '"') return token;
  return token
    .slice(1, -1)
    .replace(/&(?:#(\d{1,6})|(amp|quot|lt|gt));/g, (_, code, name) => ENTITIES[name] ?? String.fromCodePoint(code));
}
