// Rows of cells may be an edge list, an adjacency matrix or adjacency lists. Their content tells which.
import { badInput } from '../../../refusal.js';
import { keyOf, quote } from '../../text/clean.js';
import type { GraphBuilder } from '../builder.js';
import { readNeighbourRows } from './adjacency.js';
import { refuseCountLine } from './numbered-edges.js';

const HEADERS = [
  [
    /^(?:source|src|from|tail|start|origin)(?:node|vertex)?(?:id)?$/,
    /^(?:target|dst|dest|destination|to|head|end)(?:node|vertex)?(?:id)?$/,
  ],
  [/^(?:node|vertex|id|endpoint|person|name|user)[1a]$/, /^(?:node|vertex|id|endpoint|person|name|user)[2b]$/],
];
const TITLE_ROWS = 10;

function isNumber(cell: string): boolean {
  return /^[-+]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(cell);
}

/** Rows in `tuples` come from brackets, such as (1, 2, 5), so they are not lists of neighbours. */
export function readRows(all: string[][], builder: GraphBuilder, tuples = false): void {
  if (builder.picking) {
    const odd = all.find((row) => row.length !== 2);
    if (odd) throw badInput(`${quote(odd.join(' '))} is not an edge's two ends. Write edges like 1-2, 3-4.`);
    for (const [from, to] of all) addEdge(from, to, builder);
    return;
  }
  if (readHeadedEdges(all, builder) || readLabelledMatrix(all, builder)) return;
  const rows = withoutTitles(all, builder);
  if (isAdjacencyMatrix(rows)) {
    const top = all[all.length - rows.length - 1] ?? [];
    const labels =
      top.length === rows.length && new Set(top).size === top.length ? top : rows.map((_, i) => `${i + 1}`);
    addMatrixEdges(rows, labels, builder);
  } else if (!(tuples && rows[0].length === 3) && areAdjacencyLists(rows)) readNeighbourRows(rows, builder);
  else readEdgeRows(rows, builder);
}

function readEdgeRows(rows: string[][], builder: GraphBuilder): void {
  const [first = [], second = []] = rows;
  if (rows.length > 0 && rows.every((row) => row.length < 2))
    throw badInput('I see no edges there. Write them like 1-2, 2-3, or name a graph: petersen, K5, K3,3, C7, P4.');
  if (first.length === 2 && Number(first[1]) === rows.length - 1)
    refuseCountLine(rows.flatMap(([from, to = from]) => [Number(from), Number(to)]));
  const isCount = first.length === 1 && /^\d+$/.test(first[0]) && second.length > 1;
  if (isCount && rows.every((row) => row === first || (row.length > 1 && !row.includes(first[0]))))
    throw badInput(
      `The first line, ${quote(first[0])}, is ambiguous: it may be a count. If so, put # before it; if it is a vertex, move it down.`,
    );
  for (const row of rows) addEdge(row[0], row[1], builder);
  if (rows.some((row) => row.length > 2)) builder.notes.add('Columns after the second are ignored, as weights.');
}

function addEdge(from: string | undefined, to: string | undefined, builder: GraphBuilder): void {
  if (from && to) builder.edge(from, to);
  else if (from || to) {
    builder.vertex((from || to) as string);
    builder.notes.add('A label on its own is read as a vertex.');
  }
}

function readHeadedEdges(rows: string[][], builder: GraphBuilder): boolean {
  for (const [at, row] of rows.slice(0, TITLE_ROWS).entries()) {
    const keys = row.slice(0, 100).map(keyOf);
    if (keys[0] === 'id' && keys[1] === 'label')
      throw badInput('That is a table of nodes. Export the table of edges, with its Source and Target columns.');
    const [from, to] = HEADERS.map((names) => names.map((name) => keys.findIndex((key) => name.test(key)))).find(
      (columns) => !columns.includes(-1),
    ) ?? [-1, -1];
    if (from < 0 && keys.includes('weight') && keys.some((key) => key === 'source' || key === 'target'))
      throw badInput('The table needs both a Source and a Target column.');
    const edges = from < 0 ? [] : rows.slice(at + 1).filter((edge) => !isTotal(edge));
    if (from < 0 || isLikeAVertex(row[from], edges) || isLikeAVertex(row[to], edges)) continue;
    // pandas prints the number of each row under no heading.
    const shift = edges.every((edge, i) => edge.length === row.length + 1 && edge[0] === `${i}`) ? 1 : 0;
    for (const edge of edges) addEdge(edge[from + shift], edge[to + shift], builder);
    builder.notes.add(`Edges are read from the columns ${quote(row[from])} and ${quote(row[to])}.`);
    return true;
  }
  return false;
}

function isTotal(row: string[]): boolean {
  return !row[1] && /^(?:grand )?totals?:?$/i.test(row[0]);
}

