import { createRequire } from 'node:module';
import type * as entities from 'entities/decode';
import { badInput } from '../../../refusal.js';
import { checkDepth } from '../../text/brackets.js';
import type { GraphBuilder } from '../builder.js';
import { weightAmong } from '../weights.js';

const GML_OPENING = /^ {0,9}graph\s{0,99}\[/m;
const GML_TOKEN = /"[^"]*"|^#.*|[[\]]|[^\s[\]"]+/gm;

export function readGml(text: string, builder: GraphBuilder): boolean {
  if (!GML_OPENING.test(text.slice(0, 2000)) || !/\bnode\s*\[/.test(text)) return false;
  const open: { name: string; fields: Map<string, string> }[] = [];
  const names = new Map<string, string>();
  let key: string | undefined;
  for (const [token] of text.matchAll(GML_TOKEN)) {
    if (token[0] === '#') continue;
    if (key === 'directed' && token === '1') builder.directed();
    if (token === '[') checkDepth(open.push({ name: key ?? '', fields: new Map() }));
    else if (token === ']') {
      const { name, fields } = open.pop() ?? {};
      const [id, label, source, target] = ['id', 'label', 'source', 'target'].map((field) => fields?.get(field));
      if (name === 'node' && id) names.set(builder.labels[builder.vertex(id)], label ?? id);
      if (name === 'edge' && !(source && target)) throw badInput('A GML edge lacks its source or target.');
      if (name === 'edge')
        builder.edge(
          source as string,
          target as string,
          weightAmong((field) => fields?.get(field)),
        );
    } else if (key !== undefined) open.at(-1)?.fields.set(key, gmlValue(token));
    key = key === undefined && /^\w/.test(token) ? token : undefined;
  }
  if (open.length > 0) throw badInput('The GML file is cut short: a bracket is not closed.');
  builder.rename(names);
  return true;
}

function gmlValue(token: string): string {
  if (token[0] !== '"') return token;
  if (!token.includes('&')) return token.slice(1, -1);
  // Loaded late, since its table is large and few files need it.
  const { decodeHTMLStrict }: typeof entities = createRequire(import.meta.url)('entities/decode');
  return decodeHTMLStrict(token.slice(1, -1));
}
