// In a bipartite file each column may have its own numbering, so that 1 on the left is not 1 on the right.
import { badInput } from '../../refusal.js';
import { quote } from '../text/clean.js';
import type { GraphBuilder } from './builder.js';
import { addEdge } from './edge-rows.js';
import type { Header } from './header.js';

/** How KONECT marks such a file. */
export const TWO_SIDES_MARK = /^[%#] ?bip\b/;
export const HOW_TO_MARK_SIDES = 'If each column has its own numbering, put % bip on the first line.';
const SAYS_BIPARTITE = /^[#%].*(?<!non-?|not )\b(?:bipartite|two-mode)/im;
const ROWS_OF_NUMBERS = /^\d+[ \t,;]+\d+.*\n\d+[ \t,;]+\d/m;

export function addTwoSides(pairs: string[][], builder: GraphBuilder): void {
  builder.notes.add('The two columns are read as separate sides: L1, L2, … and R1, R2, ….');
  for (const [left, right, weight] of pairs) addEdge(left && `L${left}`, right && `R${right}`, builder, weight);
}

/** A loop under two unlike headings suggests that 1 is not the same vertex in both columns. */
export function refuseUnclearSides({ names }: Header, pairs: string[][]): void {
  const loop = pairs.find(([left, right]) => left && left === right);
  if (loop && names.every((name) => name.length > 1))
    throw badInput(
      `The row ${quote(loop.slice(0, 2).join(' '))} is ambiguous under ${quote(names[0])} and ${quote(names[1])}. ${HOW_TO_MARK_SIDES} If it is a loop, head the columns Source and Target.`,
    );
}

/** Once rows of numbers are read as one side: a bipartite graph has no loops, and others seldom do. */
export function doubtOneSide(text: string, builder: GraphBuilder): void {
  const start = text.slice(0, 2000);
  if (TWO_SIDES_MARK.test(start) || !ROWS_OF_NUMBERS.test(start)) return;
  const [saysBipartite, hasLoops] = [SAYS_BIPARTITE.test(start), builder.loopCount() > 0];
  if (saysBipartite && hasLoops)
    throw badInput(
      `That is ambiguous: a comment says bipartite, but a row joins a number to itself. ${HOW_TO_MARK_SIDES}`,
    );
  if (saysBipartite || hasLoops) builder.notes.add(HOW_TO_MARK_SIDES);
}
