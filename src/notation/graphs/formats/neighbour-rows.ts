// Rows that each hold a vertex and then its neighbours, with no colon to show it.
import { badInput } from '../../../refusal.js';
import { quote } from '../../text/clean.js';
import type { GraphBuilder } from '../builder.js';
import { isNumber } from '../split-rows.js';
import { isZeroOrOne } from './matrix-rows.js';

export function readNeighbourRows(rows: string[][], builder: GraphBuilder): void {
  builder.notes.add('Each row is read as a vertex and its neighbours.');
  builder.style = 'neighbours';
  for (const [from, ...others] of rows) {
    if (!from) throw badInput(`The row ${quote(others.join(' '))} does not start with a vertex.`);
    const vertex = builder.vertex(from);
    for (const to of others) if (to) builder.join(vertex, builder.vertex(to));
  }
}

/** In adjacency lists each vertex starts one row. Rows that are neither lists nor weighted edges are refused. */
export function areAdjacencyLists(rows: string[][]): boolean {
  const wide = rows.find((row) => row.length > 2);
  if (!wide) return false;
  const heads = new Set(rows.map((row) => row[0]));
  const headsDiffer = heads.size === rows.length;
  const isEven = rows.every((row) => row.length === wide.length);
  const allHaveRows = headsDiffer && rows.every((row) => row.every((cell) => !cell || heads.has(cell)));
  if (allHaveRows && (!isEven || areMutual(rows))) return true;
  if (rows.length > 2 && rows.every((row) => row.every(isZeroOrOne)))
    throw badInput(
      `An adjacency matrix must be square, but this has ${rows.length} rows, one with ${wide.length} entries.`,
    );
  const hasWeights = (isEven || !headsDiffer) && rows.every(([, , weight]) => !weight || isNumber(weight));
  const couldBeEdges = rows.length > 1 && wide.length <= 5;
  if (couldBeEdges && (hasWeights || (isEven && areKindsOfEdge(rows)))) return false;
  throw badInput(
    `The row ${quote(wide.slice(0, 20).join(' '))} is ambiguous: it may be a weighted edge, a path or a list of neighbours. Write edges like 1-2, 2-3, or neighbours like 1: 2 3.`,
  );
}

export function areMutual(rows: string[][]): boolean {
  const lists = new Map(rows.map(([head, ...others]) => [head, new Set(others)]));
  return rows.every(([head, ...others]) => others.every((other) => lists.get(other)?.has(head)));
}

/** A third column of words that name no vertex, beside two columns that share their vertices. */
function areKindsOfEdge(rows: string[][]): boolean {
  const [sources, targets] = [0, 1].map((column) => new Set(rows.map((row) => row[column])));
  return rows.some((row) => sources.has(row[1])) && rows.every((row) => !sources.has(row[2]) && !targets.has(row[2]));
}
