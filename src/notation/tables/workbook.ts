// Workbooks that are zip archives: xlsx and ods.
import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from 'fflate';
import { badInput, Refusal } from '../../refusal.js';
import { listZip } from '../zip.js';
import { withoutWideGaps } from './sheet-gaps.js';
import { checkRowsIn, checkWrittenLength, type Sheet } from './size.js';

const FILLED_ROW = /<\/c>(?:<c [^<>]*\/>){0,99}<\/row>/g;
/** Other archives, each by a file that it holds. */
const OTHER_ARCHIVES: [RegExp, string][] = [
  [/^word\//, 'a Word document'],
  [/^ppt\//, 'a PowerPoint file'],
  [/\.iwa$/, 'a Numbers or Pages file'],
  [/^xl\/workbook\.bin$/, 'a binary workbook (xlsb)'],
];

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const names = listZip(bytes, 'The unpacked workbook').map(({ name }) => name);
    const files = unzipSync(bytes, { filter: ({ name }) => /\.(?:xml|rels)$/.test(name) });
    if (files['content.xml']) return (await import('./markup.js')).readMarkup(strFromU8(files['content.xml']));
    if (names.some((name) => /^xl\/workbook\w*\.xml$/.test(name))) return await readXlsx(files);
    const [, format = 'a zip archive'] = OTHER_ARCHIVES.find(([mark]) => names.some((name) => mark.test(name))) ?? [];
    throw badInput(`That file is ${format}. Save the table itself as CSV, xlsx or ods.`);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw badInput('That file is not a readable xlsx or ods workbook. Save it again, or as CSV.');
  }
}

async function readXlsx(files: Unzipped): Promise<Sheet[]> {
  let cells = 0;
  for (const name of Object.keys(files).filter((file) => /worksheets\/[^/]+\.xml$/.test(file))) {
    const xml = strFromU8(files[name]);
    checkRowsIn(xml, FILLED_ROW);
    const sheet = withoutWideGaps(xml);
    cells += sheet.cells;
    checkWrittenLength(cells);
    files[name] = strToU8(sheet.xml);
  }
  const { default: readExcel } = await import('read-excel-file/node');
  // Unpacking stops at each file's declared size, so the reader gets what was measured and no more.
  const sheets = await readExcel(Buffer.from(zipSync(files, { level: 0 })), { parseNumber: (digits) => digits });
  return sheets.map(({ data }) => data.map((row) => row.map((cell) => `${cell ?? ''}`)));
}
