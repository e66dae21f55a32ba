import { parse } from 'csv-parse/sync';
import { LIMITS } from '../../limits.js';
import { badInput, overLimit, Refusal } from '../../refusal.js';
import { plainSpaces } from './clean.js';
import { decodeText } from './decode.js';

/** Rows allowed beyond a roster's students, for titles and headers. */
const MOST_ROWS = LIMITS.rosterRows + 1000;
/** As many as a spreadsheet has. */
const MOST_COLUMNS = 16_384;
/** Commas also turn up in names and decimals, so the rarer marks count for more. */
const DELIMITER_WEIGHTS = { '\t': 3, ';': 2, '|': 1, ',': 1 };
const DECLARED_DELIMITER = /^"?sep=(.)"?[,;\t]*\n/i;
const LONGEST_ROW = 100_000;
const EMPTY_ROW_OR_FENCE = /^(?:[ \t,;]*\n|```\w*$)/gm;
const FILLED_ROW = /^[ \t,;"]*[^\s,;"]/gm;
const FILLED_SHEET_ROW = /<\/c>(?:<c [^<>]*\/>){0,99}<\/row>/g;

function isWorkbook(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
}

/** The sheets of an xlsx workbook, or the one sheet of a text table, as rows of trimmed text. */
export async function readSheets(bytes: Uint8Array): Promise<string[][][]> {
  const sheets = isWorkbook(bytes) ? await readWorkbook(bytes) : [readDelimited(decodeText(bytes))];
  return sheets.map((rows) => rows.map((row) => row.map(plainCell)));
}

/** A spreadsheet is told that a cell is text by writing it as ="…". */
function plainCell(cell: string): string {
  if (/^[\w.@-]*$/.test(cell)) return cell;
  return plainSpaces(cell)
    .trim()
    .replace(/^="(.*)"$/s, '$1')
    .replace(/(\p{M}{9})\p{M}{1,999}/gu, '$1')
    .normalize('NFC');
}

function readDelimited(text: string): string[][] {
  checkRows(text, FILLED_ROW);
  const [declaration = '', declared] = DECLARED_DELIMITER.exec(text) ?? [];
  const table = text.slice(declaration.length).replace(EMPTY_ROW_OR_FENCE, '');
  const delimiter = declared ?? likeliestDelimiter(table);
  for (const [line] of table.matchAll(/.+/g)) {
    if (line.length > LONGEST_ROW) throw overLimit('A row of the table', LONGEST_ROW, 'characters');
    if (line.length > MOST_COLUMNS && line.split(delimiter).length > MOST_COLUMNS)
      throw overLimit('The table', MOST_COLUMNS, 'columns');
  }
  try {
    return parse(table, {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      skip_records_with_empty_values: true,
    });
  } catch {
    throw badInput('The table cannot be read: a quotation mark is not closed. Save it again as CSV.');
  }
}

/** The mark that most lines have the same number of. */
function likeliestDelimiter(text: string): string {
  const lines = text
    .slice(0, 20_000)
    .replace(/"[^"]*"/g, '')
    .split('\n');
  const score = ([mark, weight]: [string, number]): number => {
    const counts = lines.map((line) => line.split(mark).length - 1).filter(Boolean);
    const usual = counts.sort((a, b) => a - b)[counts.length >> 1] ?? 0;
    return weight * usual * counts.filter((count) => count === usual).length;
  };
  const [best] = Object.entries(DELIMITER_WEIGHTS).sort((a, b) => score(b) - score(a));
  return score(best) > 0 ? best[0] : ',';
}

function checkRows(text: string, row: RegExp): void {
  let rows = 0;
  for (const _ of text.matchAll(row)) if (++rows > MOST_ROWS) throw overLimit('The table', LIMITS.rosterRows, 'rows');
}

async function readWorkbook(bytes: Uint8Array): Promise<string[][][]> {
  const [{ unzipSync, zipSync }, { default: readExcel }] = await Promise.all([
    import('fflate'),
    import('read-excel-file/node'),
  ]);
  try {
    let unpacked = 0;
    const withinLimit = ({ originalSize }: { originalSize: number }): boolean => {
      unpacked += originalSize;
      if (unpacked > LIMITS.unpackedBytes)
        throw overLimit('The unpacked workbook', LIMITS.unpackedBytes / 2 ** 20, 'MiB');
      return false;
    };
    unzipSync(bytes, { filter: withinLimit });
    const files = unzipSync(bytes, { filter: ({ name }) => /\.(?:xml|rels)$/.test(name) });
    for (const [name, content] of Object.entries(files))
      if (name.includes('worksheets/')) checkRows(new TextDecoder().decode(content), FILLED_SHEET_ROW);
    // Unpacking stops at each file's declared size, so the reader gets what was measured and no more.
    const sheets = await readExcel(Buffer.from(zipSync(files, { level: 0 })), { parseNumber: (digits) => digits });
    return sheets.map(({ data }) => data.map((row) => row.map((cell) => `${cell ?? ''}`)));
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : badInput('That file is not a readable xlsx workbook. Save it again as xlsx or CSV.');
  }
}
