// A list of nodes with their names, and then the edges, as in Trivial Graph Format.
import { badInput } from '../../../refusal.js';
import { quote } from '../../text/clean.js';
import type { GraphBuilder } from '../builder.js';
import { COMMENT_LINE } from '../comments.js';
import { headsNodes } from '../header.js';
import type { Labels } from '../labels.js';
import { isNumber, linesOf } from '../split-rows.js';
import { asWeight } from '../weights.js';

/** A lone #, a line such as `# edges` or `[Links]`, or a header of edges. */
const DIVIDER =
  /\n ?(?:#|[#%*/[ ]{0,9}(?:edges|links|arcs)\b.{0,40}|(?:source|from)[ ,;\t]+(?:target|to)\b.*) ?(?=\n)/gi;
/** The comments at the top may look like dividers too. */
const MOST_DIVIDERS = 5;
const NODES_TITLE = /^[*[ ]{0,9}(?:nodes|vertices)\b[\]: \d]*$/i;
const EDGES_HEADER = /^(?:source|from)[ ,;\t]+(?:target|to)\b/i;
const ID_AND_REST = /^ ?([^\s,;]*)[\s,;]*(.*)$/;

export function readNodeSection(text: string, builder: GraphBuilder, labels: Labels): boolean {
  let tried = 0;
  for (const divider of text.matchAll(DIVIDER)) {
    if (++tried > MOST_DIVIDERS) break;
    const names = namesIn(text.slice(0, divider.index));
    const edges = names && edgesIn(text.slice(divider.index + divider[0].length));
    if (!names || !edges?.length || !edges.every((ends) => ends.slice(0, 2).every((end) => names.has(end)))) continue;
    // After “vertices:”, a line of several words may be several vertices.
    if (
      /:\s*$/.test(divider[0]) &&
      [...names].some(([id, name]) => name && isNumber(id) === isNumber(name.split(' ')[0]))
    )
      continue;
    for (const id of names.keys()) builder.vertex(labels.restore(id));
    for (const [from, to, label] of edges) builder.edge(labels.restore(from), labels.restore(to), asWeight(label));
    builder.rename(new Map([...names].map(([id, name]) => [labels.restore(id), labels.restore(name || id)])));
    builder.notes.add(`The lines above ${quote(divider[0].trim())} are read as vertices, and those below it as edges.`);
    return true;
  }
  return false;
}

/** Each id's name, unless the lines are edges: there an id comes twice, or as the name of another. */
function namesIn(section: string): Map<string, string> | undefined {
  const lines = linesOf(section.replace(COMMENT_LINE, '')).filter((line) => !NODES_TITLE.test(line));
  if (headsNodes(lines[0]?.split(/[ ,;\t]+/) ?? [])) lines.shift();
  const names = new Map(
    lines.map((line) => {
      const [, id, rest] = ID_AND_REST.exec(line) ?? [];
      return [id, rest.split(/[,;\t]/, 1)[0].trim()];
    }),
  );
  const joinsTwo = ([id, name]: [string, string]): boolean => name !== id && names.has(name.split(' ', 1)[0]);
  return names.size > 0 && names.size === lines.length && ![...names].some(joinsTwo) ? names : undefined;
}

function edgesIn(section: string): string[][] {
  const lines = linesOf(section.replace(COMMENT_LINE, '')).filter((line, i) => i > 0 || !EDGES_HEADER.test(line));
  return lines.map((line) => line.trim().split(/[ ,;\t]+/, 3)).map(([from, to = '', label]) => [from, to, label]);
}

/** With no divider, rows that number some names, above rows of numbers, may be either nodes or edges. */
export function refuseUnmarkedNodes(all: string[][]): void {
  const isNumeric = (row: string[]): boolean => row.slice(0, 2).every(isNumber);
  const rows = all.slice(
    Math.max(
      0,
      all.slice(0, 3).findIndex((row) => !isNumeric(row)),
    ),
  );
  const isNode = (row: string[], i: number): boolean =>
    !isNumeric(row) && (row.length === 1 || Number(row[0]) === Number(rows[0][0]) + i);
  const count = rows.findIndex((row, i) => !isNode(row, i));
  if (count >= 3 && rows.slice(count).every(isNumeric))
    throw badInput(
      `The rows from ${quote(rows[0].join(' '))} are ambiguous. If they name the vertices, remove them; if they are edges, put the header Source,Target above them.`,
    );
}
