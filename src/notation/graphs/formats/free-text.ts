// Tells apart the ways in which people type a graph, or a program prints one.
import { withoutOuterBrackets } from '../../text/brackets.js';
import { trimMarks } from '../../text/clean.js';
import type { GraphBuilder } from '../builder.js';
import { withoutCommentLines } from '../comments.js';
import { Labels } from '../labels.js';
import { linesOf, splitRows } from '../split-rows.js';
import { TWO_SIDES_MARK } from '../two-sides.js';
import { weightInData } from '../weights.js';
import { isAdjacency, readAdjacency, readMultilineLists, readNetworkxLists } from './adjacency.js';
import { readBracketed } from './bracketed.js';
import { readRows, readTwoSidedRows } from './cell-rows.js';
import { hasLinks, readChains } from './chains.js';
import { readMetis } from './indexed-lists.js';
import { readNodeSection } from './node-section.js';

const REMARK = /[ \t](?:#|\/\/) .*/g;
const BULLET = /^[-*•] /gm;
/** NetworkX heads its adjacency lists, and nothing else, with the time. */
const NETWORKX_LISTS = /^#.*\n# GMT /;
const EDGE_DATA = /(?<=[^\s:=]) ?[ \t,;]\{(?:\}|[^{}\n:]*:).*/g;
const SPARSE_ENTRY = /^ ?(\(\d+, \d+\))\t([\d.]+)$/gm;
const SPARSE_HEADING = /^<.{0,99}sparse.*\n.*>\n.*Values\n/i;
const SIGNATURE = /^G ?= ?\(V, ?E\)(?:[,:;]| with| where){0,2}\s*/;
const VERTEX_SET = /^(?:V(?:\(G\))? ?=|(?:vertices|nodes) ?[:=])/i;
const EDGE_SET = /\b(?:E(?:\(G\))? ?=|edges ?[:=])/i;
const NAME = /^(?:\w{1,20}(?:\(G\))? ?=|(?:edges?|graph|matching) ?:(?=\s*(?:[[({]|\w+ ?<?-)))\s*/i;
const STARTS_BRACKETED = /^(?:[A-Za-z][\w.]{0,30})?[([{]/;
const BRACKET = /[()[\]{}]/;

export function readTyped(text: string, builder: GraphBuilder): void {
  const labels = new Labels();
  const masked = labels.mask(text).replace(/ {2,}/g, ' ');
  if (!builder.picking && (readNodeSection(masked, builder, labels) || readMetis(masked, builder))) return;
  const source = withoutCommentLines(masked, builder).replace(REMARK, '').replace(BULLET, '').trim();
  if (TWO_SIDES_MARK.test(text)) {
    readTwoSidedRows(splitRows(linesOf(source), labels), builder);
    return;
  }
  if (NETWORKX_LISTS.test(text)) {
    readNetworkxLists(linesOf(source), builder, labels);
    return;
  }
  const edges = afterVertexSet(source.replace(SIGNATURE, ''), builder, labels).replace(NAME, '');
  readEdges(edges.replace(SPARSE_HEADING, '').replace(SPARSE_ENTRY, '$1'), builder, labels);
  builder.weighLatest([...edges.matchAll(SPARSE_ENTRY)].map(([, , weight]) => weight));
}

/** Adds the vertices of `V = {…}, E = {…}`, and gives the text of the edges. */
function afterVertexSet(text: string, builder: GraphBuilder, labels: Labels): string {
  const [opening] = VERTEX_SET.exec(text) ?? [];
  const edges = opening && EDGE_SET.exec(text);
  if (!opening || !edges) return text;
  const list = withoutOuterBrackets(trimMarks(text.slice(opening.length, edges.index).replace(/ and $/, ''), ' \n,;'));
  for (const [cell] of list.matchAll(list.includes(',') ? /[^,\n]+/g : /\S+/g))
    if (cell.trim()) builder.vertex(labels.read(cell));
  return text.slice(edges.index + edges[0].length).trim();
}

function readEdges(text: string, builder: GraphBuilder, labels: Labels): void {
  const inner = withoutOuterBrackets(text.replace(/(?<=[)\]}])[.;]$/, ''));
  const flat = BRACKET.test(inner) ? text : inner;
  if (STARTS_BRACKETED.test(flat)) {
    readBracketed(flat, builder, labels);
    return;
  }
  if (readMultilineLists(linesOf(flat), builder, labels)) return;
  const bare = flat.replace(EDGE_DATA, '');
  const lines = linesOf(bare);
  if (isAdjacency(lines)) readAdjacency(lines, builder, labels);
  else if (hasLinks(lines)) readChains(lines, builder, labels);
  else readRows(splitRows(lines, labels), builder);
  // NetworkX writes data after every edge, so the two are in step.
  const data = bare === flat ? [] : (flat.match(EDGE_DATA) ?? []);
  if (2 * data.length === builder.ends.length) builder.weighLatest(data.map(weightInData));
  else if (data.some(weightInData)) builder.notes.add('Not every edge has data, so the weights in it are not read.');
}
