// A line that starts with # is usually a comment, but in a table of hashtags it is an edge.
import { badInput } from '../../refusal.js';
import { quote } from '../text/clean.js';
import type { GraphBuilder } from './builder.js';
import { isNumber } from './split-rows.js';

export const COMMENT_LINE = /^ ?\t?(?:[#%]|\/\/).*/gm;
const TAG = /^[#%][^\s#%]/m;
const TABLE_MARK = /[,;\t]/;
const SAMPLE = 100_000;

/** Empties the lines that are comments, and says that it did. */
export function withoutCommentLines(text: string, builder: GraphBuilder): string {
  if (!['#', '%', '//'].some((mark) => text.includes(mark))) return text;
  const width = TAG.test(text) ? widthOfTagRows(text.slice(0, SAMPLE)) : undefined;
  const comments: string[] = [];
  const rest = text.replace(COMMENT_LINE, (line) => {
    if (width && TAG.test(line) && (TABLE_MARK.test(line) || cellsOf(line).length === width)) return line;
    comments.push(line);
    return '';
  });
  if (width) builder.notes.add('Rows that start with # or % are read as edges. In a comment, a space follows it.');
  noteComments(comments, builder);
  return rest;
}

export function noteComments(comments: string[], builder: GraphBuilder): void {
  if (comments.length > 0) builder.notes.add(`Comment lines skipped: ${comments.length}, from ${quote(comments[0])}.`);
}

function cellsOf(line: string): string[] {
  return line.split(TABLE_MARK.test(line) ? TABLE_MARK : / +/, 100).map((cell) => cell.trim());
}

/** If lines such as `#primes,ada` are edges, how many cells they have. */
function widthOfTagRows(text: string): number | undefined {
  const lines = text.split('\n').filter((line) => line.trim() && (TAG.test(line) || line.search(COMMENT_LINE) < 0));
  const withSecondTag = lines.map(cellsOf).find(([, second = '']) => TAG.test(second));
  if (withSecondTag) return withSecondTag.length;

  const firstData = lines.findIndex((line) => !TAG.test(line));
  const data = lines.filter((line) => !TAG.test(line)).map(cellsOf);
  const isNumeric = (row: string[]): boolean => row.slice(0, 2).every(isNumber);
  if (data.some(isNumeric) && data.slice(1).every(isNumeric)) return undefined;
  const vertices = new Set(data.flat());
  for (const [at, line] of lines.entries()) {
    const cells = cellsOf(line);
    const isSwitchedOff = vertices.has(cells[0].slice(1));
    if (!TAG.test(line) || isSwitchedOff || cells.length < 2 || cells.length !== (data.at(-1) ?? cells).length)
      continue;
    if (TABLE_MARK.test(line) && (at > firstData || vertices.has(cells[1]))) return cells.length;
    if (vertices.has(cells[1]))
      throw badInput(
        `The line ${quote(line)} is ambiguous. If it is a comment, put a space after the ${line[0]}; if it is an edge, put quotes around ${quote(cells[0])}.`,
      );
  }
  return undefined;
}
