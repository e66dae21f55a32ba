// Edges and paths written with links: 1-2, a -- b -- c, x -> y.
import { badInput } from '../../../refusal.js';
import { quote } from '../../text/clean.js';
import type { GraphBuilder } from '../builder.js';
import { refuseCountsAboveLinks } from '../count-lines.js';
import { TITLE_ROWS } from '../header.js';
import { EXAMPLE, type Labels } from '../labels.js';
import { cellMark, MOST_LINES, piecesOf } from '../split-rows.js';
import { areMutual, readNeighbourRows } from './neighbour-rows.js';

const LINK = /<?-+>?/;
/** Beside one of these, a single hyphen belongs to a name, as in Jean-Paul -- Anne. */
const STRONG_LINK = /<?--+>?|<?->|<-| - /;
/** A dash that is not the sign of a number or of an exponent. */
const LINK_IN_LINE = /[^\s,;](?<!\d[eE])-|-(?![\d.])/;
const SIMPLE_EDGE = /^(\w+) ?--? ?(\w+)$/;
const FAN = /^[^,-]+->[^-]*$/;
const LINKED_LIST = /^ ?\w+(?: ?-> ?\w+)* ?$/;
const LIST_END = /^(?:null|nullptr|nil|none)$/i;
const WEIGHTED_EDGE = /^([^\s:]+(?: <?-{1,9}>? [^\s:]+)?)(?::| ?[ =]) ?\(?(-?[\d.]+(?:\/\d+|e-?\d+)?)\)?$/;
const TITLE = /^[^,;-]*(?:[ :][^,;-]*)$|^(?:edges|graph)$/i;
const SAMPLE = 200;

/** Whether dashes join the vertices, or only sit inside the names in a table's cells, as in Jean-Paul,Anne. */
export function hasLinks(lines: string[]): boolean {
  const sample = lines.slice(0, SAMPLE);
  return sample.some(isLinked) && !isTable(sample);
}

function isTable(lines: string[]): boolean {
  const mark = cellMark(lines) ?? ' ';
  const [first, ...others] = lines.map((line) => line.trim().split(mark, 9).filter(Boolean));
  if (others.length === 0 || others.some((cells) => cells.length < 2)) return false;
  // A first line without links may be a title, so it shows a table only if it has the table's mark.
  const isHeaded = mark !== ' ' && first.length > 1 && hasNoLinks(first);
  const holdsNames = others.every(isPairWithPlainName) && !lines.some((line) => STRONG_LINK.test(line));
  return isHeaded || holdsNames || others.some(hasNoLinks);
}

function hasNoLinks(cells: string[]): boolean {
  return !cells.slice(0, 2).some(isLinked) && !cells.some(isOnlyLink);
}

function isPairWithPlainName(cells: string[]): boolean {
  return cells.length === 2 && cells.some((cell) => /^ ?\p{L}{2}[^-]*$/u.test(cell));
}

export function isLinked(text: string): boolean {
  return text.includes('-') && LINK_IN_LINE.test(text);
}

function isOnlyLink(cell: string): boolean {
  return /^<?-+>?$/.test(cell);
}

export function readChains(all: string[], builder: GraphBuilder, labels: Labels): void {
  if (!builder.picking) refuseCountsAboveLinks(all);
  const isTitle = (line: string): boolean => line.length <= 200 && TITLE.test(line.trim());
  const start = Math.max(
    0,
    all.slice(0, TITLE_ROWS + 1).findIndex((line) => !isTitle(line)),
  );
  for (const title of all.slice(0, start)) builder.skipHeading(labels.restore(title));
  const lines = piecesOf(all.slice(start).join(';').replace(/\.$/, ''), ';');
  if (!builder.picking && readLinkedLists(lines, builder)) return;
  if (lines.length > 1 && lines.every((line) => FAN.test(line)) && lines.some((line) => /, ?\S/.test(line))) {
    builder.directed();
    builder.style = 'neighbours';
    for (const [from, others] of lines.map((line) => line.split('->'))) {
      const vertex = builder.vertex(labels.read(from));
      for (const to of piecesOf(others, ',')) builder.join(vertex, builder.vertex(labels.read(to)));
    }
    return;
  }
  const pieces = piecesOf(lines.join(), /[,\t](?!-[->\s])(?<![->]\t)| and /).map((piece) => piece.trim());
  const weighted = pieces.map((piece) => {
    const [, edge = '', weight] = WEIGHTED_EDGE.exec(piece) ?? [];
    return LINK.test(edge) ? { edge, weight } : undefined;
  });
  // Only a colon marks a weight for sure. After a space, a number may be a vertex.
  const areAllWeighted = pieces.length > 1 && !weighted.includes(undefined);
  for (const [i, piece] of pieces.entries()) {
    const found = areAllWeighted || piece.includes(':') ? weighted[i] : undefined;
    readChain(found?.edge ?? piece, builder, labels, found?.weight);
  }
}

/** Textbooks draw each vertex's neighbours as a linked list, 0 -> 1 -> 2. Unlike paths, such lists are mutual. */
function readLinkedLists(lines: string[], builder: GraphBuilder): boolean {
  const isLong = (line: string): boolean => line.indexOf('>') < line.lastIndexOf('>');
  if (!lines.some(isLong) || !lines.every((line) => line.length < 10_000 && LINKED_LIST.test(line))) return false;
  const rows = lines.map((line) => line.match(/\w+/g)?.filter((word) => !LIST_END.test(word)) ?? []);
  if (rows.length < 2 || !areMutual(rows)) return false;
  readNeighbourRows(rows, builder);
  return true;
}

/** One path or lone vertex, or several paths with only spaces between them. */
export function readChain(text: string, builder: GraphBuilder, labels: Labels, weight?: string): void {
  const simple = SIMPLE_EDGE.exec(text);
  if (simple) {
    builder.edge(simple[1], simple[2], weight);
    return;
  }
  if (text.includes(':')) throw badInput(`I cannot read ${quote(labels.restore(text))}. ${EXAMPLE}`);
  const link = STRONG_LINK.test(text) && /\p{L}{2}-\p{L}{2}/u.test(text) ? STRONG_LINK : LINK;
  for (const chain of text.includes(' ') ? splitAtSpaces(text, link) : [text]) {
    const path = chain.split(link, MOST_LINES).map((cell) => labels.read(cell));
    if (path.length === 1 && /[<>=~/+|]/.test(chain))
      throw badInput(`I cannot read ${quote(labels.restore(chain))}. ${EXAMPLE}`);
    if (path.length === 1) builder.loneVertex(path[0]);
    const links = /[<>]/.test(chain) ? (chain.match(new RegExp(link, 'g')) ?? []) : [];
    for (let i = 1; i < path.length; i++) {
      const [u, v] = [builder.vertex(path[i - 1]), builder.vertex(path[i])];
      addLink(u, v, links[i - 1] ?? '-', builder, weight);
    }
  }
}

/** A link with a head at just one end is an arrow. */
export function addLink(u: number, v: number, link: string, builder: GraphBuilder, weight?: string): void {
  if (link.includes('<') === link.includes('>')) builder.join(u, v, weight);
  else if (link.includes('>')) builder.arrow(u, v, weight);
  else builder.arrow(v, u, weight);
}

function splitAtSpaces(text: string, link: RegExp): string[] {
  const words = piecesOf(link === LINK ? text.replace(/ (?=<?-)|(?<=->?) /g, '') : text, ' ');
  return words.every((word) => link.test(word.slice(1, -1))) ? words : [text];
}
