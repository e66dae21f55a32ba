import { badInput } from '../../refusal.js';
import { clean, plainSpaces, unwrapSlack } from '../text/clean.js';
import { GraphBuilder, type GraphFormat, type ReadGraph } from './builder.js';
import { readDimacs, readTaggedLines } from './formats/dimacs.js';
import { readDot } from './formats/dot.js';
import { readEdgeTable } from './formats/edge-table.js';
import { readTyped } from './formats/free-text.js';
import { readGml } from './formats/gml.js';
import { readGraph6 } from './formats/graph6.js';
import { readMatrixMarket } from './formats/matrix-market.js';
import { readNamed } from './formats/named.js';
import { readNodeLink } from './formats/node-link.js';
import { readNumberedEdges } from './formats/numbered-edges.js';
import { readPajek } from './formats/pajek.js';
import { readTikz } from './formats/tikz.js';
import { readUniformEdges } from './formats/uniform-edges.js';
import { readXml } from './formats/xml.js';
import { doubtOneSide } from './two-sides.js';

/** Programs write these, so their punctuation is taken as it is. */
const FILE_FORMATS: GraphFormat[] = [
  readXml,
  readDot,
  readMatrixMarket,
  readDimacs,
  readTaggedLines,
  readPajek,
  readGml,
  readNodeLink,
  readTikz,
];
/** These would otherwise pass for rows of labels. */
const UNREAD_FORMATS: [RegExp, string][] = [
  [/^nodedef(?:>|&gt;)/i, 'a GDF file'],
  [/^LEDA\.GRAPH/m, 'a LEDA file'],
  [/^dl[\s,]+n ?=/i, 'a UCINET DL file'],
  [/^\*(?:node|tie) data/im, 'a VNA file'],
  [/^\(tlp /, 'a Tulip file'],
  [/^SECTION Graph/im, 'a SteinLib file'],
  [/^(?:EDGE_DATA|EDGE_WEIGHT|NODE_COORD)_SECTION/m, 'a TSPLIB file'],
  [/^IGRAPH /, 'the summary that igraph prints'],
  [/^id\*int\b/m, 'an NWB file'],
  [/^@nodes/m, 'a LEMON file'],
  [/^\w*Graph (?:named .{0,99} )?with \d+ nodes/, 'only the summary that NetworkX prints'],
  [/SparseArray\[/, 'a SparseArray'],
  [/^[╙╟]/, 'a drawing in text'],
];
const FENCE = /^```(?:[a-z]{2,12}\d?\n)?/;

export function readGraph(text: string): ReadGraph {
  const builder = new GraphBuilder();
  if (readNumberedEdges(text, builder)) doubtOneSide(text, builder);
  else if (!readUniformEdges(text, builder)) readAnyFormat(unfenced(text.trim()) ?? text.trimEnd(), builder);
  return builder.finish();
}

function unfenced(text: string): string | undefined {
  if (!text.endsWith('```') || !FENCE.test(text)) return /^`[^`]+`$/.test(text) ? text.slice(1, -1) : undefined;
  const inner = text.slice(0, -3);
  // A word after the fence names a language, unless it is all there is.
  return inner.replace(FENCE, '').trimEnd() || inner.slice(3).trim();
}

function readAnyFormat(typed: string, builder: GraphBuilder): void {
  const [, unread] = UNREAD_FORMATS.find(([mark]) => mark.test(typed.slice(0, 2000))) ?? [];
  if (unread) throw badInput(`That is ${unread}, which I cannot read. Save the graph as an edge list or GraphML.`);
  if (readEdgeTable(typed, builder)) return;
  // XML keeps its entities; in any other text they are Slack's.
  const text = /^\s*</.test(typed) ? typed : unwrapSlack(plainSpaces(typed));
  if (FILE_FORMATS.some((read) => read(text, builder))) return;
  const source = clean(text.replace(/(?<=\w ?)—(?= ?\w)/g, '--').replace(/\\sim\b/g, '--'));
  if (readNamed(source, builder) || readGraph6(text.trim(), builder)) return;
  // In LaTeX, ampersands separate the cells of a matrix.
  readTyped(text.includes('\\\\') ? source.replaceAll('&', ' ') : source, builder);
  doubtOneSide(source, builder);
}
