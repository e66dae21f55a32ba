// File formats that announce themselves with a keyword.
import { badInput } from '../../../refusal.js';
import { checkDepth } from '../../text/brackets.js';
import { quote } from '../../text/clean.js';
import { checkGraphSize, type GraphBuilder } from '../builder.js';

const GML_OPENING = /^ {0,9}graph\s{0,99}\[/m;
const GML_TOKEN = /"[^"]*"|^#.*|[[\]]|[^\s[\]"]+/gm;
const ENTITIES: Record<string, string> = { amp: '&', quot: '"', lt: '<', gt: '>' };

function* wordsByLine(text: string, comment: RegExp): Generator<string[]> {
  for (const [line] of text.matchAll(/[^\n]+/g)) if (line.trim() && !comment.test(line)) yield line.trim().split(/\s+/);
}

export function readDimacs(text: string, builder: GraphBuilder): boolean {
  const [, vertices, edges] = /^ ?p[ \t]+[a-z]{2,9}[ \t]+(\d+)[ \t]+(\d+)/im.exec(text) ?? [];
  if (!vertices) return false;
  checkGraphSize(Number(vertices), Number(edges) / 2);
  const vertex = builder.numbered(Number(vertices));
  for (const words of wordsByLine(text, /^\s*[cpn](?:\s|$)/i)) {
    const [u, v] = /^[ea]$/i.test(words[0]) ? words.slice(1) : words;
    builder.join(vertex(u), vertex(v));
  }
  // Some published files count each edge twice.
  const found = builder.ends.length / 2;
  if (found < Number(edges) && 2 * found !== Number(edges)) throw cutShort(edges, found);
  return true;
}

/** A symmetric matrix is an adjacency matrix. A general one joins rows r1, r2, … to columns c1, c2, …. */
export function readMatrixMarket(text: string, builder: GraphBuilder): boolean {
  const [, layout, symmetry] = /^\s*%%?MatrixMarket\s+matrix\s+(\w+)\s+\w+\s+([\w-]+)/i.exec(text) ?? [];
  if (!layout) return false;
  if (!/^coordinate$/i.test(layout))
    throw badInput('Only the coordinate layout of Matrix Market is read. Save the matrix as sparse.');
  const lines = wordsByLine(text, /^\s*%/);
  const [rows, columns, entries]: number[] = (lines.next().value ?? []).map(Number);
  if (![rows, columns, entries].every(Number.isInteger))
    throw badInput('A Matrix Market file needs a line with its rows, columns and entries.');
  checkGraphSize(rows, entries / 2);
  const general = /^general$/i.test(symmetry);
  if (general) builder.notes.add('A general matrix is read as rows against columns.');
  const row = builder.numbered(rows, general ? 'r' : '');
  const column = general ? builder.numbered(columns, 'c') : row;
  let found = 0;
  for (const [i, j, ...value] of lines) {
    found++;
    if (value.length === 0 || value.some((part) => Number(part) !== 0)) builder.join(row(i), column(j));
  }
  if (found < entries) throw cutShort(entries, found);
  return true;
}

export function readPajek(text: string, builder: GraphBuilder): boolean {
  const [, count] = /^\*vertices[ \t]+(\d+)/im.exec(text) ?? [];
  if (!count) return false;
  const vertex = builder.numbered(Number(count));
  const names = new Map<string, string>();
  let section = '';
  for (const [first, ...rest] of wordsByLine(text, /^\s*%/)) {
    if (first.startsWith('*')) section = first.toLowerCase();
    else if (section === '*vertices') names.set(first, /^"([^"]*)"/.exec(rest.join(' '))?.[1] ?? rest[0] ?? first);
    else if (/^\*(?:edges|arcs)/.test(section))
      for (const to of section.endsWith('list') ? rest : [rest[0]]) builder.join(vertex(first), vertex(to));
    else throw badInput(`The Pajek section ${quote(section)} is not read. Save the graph with *Edges or *Arcs.`);
    if (section.startsWith('*arcs')) builder.ignoreDirections();
  }
  builder.rename(names);
  return true;
}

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

function cutShort(declared: number | string, found: number): Error {
  return badInput(
    `The file declares ${declared} entries but holds ${found}, so it may be cut short. Save it again, or correct the count.`,
  );
}
