// Edges or vertices picked from a known graph, as in a student's answer.
import type { Graph } from '../../algorithms/matching/graph.js';
import { badInput } from '../../refusal.js';
import { clean, quote } from '../clean.js';
import { saysNone, unwrapList } from '../items.js';
import { GraphBuilder } from './builder.js';
import { readTyped } from './typed.js';

/** Pairs of labels, each pair once. */
export function readPairs(text: string, graph: Graph): string[][] {
  if (saysNone(text)) return [];
  const builder = new GraphBuilder();
  readTyped(clean(text).replace(/^M *= */, ''), builder);
  const used = new Set(builder.ends);
  const stray = builder.labels.find((_, v) => !used.has(v));
  if (stray !== undefined || used.size === 0)
    throw badInput(`${quote(stray ?? text)} is not an edge's two ends. Write edges like 1-2, 3-4.`);
  const labels = builder.labels.map(spellingIn(graph));
  const pairs = new Map<string, string[]>();
  for (let i = 0; i < builder.ends.length; i += 2) {
    const pair = [labels[builder.ends[i]], labels[builder.ends[i + 1]]];
    pairs.set(JSON.stringify(pair.toSorted()), pair);
  }
  return [...pairs.values()];
}

export function readLabels(text: string, graph: Graph): string[] {
  const source = clean(text);
  if (saysNone(source) && !graph.labels.includes(source)) return [];
  const list = unwrapList(source).replace(/\.$/, '');
  const cells = graph.labels.includes(list)
    ? [list]
    : (list.match(/[,;]/.test(list) ? /\s*"(?:[^"]|"")*"|[^,;\n]+/g : /"(?:[^"]|"")*"|\S+/g) ?? []);
  const labels = cells
    .map((cell) =>
      cell
        .trim()
        .replace(/^(["'])(.*)\1$/, '$2')
        .replaceAll('""', '"'),
    )
    .filter(Boolean);
  return [...new Set(labels.map(spellingIn(graph)))];
}

/** Phones capitalize, so letter case is forgiven wherever the graph does not depend on it. */
function spellingIn({ labels }: Graph): (typed: string) => string {
  const exact = new Set(labels);
  const folded = new Map<string, string | undefined>();
  for (const label of labels) folded.set(label.toLowerCase(), folded.has(label.toLowerCase()) ? undefined : label);
  return (typed) => (exact.has(typed) ? typed : (folded.get(typed.toLowerCase()) ?? typed));
}
