// Rows of cells may be an edge list, an adjacency matrix or adjacency lists. Their content tells which.
import { badInput } from '../../refusal.js';
import { keyOf, quote } from '../clean.js';
import type { GraphBuilder } from './builder.js';
import { refuseCountLine } from './numbered-edges.js';

const HEADERS = [
  [
    /^(?:source|src|from|tail|start|origin)(?:node|vertex)?(?:id)?$/,
    /^(?:target|dst|dest|destination|to|head|end)(?:node|vertex)?(?:id)?$/,
  ],
  [/^(?:node|vertex|id|endpoint)[1a]$/, /^(?:node|vertex|id|endpoint)[2b]$/],
];
const TITLE_ROWS = 10;

function isNumber(cell: string): boolean {
  return /^[-+]?(?:\d+[.,]?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(cell);
}

export function readRows(all: string[][], builder: GraphBuilder): void {
  if (readHeadedEdges(all, builder) || readLabelledMatrix(all, builder)) return;
  const rows = withoutTitles(all, builder);
  if (isAdjacencyMatrix(rows)) {
    readMatrix(
      rows,
      rows.map((_, i) => `${i + 1}`),
      builder,
    );
  } else if (areAdjacencyLists(rows)) {
    builder.notes.add('Each row is read as a vertex and its neighbours.');
    for (const [from, ...others] of rows) {
      builder.vertex(from);
      for (const to of others) if (to) builder.edge(from, to);
    }
  } else {
    if (rows.every((row) => row.length === 2)) refuseCountLine(rows.flat().map(Number));
    for (const row of rows) addEdge(row[0], row[1], builder);
    if (rows.some((row) => row.length > 2)) builder.notes.add('Columns after the second are ignored, as weights.');
  }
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
    for (const names of HEADERS) {
      const [from, to] = names.map((name) => row.findIndex((cell) => name.test(keyOf(cell))));
      if (
        from < 0 ||
        to < 0 ||
        rows.some((other) => other !== row && (other.includes(row[from]) || other.includes(row[to])))
      )
        continue;
      for (const edge of rows.slice(at + 1)) addEdge(edge[from], edge[to], builder);
      builder.notes.add(`Edges are read from the columns ${quote(row[from])} and ${quote(row[to])}.`);
      return true;
    }
  }
  return false;
}

/** Words above rows of numbers are a title or a header, and so is a lone count above pairs. */
function withoutTitles(rows: string[][], builder: GraphBuilder): string[][] {
  const start = rows.findIndex((row) => row.every(isNumber));
  const body = rows.slice(start);
  const titled = start > 0 && start <= TITLE_ROWS && body.every((row) => row.slice(0, 2).every(isNumber));
  if (!titled || rows.slice(0, start).some((row) => row.length === 2 && row.some(isNumber))) return rows;
  builder.notes.add(`Skipped the heading ${quote(rows[0].join(' '))}.`);
  return body;
}

function isAdjacencyMatrix(rows: string[][]): boolean {
  if (rows.length < 3 || !rows.every((row) => row.length === rows.length && row.every(isNumber))) return false;
  const zeroOne = rows.every((row) => row.every((cell) => Number(cell) === 0 || Number(cell) === 1));
  return zeroOne || rows.every((row, i) => Number(row[i]) === 0);
}

/** As Gephi and pandas write it, with the labels along the top and down the side. */
function readLabelledMatrix([top = [], ...rows]: string[][], builder: GraphBuilder): boolean {
  const labels = top.slice(-rows.length);
  const fits =
    rows.length > 1 &&
    top.length - rows.length <= 1 &&
    rows.every((row, i) => row.length === rows.length + 1 && row[0] === labels[i] && row.slice(1).every(isNumber));
  if (!fits || (top.length > rows.length && isNumber(top[0]))) return false;
  readMatrix(
    rows.map((row) => row.slice(1)),
    labels,
    builder,
  );
  return true;
}

function readMatrix(rows: string[][], labels: string[], builder: GraphBuilder): void {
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
  const heads = new Map(rows.map((row) => [row[0], new Set(row.slice(1))]));
  const even = rows.every((row) => row.length === wide.length);
  const closed = heads.size === rows.length && rows.every((row) => row.every((cell) => !cell || heads.has(cell)));
  if (closed && (!even || rows.every(([head, ...others]) => others.every((other) => heads.get(other)?.has(head)))))
    return true;
  const zeroOne = rows.length > 2 && rows.every((row) => row.every((cell) => cell === '0' || cell === '1'));
  if (zeroOne)
    throw badInput(
      `An adjacency matrix must be square, but this has ${rows.length} rows, one with ${wide.length} entries.`,
    );
  const weighted =
    rows.length > 1 &&
    (even || heads.size < rows.length) &&
    rows.every((row) => row.length < 3 || isNumber(row[2]) || !heads.has(row[2]));
  if (weighted && wide.length <= 5) return false;
  throw badInput(
    `The row ${quote(wide.join(' '))} is ambiguous: it may be a weighted edge, a path or a list of neighbours. Write edges like 1-2, 2-3, or neighbours like 1: 2 3.`,
  );
}
