// What a file holds besides its list: titles, comments, and numbers that are not items.
import { badInput } from '../../refusal.js';
import { quote } from '../text/clean.js';

const TITLE_LINES = 100;
/** A spreadsheet's error, such as #DIV/0!, is not a comment. */
const COMMENT = /(?:#(?!N\/A|[A-Z/0]{3,5}[!?])|\/\/|^%).*/gm;
const MISSING_VALUE = /^"?(?:#.*|nan|n\/?a|null|none|[-+]?inf(?:inity)?)[",;\t]*$/i;
const DATE_OR_TIME = /\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d:\d\d(?::\d\d)?/g;
const WORD = /^["']?\p{L}|(?<![\w\\])(?!and|then)\p{L}{3}/u;
const STARTS_NUMBERS =
  /(?:^|[,;\t:=])[ "]*-?[\d.]+[ "]*(?:[,;\t]|$)|[[{] ?(?:[-\d]|$)|\w\(|\( ?-?[\d.]+,|[\d.] -?\d|=$/;
const SEVERAL_COLUMNS = /[^,;\t][,;\t]+ ?"?\p{L}/u;
const ROW_OF_CELLS = /^[^\n]*[^\n,;\t][,;\t] ?"?[-\w]/;
const NUMBERED_ROW = /^(\d+)(?:[,;\t] ?| +)[^\s,;]+$/;

/** Splits cleaned text into the lines of words at its top, and the rest. */
export function splitHeading(text: string): { heading: string[]; body: string } {
  const source = text.replace(COMMENT, '').replace(/^""$/gm, '');
  const heading: string[] = [];
  let start = 0;
  while (heading.length < TITLE_LINES) {
    start += Math.max(0, source.slice(start).search(/[^\s,;]/));
    const end = source.indexOf('\n', start);
    const line = source.slice(start, end).trim();
    if (end < 0 || !isHeading(line)) break;
    heading.push(line);
    start = end;
  }
  return { heading, body: source.slice(start).trim() };
}

function isHeading(line: string): boolean {
  if (line.length > 500 || MISSING_VALUE.test(line)) return false;
  return WORD.test(line) && !STARTS_NUMBERS.test(line.replace(DATE_OR_TIME, 'date'));
}

/** Refuses layouts in which some numbers may not belong to the list. */
export function refuseTable(header: string, body: string): void {
  const lines = body.split('\n', 50).map((line) => line.trim());
  if (lines.length > 1 && SEVERAL_COLUMNS.test(header) && ROW_OF_CELLS.test(lines[0]))
    throw badInput(`That is a table with several columns (${quote(header)}). Keep only the column of numbers.`);
  const firsts = lines.slice(1).map((line) => Number(NUMBERED_ROW.exec(line)?.[1]));
  if (firsts.length > 1 && firsts[0] <= 2 && firsts.every((first, i) => first === firsts[0] + i))
    throw badInput('The first column is ambiguous: it may number the rows. Keep only the column of items.');
  const [count, row] = lines;
  if (lines.length === 2 && /^\d+$/.test(count) && +count > 1 && row.split(/[\s,;]+/, 1e6 + 1).length === +count)
    throw badInput(`The first line, ${count}, is ambiguous: it may count the items. Remove it, or join the two lines.`);
}
