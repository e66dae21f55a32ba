import { badInput } from '../../../refusal.js';
import { checkGraphSize, type GraphBuilder } from '../builder.js';
import { cutShort, wordsByLine } from '../declared-lines.js';
import { asWeight } from '../weights.js';

/** Two of them, since one could be a weighted edge from a vertex called e. */
const TAGGED_EDGES = /^e \d+ \d.*\ne |^v \d.*\ne \d+ \d/m;
const UNTAGGED_LINE = /^(?![ct#](?: |$)|v \d|e \d+ \d|$)/m;

export function readDimacs(text: string, builder: GraphBuilder): boolean {
  const [, vertices, edges] = /^ ?p[ \t]+[a-z]{2,9}[ \t]+(\d+)[ \t]+(\d+)/im.exec(text) ?? [];
  if (!vertices) return false;
  checkGraphSize(Number(vertices), Number(edges) / 2);
  const vertex = builder.numbered(Number(vertices));
  for (const words of wordsByLine(text, /^\s*[cpn](?:\s|$)/i)) {
    const [u, v, weight] = /^[ea]$/i.test(words[0]) ? words.slice(1) : words;
    builder.join(vertex(u), vertex(v), asWeight(weight));
  }
  // Some published files count each edge twice.
  const found = builder.ends.length / 2;
  if (found < Number(edges) && 2 * found !== Number(edges)) throw cutShort(edges, found);
  return true;
}

/** Lines of `v 1` and `e 1 2` with no sizes declared, as gSpan has them. A `t` starts each graph. */
export function readTaggedLines(text: string, builder: GraphBuilder): boolean {
  if (UNTAGGED_LINE.test(text) || !TAGGED_EDGES.test(text)) return false;
  let isOver = false;
  for (const [tag, u, v, weight] of wordsByLine(text, /^[c#]/)) {
    if (tag === 't') isOver = builder.labels.length > 0;
    else if (isOver) throw badInput('That file holds several graphs. Send one at a time.');
    else if (tag === 'v') builder.vertex(u);
    else builder.edge(u, v, asWeight(weight));
  }
  builder.notes.add('Lines that start with v are read as vertices, and those with e as edges.');
  return true;
}
