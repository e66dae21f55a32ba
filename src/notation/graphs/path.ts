import type { Graph } from '../../algorithms/matching/graph.js';
import { badInput } from '../../refusal.js';
import { checkExpressionLength } from '../expression/parse.js';
import { clean, quote } from '../text/clean.js';
import { readLabels, refuseStrayWords } from './picked.js';

const LEAD_IN = /^(?:(?:the )?(?:augmenting )?path\b(?: is)? ?[:=]?|p ?:|p ?= ?(?=[([{]|.*[-,→]))/i;
const ARROW = /\\(?:to|rightarrow|sim)\b|\.$/g;
/** In quotes, or up to the next mark that could join two vertices. */
const LABEL = /"(?:[^"]|"")*"|[^\s,;=~<>()[\]{}\-–—−→↔⇒]+/g;

/** The labels along a path in a known graph: `1-2-3`, `1 → 2 = 3`, `(1, 2, 3)`, `abc`, or its edges, `1-2, 3-2`. */
export function readPath(text: string, graph: Graph): string[] {
  checkExpressionLength(text);
  const source = clean(text).replace(LEAD_IN, '').replace(ARROW, ' ').trim();
  const typed = source.match(LABEL) ?? [];
  // Written as edges, a path names most of its vertices twice.
  if (typed.length > 2 * graph.labels.length + 20) throw badInput('That is far more vertices than the graph has.');
  const labels = typed.flatMap((word) => spelt(word, graph));
  if (labels.length < 2 || !labels.some((label) => graph.labels.includes(label)))
    throw badInput(`${quote(text)} is not a path in the graph. Write its vertices in order, like 1-2-3-4.`);
  refuseStrayWords(labels, graph);
  return (/[,;\s]/.test(source) && chained(labels)) || labels;
}

/** Textbooks run one-letter labels together. */
function spelt(word: string, graph: Graph): string[] {
  const whole = readLabels(word, graph);
  if (whole.length === 1 && graph.labels.includes(whole[0])) return whole;
  const isRun = word.length <= 60 && graph.labels.every(({ length }) => length === 1) && /^[a-z\d]+$/i.test(word);
  const letters = isRun ? [...word].flatMap((letter) => readLabels(letter, graph)) : [];
  return isRun && letters.every((letter) => graph.labels.includes(letter)) ? letters : [word];
}

/** If the labels, two by two, are the edges of one path in any order: that path. */
function chained(ends: readonly string[]): string[] | undefined {
  if (ends.length !== 2 * (new Set(ends).size - 1)) return undefined;
  const start = ends.find((label) => ends.indexOf(label) === ends.lastIndexOf(label));
  if (start === undefined) return undefined;
  const path = [start];
  while (path.length <= ends.length / 2) {
    const next = ends.find((label, i) => ends[i ^ 1] === path[path.length - 1] && !path.includes(label));
    if (next === undefined) return undefined;
    path.push(next);
  }
  return path;
}
