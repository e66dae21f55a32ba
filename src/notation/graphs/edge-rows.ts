// Adds rows of cells to a graph, each as an edge.

import { quote } from '../text/clean.js';
import type { GraphBuilder } from './builder.js';
import type { Header } from './header.js';

const TOTAL = /^(?:grand )?totals?:?$/i;

export function addEdge(
  from: string | undefined,
  to: string | undefined,
  builder: GraphBuilder,
  weight?: string,
): void {
  if (from && to) builder.edge(from, to, weight);
  else if (from || to) builder.loneVertex((from || to) as string);
}

/** Gives the function that adds one row under `header`. */
export function edgeAdder(
  { names, columns: [from, to], weightColumn }: Header,
  builder: GraphBuilder,
): (row: string[]) => void {
  builder.notes.add(`Edges are read from the columns ${quote(names[0])} and ${quote(names[1])}.`);
  return (row) => {
    if (!row[1] && TOTAL.test(row[0])) builder.notes.add(`Skipped the row ${quote(row[0])}.`);
    else addEdge(row[from], row[to], builder, row[weightColumn]);
  };
}
