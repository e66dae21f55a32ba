// Rows of cells that make a matrix.
import type { GraphBuilder } from '../builder.js';
import { isNumber } from '../split-rows.js';

export function isAdjacencyMatrix(rows: string[][]): boolean {
  if (rows.length < 3 || !rows.every((row) => row.length === rows.length && row.every(isNumber))) return false;
  const zeroOne = rows.every((row) => row.every((cell) => Number(cell) === 0 || Number(cell) === 1));
  const symmetric = rows.length > 3 && rows.every((row, i) => row.every((cell, j) => cell === rows[j][i]));
  return zeroOne || symmetric || rows.every((row, i) => Number(row[i]) === 0);
}

/** As Gephi and pandas write it, with the labels along the top and down the side. */
export function readLabelledMatrix([top = [], ...rows]: string[][], builder: GraphBuilder): boolean {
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

export function addMatrixEdges(rows: string[][], labels: string[], builder: GraphBuilder): void {
  builder.notes.add('Read as an adjacency matrix.');
  const vertices = labels.map((label) => builder.vertex(label));
  const entry = (i: number, j: number): string => rows[i][j].replace(',', '.');
  const isZeroOne = rows.every((row) => row.every(isZeroOrOne));
  const add = (i: number, j: number): void => {
    if (Number(entry(i, j)) !== 0) builder.join(vertices[i], vertices[j], isZeroOne ? undefined : entry(i, j));
  };
  builder.style = 'neighbours';
  for (let i = 0; i < rows.length; i++) {
    for (let j = i; j < rows.length; j++) {
      if (Number(entry(i, j)) !== Number(entry(j, i))) builder.directed();
      add(i, j);
      if (j > i) add(j, i);
    }
  }
}

/** Zeros and ones, with one side's labels down the rows and the other's along the top. */
export function readTwoSidedMatrix([top = [], ...rows]: string[][], builder: GraphBuilder): boolean {
  const columns = top.slice(top.length - (rows[0]?.length ?? 0) + 1);
  const names = [...columns, ...rows.map(([name]) => name)];
  const isRow = ([, ...cells]: string[]): boolean => cells.length === columns.length && cells.every(isZeroOrOne);
  const hasLabels = columns.length > 2 || (columns.length === 2 && top[0] === '');
  if (!hasLabels || !rows.every(isRow) || names.some(isNumber) || new Set(names).size < names.length) return false;
  builder.notes.add('Read as a matrix of rows against columns.');
  for (const name of names) builder.vertex(name);
  for (const [name, ...cells] of rows)
    for (const [j, cell] of cells.entries()) if (cell === '1') builder.edge(name, columns[j]);
  return true;
}

export function isZeroOrOne(cell: string): boolean {
  return cell === '0' || cell === '1';
}
