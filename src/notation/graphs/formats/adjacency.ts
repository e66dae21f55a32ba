// A vertex, and then its neighbours.
import { badInput } from '../../../refusal.js';
import { quote } from '../../text/clean.js';
import type { GraphBuilder } from '../builder.js';
import type { Labels } from '../labels.js';
import { piecesOf, splitRows } from '../split-rows.js';
import { weightInData } from '../weights.js';
import { readNeighbourRows } from './neighbour-rows.js';

const HEAD = /^ ?[^:,;\t]{1,99}:(?!\/|\d\d[\s,;:])/;
const HEAD_WITH_NUMBER = /^ ?\w+:\d/;
/** On one line, the next list starts at the word before a colon. */
const NEXT_HEAD = /[, ](?=[^\s,:]{1,99} ?:)/;
/** As in Paris-Lyon:5, Lyon-Nice:3. */
const NAMED_AND_WEIGHTED = /^ ?\p{L}+-\p{L}+: ?[\d.]+ ?(?:$|, ?\p{L}+-)/u;
const TITLE = /^[^,;]{0,99}\p{L} \p{L}[^,;:]{0,99}:?$/u;

export function isAdjacency(lines: string[]): boolean {
  const [first = '', second = first] = lines;
  const opensList = (line: string): boolean =>
    (HEAD.test(line) || HEAD_WITH_NUMBER.test(line)) && !/\d ?-|-[->]|\b\w-\w\b/.test(line.split(':', 1)[0]);
  return !NAMED_AND_WEIGHTED.test(first) && opensList(second) && (opensList(first) || TITLE.test(first));
}

/** `1: 2 3; 2: 1`, or a line for each vertex. */
export function readAdjacency(lines: string[], builder: GraphBuilder, labels: Labels): void {
  builder.style = 'neighbours';
  const titled =
    lines.length > 1 && TITLE.test(lines[0]) && (!lines[0].includes(':') || /adjacen|graph/i.test(lines[0]));
  if (titled) builder.skipHeading(labels.restore(lines[0]));
  for (const line of piecesOf(lines.slice(titled ? 1 : 0).join(';'), ';')) {
    const start = line.indexOf(':') + 1;
    const [own = '', ...others] = line.slice(start).split(NEXT_HEAD);
    for (const list of [line.slice(0, start) + own, ...others]) if (list.trim()) addNeighbours(list, builder, labels);
  }
}

function addNeighbours(text: string, builder: GraphBuilder, labels: Labels): void {
  const [head, tail, extra] = text.split(':', 3);
  if (tail === undefined || extra !== undefined)
    throw badInput(`I cannot read ${quote(labels.restore(text))}. Write adjacency lists like 1: 2 3; 2: 1.`);
  const from = builder.vertex(labels.read(head));
  const list = tail.trim().replace(/^(?:-|∅|none|set\(\))$|^[[({]|[\])}],?$/gi, '');
  for (const cell of piecesOf(list.replaceAll('->', ','), /,|->/.test(list.slice(0, -1)) ? ',' : /[\s,]/))
    builder.join(from, builder.vertex(labels.read(cell)));
}

/** There every vertex starts one row. If that fails, spaces in the labels have made the file unreadable. */
export function readNetworkxLists(lines: string[], builder: GraphBuilder, labels: Labels): void {
  if (readMultilineLists(lines, builder, labels)) return;
  readNeighbourRows(splitRows(lines, labels), builder);
  if (builder.labels.length > lines.length)
    throw badInput('Those adjacency lists are ambiguous: some labels seem to have spaces. Save the graph as GraphML.');
}

/** NetworkX's multiline form: `vertex count`, and then that many lines of `neighbour {data}`. */
export function readMultilineLists(lines: string[], builder: GraphBuilder, labels: Labels): boolean {
  const neighbourIn = (line = ''): string | undefined => /^([^\s:]+) \{.*\}$/.exec(line)?.[1];
  if (!/^\S+ \d+$/.test(lines[0] ?? '') || !lines.slice(0, 1000).some(neighbourIn)) return false;
  for (let at = 0; at < lines.length; ) {
    const [, head, count] = /^(\S+) (\d+)$/.exec(lines[at]) ?? [];
    const neighbours = lines.slice(at + 1, at + 1 + Number(count)).map(neighbourIn);
    if (!head || neighbours.length < Number(count) || neighbours.includes(undefined))
      throw badInput(`The lines after ${quote(lines[at])} do not match its count of neighbours. Save the graph again.`);
    const from = builder.vertex(labels.read(head));
    builder.style = 'neighbours';
    for (const [i, to] of neighbours.entries())
      builder.join(from, builder.vertex(labels.read(to as string)), weightInData(lines[at + 1 + i]));
    at += 1 + neighbours.length;
  }
  return true;
}
