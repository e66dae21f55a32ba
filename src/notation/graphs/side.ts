import type { Graph } from '../../algorithms/matching/graph.js';
import { badInput } from '../../refusal.js';
import { checkExpressionLength } from '../expression/parse.js';
import { clean, quote } from '../text/clean.js';
import { readLabels, refuseStrayWords } from './picked.js';

const NAME = /^(?:(?:one )?side\b(?: is)? ?[:=]?|[^\s={}"]{1,4} ?[:=])/i;
/** A bar, or what stands between two sets: `} {`, `}, {`, `} and T = {`. */
const BETWEEN_SIDES = /\||\bvs\b\.?|(?<=[})\]])[\s,;/]*(?:and )?(?=(?:[^\s={}]{1,4} ?= ?)?[{([])/i;
const PAIR_OF_SIDES = /^[([{] ?([[{].*[\]}]) ?[)\]}]$/s;
/** NetworkX and Mathematica print the size of the cut, and then the pair of sides. */
const AFTER_SIZE = /^[([{]\d+, ?([([{][[{].*)[)\]}]$/s;
const EDGE = /^(.+?) ?[-–—] ?(.+)$/;
const ONE_SIDE = 'Give the vertices on one side, like 1, 2, 3.';

/** The labels on one side of a cut in a known graph. Both sides may be given, as `1 2 | 3 4` or `{1, 2}, {3, 4}`. */
export function readSide(text: string, graph: Graph): string[] {
  checkExpressionLength(text);
  const source = clean(text).replace(AFTER_SIZE, '$1');
  const pieces = /["“]/.test(source) ? [source] : piecesOf(source.replace(PAIR_OF_SIDES, '$1'));
  const sides = pieces.map((piece) => readLabels(piece.trim().replace(NAME, '').trim(), graph));
  const known = new Set(graph.labels);
  const all = sides.flat();
  const isEdge = (label: string): boolean => !known.has(label) && known.has(EDGE.exec(label)?.[1] ?? '');
  if (all.some(isEdge)) throw badInput(`Those are edges. ${ONE_SIDE}`);
  if (!all.some((label) => known.has(label)))
    throw badInput(`${quote(text)} names no vertex of the graph. ${ONE_SIDE}`);
  refuseStrayWords(all, graph);
  const isPartition = sides.length === 2 && all.length === known.size && all.every((label) => known.delete(label));
  if (sides.length > 1 && !isPartition) throw badInput(`Those sets are not the two sides of a cut. ${ONE_SIDE}`);
  return sides[0];
}

/** Two lines, or two lists with a semicolon between, are two sides. More of them are the vertices of one. */
function piecesOf(source: string): string[] {
  const marked = source.split(BETWEEN_SIDES);
  const lines = source.split(/[;\n]/).filter((line) => line.trim());
  const areTwoLists = lines.length === 2 && lines.every((line) => /\S[, ]+\S/.test(line));
  return marked.length === 1 && areTwoLists ? lines : marked;
}
