// Rows of cells may be an edge list, an adjacency matrix or adjacency lists. Their content tells which.
import { badInput } from '../../../refusal.js';
import { keyOf, quote } from '../../text/clean.js';
import type { GraphBuilder } from '../builder.js';
import { withoutCountLines } from '../count-lines.js';
import { addEdge, edgeAdder } from '../edge-rows.js';
import { findHeader, type Header, headsNodes, TITLE_ROWS } from '../header.js';
import { isNumber } from '../split-rows.js';
import { addTwoSides, refuseUnclearSides } from '../two-sides.js';
import { asWeight } from '../weights.js';
import { addMatrixEdges, isAdjacencyMatrix, readLabelledMatrix, readTwoSidedMatrix } from './matrix-rows.js';
import { areAdjacencyLists, readNeighbourRows } from './neighbour-rows.js';
import { refuseUnmarkedNodes } from './node-section.js';

/** From this many rows on, a first row that touches none of the others is more likely a header than an edge. */
const MANY_ROWS = 8;
const COUNT_IN_WORDS = /\b(?:nodes|vertices|edges|arcs)\b/i;

/** Rows in `tuples` come from brackets, such as (1, 2, 5), so they are not lists of neighbours. */
export function readRows(all: string[][], builder: GraphBuilder, tuples = false): void {
  if (builder.picking) {
    const odd = all.find((row) => row.length !== 2);
    if (odd) throw badInput(`${quote(odd.join(' '))} is not an edge's two ends. Write edges like 1-2, 3-4.`);
    for (const [from, to] of all) addEdge(from, to, builder);
    return;
  }
  if (readLabelledMatrix(all, builder)) return;
  const header = findHeader(all);
  const namesEnds = header?.says === 'ends';
  if (!namesEnds && readTwoSidedMatrix(all, builder)) return;
  if (!namesEnds) refuseOtherTables(all);
  const start = header ? header.at + 1 : titleCount(all);
  const rows = all.slice(start);
  if (!namesEnds && isAdjacencyMatrix(rows)) readMatrixRows(all.slice(0, start), rows, builder);
  else if (header) readHeadedRows(all, header, builder);
  else {
    for (const title of all.slice(0, start)) builder.skipHeading(title.join(' '));
    readBareRows(tuples ? rows : withoutCountLines(rows, builder), builder, tuples);
  }
}

/** For a file marked as having two sides. */
export function readTwoSidedRows(all: string[][], builder: GraphBuilder): void {
  const header = findHeader(all);
  const start = header ? header.at + 1 : 0;
  for (const title of all.slice(0, start)) builder.skipHeading(title.join(' '));
  noteExtraColumns(all.slice(start), builder);
  addTwoSides(endsIn(all.slice(start), header), builder);
}

function readMatrixRows(above: string[][], rows: string[][], builder: GraphBuilder): void {
  const top = above.at(-1) ?? [];
  const isLabelled = top.length === rows.length && new Set(top).size === top.length;
  for (const title of isLabelled ? above.slice(0, -1) : above) builder.skipHeading(title.join(' '));
  addMatrixEdges(rows, isLabelled ? top : rows.map((_, i) => `${i + 1}`), builder);
}

function readHeadedRows(all: string[][], header: Header, builder: GraphBuilder): void {
  const rows = all.slice(header.at + 1);
  for (const title of all.slice(0, header.at)) builder.skipHeading(title.join(' '));
  const add = edgeAdder(header, builder);
  const pairs = endsIn(rows, header);
  if (header.says === 'unknown') refuseUnclearSides(header, pairs);
  const lefts = new Set(header.says === 'sides' ? pairs.map(([left]) => left) : []);
  if (pairs.some(([, right]) => lefts.has(right) && isNumber(right))) addTwoSides(pairs, builder);
  else for (const row of rows) add(row);
}

