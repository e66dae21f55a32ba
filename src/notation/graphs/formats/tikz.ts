import { badInput } from '../../../refusal.js';
import type { GraphBuilder } from '../builder.js';

/** Options, a node's text, and a position such as (1,2) or (30:2). None of them names a vertex. */
const DECORATION = /\[[^[\]]*\]|\{[^{};]*\}|\([^(),:]*[,:][^()]*\)|%.*/g;
const TOKEN = /\(([^()]{1,99})\)|--|\b(?:to|edge|cycle)\b|;/g;

/** A TikZ picture with named nodes, as NetworkX's `to_latex` writes and people draw by hand. */
export function readTikz(text: string, builder: GraphBuilder): boolean {
  if (!/\\(?:draw|path|node)\b/.test(text)) return false;
  if (/\\foreach/.test(text))
    throw badInput('I cannot run the \\foreach in that TikZ picture. List the edges, like 1-2, 2-3.');
  let [first, from]: (number | undefined)[] = [];
  let link = '';
  for (const [token, name] of text.replace(DECORATION, ' ').matchAll(TOKEN)) {
    if (token === ';') [first, from, link] = [undefined, undefined, ''];
    else if (name || token === 'cycle') {
      const to: number | undefined = name ? builder.vertex(name.trim().replace(/\.[a-z ]{4,20}$/, '')) : first;
      if (link && from !== undefined && to !== undefined) builder.join(from, to);
      // After `edge` the pen stays where it was.
      if (link !== 'edge') from = to;
      if (!link) first = to;
      link = '';
    } else link = token;
  }
  if (builder.ends.length === 0)
    throw badInput('I see no edges between named nodes in that TikZ picture. Write them like 1-2, 2-3.');
  return true;
}
