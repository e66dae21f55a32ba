import { badInput } from '../../refusal.js';
import { plainSpaces } from '../text/clean.js';
import { decodeText } from '../text/decode.js';
import { readDelimited } from './delimited.js';
import type { Sheet } from './size.js';

const MARKUP = /^\s*<(?:[?!]|[a-z][\w:]*[\s>])|<table[\s>]/i;
/** Text that would otherwise pass for rows. */
const OTHER_FORMATS: [RegExp, string][] = [
  [/^\s*(?:\{\s*["']|\[\s*[[{"'])/, 'JSON'],
  [/^- [\w-]+: .*\n +[\w-]+:|^ +- [\w-]+: .*\n +[\w-]+:/m, 'YAML'],
  [/^MIME-Version:/im, 'a web archive or an email'],
  [/^BEGIN:VCARD/im, 'a file of contacts (vCard)'],
  [/^ID;P/, 'a SYLK file'],
  [/^\\begin\{(?:tabular|longtable|document)/m, 'LaTeX'],
  [/^(?:CREATE TABLE|INSERT INTO) /m, 'SQL'],
];

/** The sheets of a workbook, the tables of a web page, or the one table of a text file, with trimmed cells. */
export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
  const sheets = isZip ? await (await import('./workbook.js')).readWorkbook(bytes) : await sheetsIn(decodeText(bytes));
  return sheets.map((rows) => rows.map((row) => row.map(plainCell)));
}

async function sheetsIn(text: string): Promise<Sheet[]> {
  const start = text.slice(0, 2000);
  if (MARKUP.test(start)) {
    const sheets = (await import('./markup.js')).readMarkup(text);
    if (sheets.some((rows) => rows.length > 0)) return sheets;
    throw notATable(`${/<html|<body/i.test(start) ? 'a web page' : 'XML'} with no table in it`);
  }
  const [, format] = OTHER_FORMATS.find(([mark]) => mark.test(start)) ?? [];
  if (format) throw notATable(format);
  return [readDelimited(text)];
}

function notATable(format: string): Error {
  return badInput(`That file is ${format}. Save the table as CSV, xlsx or ods.`);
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