function readBareRows(rows: string[][], builder: GraphBuilder, tuples: boolean): void {
  if (isAdjacencyMatrix(rows)) readMatrixRows([], rows, builder);
  else if (!(tuples && rows[0].length === 3) && areAdjacencyLists(rows)) readNeighbourRows(rows, builder);
  else {
    if (rows.length > 0 && rows.every((row) => row.length < 2))
      throw badInput('I see no edges there. Write them like 1-2, 2-3, or name a graph: petersen, K5, K3,3, C7, P4.');
    if (!tuples) doubtFirstRow(rows, builder);
    refuseUnmarkedNodes(rows);
    const isWeighted = hasWeights(rows);
    for (const [from, to, third] of rows) addEdge(from, to, builder, isWeighted ? third : undefined);
    noteExtraColumns(rows, builder);
  }
}

/** Each row's two ends, and then its weight. */
function endsIn(rows: string[][], header: Header | undefined): string[][] {
  const [from, to] = header?.columns ?? [0, 1];
  const weightColumn = header?.weightColumn ?? (hasWeights(rows) ? 2 : -1);
  return rows.map((row) => [row[from], row[to], row[weightColumn]]);
}

/** If the third column holds any number, all of it is weights, so that a mistyped one is refused and not taken for 1. */
function hasWeights(rows: string[][]): boolean {
  return rows.some((row) => asWeight(row[2]));
}

function noteExtraColumns(rows: string[][], builder: GraphBuilder): void {
  const isWeighted = hasWeights(rows);
  if (isWeighted) builder.notes.add('The third column is read as weights.');
  if (rows.some((row) => row.length > (isWeighted ? 3 : 2))) builder.notes.add('Further columns are ignored.');
}

function refuseOtherTables(rows: string[][]): void {
  for (const row of rows.slice(0, TITLE_ROWS)) {
    if (headsNodes(row))
      throw badInput('That is a table of nodes. Export the table of edges, with its Source and Target columns.');
    const keys = row.slice(0, 100).map(keyOf);
    if (keys.includes('weight') && keys.includes('source') !== keys.includes('target'))
      throw badInput('The table needs both a Source and a Target column.');
  }
}

/** Words above rows of numbers are a title, and so is a phrase alone above rows of names. */
function titleCount(rows: string[][]): number {
  const top = rows.slice(0, TITLE_ROWS + 1);
  const isNumeric = (row: string[]): boolean => row.slice(0, 2).every(isNumber);
  const numbers = top.findIndex(isNumeric);
  const isEdge = (row: string[]): boolean => row.length === 2 && row.some(isNumber) && !COUNT_IN_WORDS.test(row.join());
  if (numbers > 0 && !top.slice(0, numbers).some(isEdge) && rows.slice(numbers).every(isNumeric)) return numbers;
  return Math.max(
    0,
    top.findIndex((row) => row.length > 1 || !row[0].includes(' ')),
  );
}

/** A header in words that we do not know looks like an edge that touches no other. */
function doubtFirstRow([first = [], ...others]: string[][], builder: GraphBuilder): void {
  const ends = first.slice(0, 2);
  const areWords = ends.length === 2 && ends.every((end) => /^\D{2,}$/.test(end));
  if (!areWords || others.length < 2 || others.some((row) => ends.includes(row[0]) || ends.includes(row[1]))) return;
  const degrees = new Map<string, number>();
  for (const row of others) for (const end of row.slice(0, 2)) degrees.set(end, (degrees.get(end) ?? 0) + 1);
  const loneEdges = others.filter(([from, to]) => degrees.get(from) === 1 && degrees.get(to) === 1).length;
  const row = quote(first.join(' '));
  if (others.length >= MANY_ROWS && 10 * loneEdges < others.length)
    throw badInput(
      `The first row, ${row}, is ambiguous: it may be a header. If so, remove it; if it is an edge, put the header Source,Target above it.`,
    );
  builder.notes.add(`The first row, ${row}, is read as an edge. If it is a header, remove it.`);
}
