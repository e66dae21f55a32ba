import { parse } from 'csv-parse/sync';
import { LIMITS } from '../limits.js';
import { badInput, overLimit, Refusal } from '../refusal.js';
import { plainSpaces } from './clean.js';
import { decodeText } from './decode.js';

/** Rows allowed beyond a roster's students, for titles, headers and blanks. */
const SPARE_ROWS = 1000;

export function isWorkbook(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
}

/** The sheets of an xlsx workbook, or the one sheet of a text table, as rows of trimmed text. */
export async function readSheets(bytes: Uint8Array): Promise<string[][][]> {
  const sheets = isWorkbook(bytes) ? await readWorkbook(bytes) : [readDelimited(decodeText(bytes))];
  return sheets.map((rows) =>
    rows.map((row) =>
      row.map((cell) =>
        plainSpaces(cell)
          .trim()
          .replace(/^="(.*)"$/s, '$1')
          .normalize('NFC'),
      ),
    ),
  );
}

function readDelimited(text: string): string[][] {
  const [declaration = '', declared] = /^"?sep=(.)"?\n/i.exec(text) ?? [];
  const lines = text
    .slice(0, 20_000)
    .replace(/"[^"]*"/g, '')
    .split('\n');
  const linesWith = (mark: string): number => lines.filter((line) => line.includes(mark)).length;
  const delimiter =
    declared ?? ['\t', ';', ','].reduce((best, mark) => (linesWith(mark) > linesWith(best) ? mark : best));
  if (text.split(/\n(?=[^\n,;\t])/, LIMITS.rosterRows + SPARE_ROWS).length === LIMITS.rosterRows + SPARE_ROWS) {
    throw overLimit('The table', LIMITS.rosterRows, 'rows');
  }
  try {
    const lenient = {
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      skip_records_with_empty_values: true,
    };
    return parse(text.slice(declaration.length), { delimiter, ...lenient });
  } catch (error) {
    throw badInput(
      `The table cannot be read near line ${(error as { lines?: number }).lines}: a quotation mark is not closed.`,
    );
  }
}

async function readWorkbook(bytes: Uint8Array): Promise<string[][][]> {
  const [{ unzipSync }, { default: readExcel }] = await Promise.all([import('fflate'), import('read-excel-file/node')]);
  try {
    let unpacked = 0;
    unzipSync(bytes, {
      filter({ originalSize }) {
        unpacked += originalSize;
        return false;
      },
    });
    if (unpacked > LIMITS.unpackedBytes)
      throw overLimit('The unpacked workbook', LIMITS.unpackedBytes / 2 ** 20, 'MiB');
    const sheets = await readExcel(Buffer.from(bytes), { parseNumber: (digits) => digits });
    return sheets.map(({ data }) => data.map((row) => row.map((cell) => `${cell ?? ''}`)));
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : badInput('That file is not a readable xlsx workbook. Save it again as xlsx or CSV.');
  }
}