/** `start` is a vertex if an edge names it, and `node1` is one if an edge names `node3`. */
function isLikeAVertex(heading: string, edges: string[][]): boolean {
  const stem = /\d$/.test(heading) ? heading.slice(0, -1) : undefined;
  const isAlike = (cell: string): boolean =>
    cell === heading || (!!stem && cell.startsWith(stem) && isNumber(cell.slice(stem.length)));
  return edges.some((edge) => edge.some(isAlike));
}

/** Words above rows of numbers are a title or a header, and so is a phrase alone above rows of names. */
function withoutTitles(rows: string[][], builder: GraphBuilder): string[][] {
  const top = rows.slice(0, TITLE_ROWS + 1);
  const isNumeric = (row: string[]): boolean => row.slice(0, 2).every(isNumber);
  const numbers = top.findIndex(isNumeric);
  const isEdge = (row: string[]): boolean => row.length === 2 && row.some(isNumber);
  const aboveNumbers = numbers > 0 && !top.slice(0, numbers).some(isEdge) && rows.slice(numbers).every(isNumeric);
  const start = aboveNumbers ? numbers : top.findIndex((row) => row.length > 1 || !row[0].includes(' '));
  if (start <= 0) return rows;
  builder.notes.add(`Skipped the heading ${quote(rows[0].join(' '))}.`);
  return rows.slice(start);
}

function isAdjacencyMatrix(rows: string[][]): boolean {
  if (rows.length < 3 || !rows.every((row) => row.length === rows.length && row.every(isNumber))) return false;
  const zeroOne = rows.every((row) => row.every((cell) => Number(cell) === 0 || Number(cell) === 1));
  const symmetric = rows.length > 3 && rows.every((row, i) => row.every((cell, j) => cell === rows[j][i]));
  return zeroOne || symmetric || rows.every((row, i) => Number(row[i]) === 0);
}

/** As Gephi and pandas write it, with the labels along the top and down the side. */
function readLabelledMatrix([top = [], ...rows]: string[][], builder: GraphBuilder): boolean {
  const labels = top.slice(-rows.length);
  const fits =
    rows.length > 1 &&
    top.length - rows.length <= 1 &&
    rows.every((row, i) => row.length === rows.length + 1 && row[0] === labels[i] && row.slice(1).every(isNumber));
  if (!fits || (top.length > rows.length && isNumber(top[0]))) return false;
  addMatrixEdges(
    rows.map((row) => row.slice(1)),
    labels,
    builder,
  );
  return true;
}

function addMatrixEdges(rows: string[][], labels: string[], builder: GraphBuilder): void {
  builder.notes.add('Read as an adjacency matrix.');
  const vertices = labels.map((label) => builder.vertex(label));
  const joined = (i: number, j: number): boolean => Number(rows[i][j].replace(',', '.')) !== 0;
  for (let i = 0; i < rows.length; i++) {
    for (let j = i; j < rows.length; j++) {
      if (joined(i, j) !== joined(j, i)) builder.ignoreDirections();
      if (joined(i, j) || joined(j, i)) builder.join(vertices[i], vertices[j]);
    }
  }
}

/** In adjacency lists each vertex starts one row. Rows that are neither lists nor weighted edges are refused. */
function areAdjacencyLists(rows: string[][]): boolean {
  const wide = rows.find((row) => row.length > 2);
  if (!wide) return false;
  const heads = new Set(rows.map((row) => row[0]));
  const even = rows.every((row) => row.length === wide.length);
  const closed = heads.size === rows.length && rows.every((row) => row.every((cell) => !cell || heads.has(cell)));
  if (closed && (!even || areMutual(rows))) return true;
  if (rows.length > 2 && rows.every((row) => row.every((cell) => cell === '0' || cell === '1')))
    throw badInput(
      `An adjacency matrix must be square, but this has ${rows.length} rows, one with ${wide.length} entries.`,
    );
  const isWeight = (cell: string): boolean => !cell || isNumber(cell);
  const weighted = (even || heads.size < rows.length) && rows.every((row) => row.length < 3 || isWeight(row[2]));
  if (rows.length > 1 && wide.length <= 5 && (weighted || (even && areKindsOfEdge(rows)))) return false;
  throw badInput(
    `The row ${quote(wide.slice(0, 20).join(' '))} is ambiguous: it may be a weighted edge, a path or a list of neighbours. Write edges like 1-2, 2-3, or neighbours like 1: 2 3.`,
  );
}

function areMutual(rows: string[][]): boolean {
  const lists = new Map(rows.map(([head, ...others]) => [head, new Set(others)]));
  return rows.every(([head, ...others]) => others.every((other) => lists.get(other)?.has(head)));
}

/** A third column of words that name no vertex, beside two columns that share their vertices. */
function areKindsOfEdge(rows: string[][]): boolean {
  const [sources, targets] = [0, 1].map((column) => new Set(rows.map((row) => row[column])));
  return rows.some((row) => sources.has(row[1])) && rows.every((row) => !sources.has(row[2]) && !targets.has(row[2]));
}
