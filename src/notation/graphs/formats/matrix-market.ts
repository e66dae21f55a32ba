import { badInput } from '../../../refusal.js';
import { checkGraphSize, type GraphBuilder } from '../builder.js';
import { cutShort, wordsByLine } from '../declared-lines.js';

/** A symmetric matrix is an adjacency matrix. A general one joins rows r1, r2, … to columns c1, c2, …. */
export function readMatrixMarket(text: string, builder: GraphBuilder): boolean {
  const [, layout, symmetry] = /^\s*%%?MatrixMarket\s+matrix\s+(\w+)\s+\w+\s+([\w-]+)/i.exec(text) ?? [];
  if (!layout) return false;
  if (!/^coordinate$/i.test(layout))
    throw badInput('Only the coordinate layout of Matrix Market is read. Save the matrix as sparse.');
  const lines = wordsByLine(text, /^\s*%/);
  const [rows, columns, entries]: number[] = (lines.next().value ?? []).map(Number);
  if (![rows, columns, entries].every(Number.isInteger))
    throw badInput('A Matrix Market file needs a line with its rows, columns and entries.');
  checkGraphSize(rows, entries / 2);
  const general = /^general$/i.test(symmetry);
  if (general) builder.notes.add('A general matrix is read as rows against columns.');
  const row = builder.numbered(rows, general ? 'r' : '');
  const column = general ? builder.numbered(columns, 'c') : row;
  let found = 0;
  for (const [i, j, ...value] of lines) {
    found++;
    if (value.length === 0 || value.some((part) => Number(part) !== 0)) builder.join(row(i), column(j), value[0]);
  }
  if (found < entries) throw cutShort(entries, found);
  return true;
}
