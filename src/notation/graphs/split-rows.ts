// Splits text into rows of cells, by whichever marks it uses.
import { LIMITS } from '../../limits.js';
import { overLimit } from '../../refusal.js';
import { trimMarks } from '../text/clean.js';
import type { Labels } from './labels.js';

/** A line for each vertex, and for each edge in both directions. */
export const MOST_LINES = LIMITS.vertices + 2 * LIMITS.edges;
/** The most cells that a file of the largest size can hold and still be a matrix. */
const MOST_CELLS = LIMITS.fileBytes / 2;
const SHORT_PAIR = /^ ?\p{L}?\d* \p{L}?\d* ?$/u;
const PLAIN_PAIR = /^(\w+)([ \t,;])(\w+)$/;
const SAMPLE = 200;

export function isNumber(cell: string): boolean {
  return /^[-+]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(cell);
}

/** The pieces of `text` that hold more than separators. */
export function piecesOf(text: string, separator: string | RegExp): string[] {
  const pieces = text.split(separator, 2 * MOST_LINES);
  const filled = pieces.filter((piece) => /[^\s,;]/.test(piece));
  if (filled.length > MOST_LINES || pieces.length === 2 * MOST_LINES)
    throw overLimit('The graph', LIMITS.edges, 'edges');
  return filled;
}

export function linesOf(text: string): string[] {
  return piecesOf(text, '\n');
}

export function splitRows(lines: string[], labels: Labels): string[][] {
  const rows = rowTexts(lines).map((row) => (/[,;\s]/.test(row[row.length - 1]) ? trimEnd(row) : row));
  const mark = cellMark(rows);
  const isTable = mark !== undefined && lines.length > 1;
  return rows.map((row) => {
    const pair = PLAIN_PAIR.exec(row);
    if (pair && pair[2] === (mark ?? ' ')) return [pair[1], pair[3]];
    const cells = mark ? row.split(mark, MOST_CELLS) : row.trim().split(/[ \t]+/, MOST_CELLS);
    return cells.map((cell) => (cell.trim() ? labels.read(cell, isTable) : ''));
  });
}

function trimEnd(row: string): string {
  return trimMarks(`.${row}`, ' \t,;').slice(1);
}

/** The mark between cells: one that at least half of the first rows have. Otherwise it is a space. */
export function cellMark(rows: string[]): string | undefined {
  const sample = rows.slice(0, SAMPLE);
  return ['\t', ';', ','].find((mark) => 2 * sample.filter((row) => row.includes(mark)).length >= sample.length);
}

/** Rows end at line breaks; on a single line, at the weakest mark that still leaves cells. */
function rowTexts(lines: string[]): string[] {
  const arePairs = (line: string): boolean => piecesOf(line, /[,;]/).every((piece) => SHORT_PAIR.test(piece));
  if (/[,;]/.test(lines[0] ?? '') && lines.slice(0, SAMPLE).every(arePairs)) return piecesOf(lines.join(), /[,;]/);
  if (lines.length !== 1) return lines;
  const [line] = lines;
  if (line.includes(';')) return piecesOf(line, ';');
  if (/[^\s,] [^\s,]/.test(line)) return piecesOf(line, /,\S/.test(line) ? ' ' : ',');
  return /,\S/.test(line) ? piecesOf(line, ', ') : lines;
}
