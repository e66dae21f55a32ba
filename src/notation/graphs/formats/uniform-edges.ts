import { eachRepeat, repeatsToEnd } from '../../text/repeats.js';
import type { GraphBuilder } from '../builder.js';

const LAYOUTS = [
  { opening: /^/, edge: /([a-z\d]+) ?--? ?([a-z\d]+)(?:, ?|\n|$)/iy },
  { opening: /^\[(?=[[(])/, edge: /(?:\(([a-z\d]+), ?([a-z\d]+)\)|\[([a-z\d]+), ?([a-z\d]+)\])(?:, ?(?!$)|\]\n?$)/iy },
];

/** The fast path for large files whose edges all have one plain form: `a-b`, or a list of pairs. */
export function readUniformEdges(text: string, builder: GraphBuilder): boolean {
  if (text.length < 10_000) return false;
  for (const { opening, edge } of LAYOUTS) {
    const start = opening.exec(text)?.[0].length;
    if (start === undefined || !repeatsToEnd(edge, text, start)) continue;
    eachRepeat(edge, text, start, (ends) => builder.edge(ends[1] ?? ends[3], ends[2] ?? ends[4]));
    return true;
  }
  return false;
}
