// Edges or vertices picked from a known graph, as in a student's answer.
import type { Graph } from '../../algorithms/matching/graph.js';
import { badInput } from '../../refusal.js';
import { checkExpressionLength } from '../expression/parse.js';
import { saysNone, unwrapList } from '../lists/items.js';
import { clean, quote } from '../text/clean.js';
import { GraphBuilder } from './builder.js';
import { readTyped } from './formats/free-text.js';
import { Labels } from './labels.js';

/** Pairs of labels, each pair once. */
export function readPairs(text: string, graph: Graph): string[][] {
  checkExpressionLength(text);
  if (saysNone(text)) return [];
  const spelling = spellingIn(graph);
  const source = clean(text);
  const builder = new GraphBuilder(true);
  const joined = readJoinedPairs(source, graph, spelling);
  for (const [u, v] of joined ?? []) builder.edge(u, v);
  if (!joined) readTyped(source, builder);
  const { ends } = builder;
  const used = new Set(ends);
  const stray = builder.labels.find((_, v) => !used.has(v));
  if (stray !== undefined || used.size === 0)
    throw badInput(`${quote(stray ?? text)} is not an edge's two ends. Write edges like 1-2, 3-4.`);
  const labels = builder.labels.map(spelling);
  refuseStrayWords(labels, graph);
  const pairs = new Map<string, string[]>();
  for (let i = 0; i < ends.length; i += 2) {
    const pair = [labels[ends[i]], labels[ends[i + 1]]];
    pairs.set(JSON.stringify(pair.toSorted()), pair);
  }
  return [...pairs.values()];
}

/** Textbooks write the edge a–b as ab. That holds only where no such word is itself a vertex. */
function readJoinedPairs(source: string, graph: Graph, spelling: (typed: string) => string): string[][] | undefined {
  const labels = new Set(graph.labels);
  const halves = (word: string): string[] | undefined => {
    if (labels.has(spelling(word)) || word.length > 20) return undefined;
    const cuts = [...word].map((_, i) => [word.slice(0, i), word.slice(i)].map(spelling));
    const fitting = cuts.filter((pair) => pair.every((label) => labels.has(label)));
    return fitting.length === 1 ? fitting[0] : undefined;
  };
  const pairs = (unwrapList(source).match(/[^\s,;]+/g) ?? ['']).map(halves);
  return pairs.includes(undefined) ? undefined : (pairs as string[][]);
}

export function readLabels(text: string, graph: Graph): string[] {
  checkExpressionLength(text);
  const spelling = spellingIn(graph);
  const source = clean(text);
  if (graph.labels.includes(spelling(source))) return [spelling(source)];
  if (saysNone(source)) return [];
  const labels = new Labels();
  const list = unwrapList(labels.mask(source)).replace(/\.$/, '');
  const known = new Set(graph.labels);
  const cells = list.split(/[,;\n\t]| and /).flatMap((cell) => {
    const isOneLabel = known.has(spelling(labels.restore(cell.trim())));
    return isOneLabel ? cell : cell.split(' ').filter(Boolean);
  });
  return [...new Set(cells.map((cell) => spelling(labels.read(cell))))];
}

/** A word that came along with an answer, as in “best side 4 5 6”, must not be graded as a wrong vertex. */
export function refuseStrayWords(labels: readonly string[], graph: Graph): void {
  const known = new Set(graph.labels);
  const likeAVertex = graph.labels.some((label) => /^\p{L}$/u.test(label)) ? /^(?:\d+|\p{L})$/u : /^\d+$/;
  const word = labels.find((label) => !known.has(label) && !likeAVertex.test(label));
  if (word) throw badInput(`${quote(word)} is not a vertex of the graph. Leave out everything but the vertices.`);
}

/** Phones capitalize, so letter case is forgiven wherever the graph does not depend on it. */
function spellingIn({ labels }: Graph): (typed: string) => string {
  const exact = new Set(labels);
  const folded = new Map<string, string | undefined>();
  for (const label of labels) {
    // A label from a file keeps its curly punctuation, which an answer loses in cleaning.
    const key = (/^\w+$/.test(label) ? label : clean(label)).toLowerCase();
    folded.set(key, folded.has(key) ? undefined : label);
  }
  return (typed) => (exact.has(typed) ? typed : (folded.get(typed.toLowerCase()) ?? typed));
}
