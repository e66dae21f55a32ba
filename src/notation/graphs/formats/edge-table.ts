// A CSV file with a header. There a cell is a label, whatever punctuation it holds.
import { createRequire } from 'node:module';
import type { parse } from 'csv-parse/sync';
import { badInput, Refusal } from '../../../refusal.js';
import { plainSpaces, unwrapSlack } from '../../text/clean.js';
import type { GraphBuilder } from '../builder.js';
import { COMMENT_LINE, withoutCommentLines } from '../comments.js';
import { edgeAdder } from '../edge-rows.js';
import { findHeader, type Header, headsNodes, SAMPLE_ROWS, TITLE_ROWS } from '../header.js';
import { isNumber } from '../split-rows.js';
import { TWO_SIDES_MARK } from '../two-sides.js';

const MARKS = ['\t', ';', ','];
const SAMPLE_LENGTH = 20_000;
const MOST_COLUMNS = 200;
const NEWLINE = 10;
/** Without any of these, a row is split at its marks and no more. */
const UNUSUAL = /[^\w.,;\t\n-]/;
const REMARK = / (?:#|\/\/) [^",;\t\n]{0,200}$/gm;
const OTHER_NOTATION = /^\s*[[({<*\\]/;

export function readEdgeTable(text: string, builder: GraphBuilder): boolean {
  const end = text.length > SAMPLE_LENGTH ? text.lastIndexOf('\n', SAMPLE_LENGTH) + 1 : text.length;
  const sample = text.slice(0, end).replace(COMMENT_LINE, '').replace(/^\n+/, '');
  if (TWO_SIDES_MARK.test(text) || OTHER_NOTATION.test(sample)) return false;
  const top = sample.split('\n', 2 * TITLE_ROWS).join('\n');
  for (const mark of MARKS.filter((mark) => top.includes(mark))) {
    const rows: string[][] = [];
    // The sample may end inside a quoted cell, which is no fault.
    eachRow(sample, mark, (row) => rows.length < SAMPLE_ROWS && rows.push(row));
    const header = headerOf(rows);
    if (!header) continue;
    for (const title of rows.slice(0, header.at)) builder.skipHeading(title.join(' '));
    addRows(text, mark, rows[header.at], edgeAdder(header, builder), builder);
    return true;
  }
  return false;
}

/** Numbers under headings such as `user` and `movie` may be a matrix or two sides, which takes all the rows to tell. */
function headerOf(rows: string[][]): Header | undefined {
  const header = rows.slice(0, TITLE_ROWS).some(headsNodes) ? undefined : findHeader(rows);
  if (!header) return undefined;
  const body = rows.slice(header.at + 1);
  const ends = body.map((row) => row[header.columns[1]]).filter(Boolean);
  // A program may print a tuple or a dictionary with no quotes around its commas.
  const isTorn = (row: string[]): boolean => row.length > rows[header.at].length && /[([{]/.test(row.join());
  const isTable = ends.length > 0 && 2 * ends.length >= body.length && !body.some(isTorn);
  return isTable && (header.says === 'ends' || !ends.every(isNumber)) ? header : undefined;
}

function addRows(
  text: string,
  mark: string,
  header: string[],
  add: (row: string[]) => void,
  builder: GraphBuilder,
): void {
  let isBelowHeader = false;
  const isWhole = eachRow(withoutCommentLines(text, builder), mark, (row) => {
    const isHeader = row[0] === header[0] && row.every((cell, i) => cell === header[i]);
    if (isHeader && isBelowHeader) builder.notes.add('The header is repeated, and skipped each time.');
    if (isHeader) isBelowHeader = true;
    else if (isBelowHeader) add(row);
  });
  if (!isWhole) throw badInput('The table cannot be read: a quotation mark is not closed. Save it again as CSV.');
}

/** The filled rows, one at a time, so that a large file's are never all in memory. False if the quotes do not pair up. */
function eachRow(text: string, mark: string, use: (row: string[]) => void): boolean {
  const isPlain = !UNUSUAL.test(text);
  const source = isPlain ? text : text.replace(REMARK, '');
  const useFilled = (cells: string[]): undefined => {
    const row = isPlain ? cells : cells.map(labelIn);
    if (row.some(Boolean)) use(row);
  };
  if (needsParser(source, mark)) return eachParsedRow(source, mark, useFilled);
  eachScannedRow(source, mark, useFilled);
  return true;
}

/** Whether any quotes do more than enclose a cell. If none do, a scan is several times faster than the parser. */
function needsParser(text: string, mark: string): boolean {
  const simplyQuoted = new RegExp(`(?<=^|${mark})"[^"\\n${mark}]*"(?=${mark}|$)`, 'gm');
  return text.includes('"') && text.replace(simplyQuoted, '').includes('"');
}

function eachScannedRow(text: string, mark: string, use: (cells: string[]) => void): void {
  const markCode = mark.charCodeAt(0);
  let cells: string[] = [];
  for (let at = 0, start = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : NEWLINE;
    if (code !== markCode && code !== NEWLINE) continue;
    if (cells.length < MOST_COLUMNS) cells.push(text.slice(start, at));
    start = at + 1;
    if (code === markCode) continue;
    use(cells);
    cells = [];
  }
}

/** The parser is loaded late, since most graphs never need it. */
function eachParsedRow(text: string, delimiter: string, use: (cells: string[]) => undefined): boolean {
  const csv: { parse: typeof parse } = createRequire(import.meta.url)('csv-parse/sync');
  const relaxed = { relax_column_count: true, relax_quotes: true, ltrim: delimiter !== '\t' };
  try {
    csv.parse(text, { delimiter, ...relaxed, on_record: use });
    return true;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return false;
  }
}

function labelIn(cell: string): string {
  const [, word] = /^"?([\w.-]*)"?$/.exec(cell) ?? [];
  if (word !== undefined) return word;
  const label = unwrapSlack(plainSpaces(cell)).replace(/\s+/g, ' ').trim();
  return label
    .replace(/^['‘“"](.*)['’”"]$/, '$1')
    .trim()
    .normalize('NFC');
}
