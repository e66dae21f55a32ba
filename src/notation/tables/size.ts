import { LIMITS } from '../../limits.js';
import { overLimit } from '../../refusal.js';

/** Rows of cells. */
export type Sheet = string[][];

/** Beyond a roster's students, there is room for titles and headers. */
const MOST_ROWS = LIMITS.rosterRows + 1000;
/** As many as a spreadsheet has. */
export const MOST_COLUMNS = 16_384;

export function checkRowCount(rows: number): void {
  if (rows > MOST_ROWS) throw overLimit('The table', LIMITS.rosterRows, 'rows');
}

export function checkColumnCount(columns: number): void {
  if (columns > MOST_COLUMNS) throw overLimit('The table', MOST_COLUMNS, 'columns');
}

/** A small file may repeat a cell without end, so what it stands for is held to the limit of a CSV file. */
export function checkWrittenLength(characters: number): void {
  if (characters > LIMITS.fileBytes) throw overLimit('Written out as CSV, that', LIMITS.fileBytes / 2 ** 20, 'MiB');
}

/** Counts the rows, each one match of `row`, before a parser spends time on them. */
export function checkRowsIn(text: string, row: RegExp): void {
  let rows = 0;
  for (const _ of text.matchAll(row)) checkRowCount(++rows);
}
