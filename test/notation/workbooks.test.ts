import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readSheets } from '../../src/notation/tables/read.js';

const zip = (files) => zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const cell = (place, text) => `<c r="${place}" t="inlineStr"><is><t>${text}</t></is></c>`;
const xlsx = (rows) =>
  zip({
    'xl/workbook.xml': '<workbook xmlns:r="r"><sheets><sheet name="a" sheetId="1" r:id="s"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="s" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet1.xml"/></Relationships>',
    'xl/worksheets/sheet1.xml': `<worksheet><dimension ref="A1:XFD1048576"/><sheetData>${rows}</sheetData></worksheet>`,
  });
const ods = (rows) => zip({ 'content.xml': `<table:table>${rows}</table:table>` });
const odsRow = (times, text) =>
  `<table:table-row table:number-rows-repeated="${times}"><table:table-cell table:number-columns-repeated="${times}">${text}</table:table-cell></table:table-row>`;

it('reads an xlsx with a cell in a far corner as the small table that it is', async () => {
  const top = `<row r="1">${cell('A1', 'id')}${cell('C1', 'name')}</row><row r="3">${cell('A3', '7')}<c r="B3" s="1"/></row>`;
  const [rows] = await readSheets(xlsx(`${top}<row r="1048576">${cell('XFD1048576', 'stray')}</row>`));
  expect(rows.map((row) => row.join())).toEqual(['id,,name,,', ',,,,', '7,,,,', ',,,,', ',,,,stray']);
});

it('passes over the repeats of empty ods cells, however many', async () => {
  expect(await readSheets(ods(odsRow('9'.repeat(400), '') + odsRow(1, 'id')))).toEqual([[['id']]]);
});

it.each([
  [odsRow(10 ** 9, 'x'), /columns/],
  [odsRow(16_000, 'x'.repeat(50_000)), /Written out as CSV/],
])('refuses an ods whose repeats stand for too much, case %#', async (rows, message) => {
  await expect(readSheets(ods(rows))).rejects.toThrow(message);
});
