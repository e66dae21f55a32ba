// Tables written in tags: a web page, OpenDocument, and Excel's XML of 2003.
import { Parser } from 'htmlparser2';
import { checkDepth } from '../text/brackets.js';
import { checkColumnCount, checkRowCount, checkWrittenLength, type Sheet } from './size.js';

type Attributes = Record<string, string | undefined>;

const SHEETS = new Set(['table', 'table:table', 'ss:table']);
const ROWS = new Set(['tr', 'table:table-row', 'row', 'ss:row']);
const CELLS = new Set(['td', 'th', 'table:table-cell', 'table:covered-table-cell', 'cell', 'ss:cell']);
const SPACES = new Set(['br', 'p', 'div', 'text:p', 'text:s', 'text:tab', 'text:line-break']);
const NOT_SHOWN = new Set(['script', 'style', 'office:annotation', 'comment', 'ss:comment']);

/** A table inside another's cell is a sheet of its own. */
export function readMarkup(markup: string): Sheet[] {
  const tables: Table[] = [];
  const open: Table[] = [];
  const size = { rows: 0, length: 0 };
  let [depth, hidden] = [0, 0];
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        checkDepth(++depth);
        if (SHEETS.has(tag)) {
          tables.push(new Table(size));
          open.push(tables[tables.length - 1]);
        } else if (ROWS.has(tag)) open.at(-1)?.startRow();
        else if (CELLS.has(tag)) open.at(-1)?.startCell(attributes);
        else if (SPACES.has(tag)) open.at(-1)?.write(' ');
        else if (NOT_SHOWN.has(tag)) hidden++;
      },
      ontext(text) {
        if (hidden === 0) open.at(-1)?.write(text);
      },
      onclosetag(tag) {
        depth--;
        if (SHEETS.has(tag)) open.pop()?.endRow();
        else if (CELLS.has(tag)) open.at(-1)?.endCell();
        else if (NOT_SHOWN.has(tag)) hidden--;
      },
    },
    { recognizeSelfClosing: true, recognizeCDATA: true },
  );
  parser.end(markup);
  return tables.map(({ rows }) => rows);
}

/** Lays cells out in their columns, where one may be repeated, or span several columns or rows. */
class Table {
  readonly rows: Sheet = [];
  private row: string[] = [];
  private rowNumber = 0;
  private column = 0;
  private cell?: { text: string; attributes: Attributes };
  /** By column, the cells that reach down from a row above. */
  private readonly tall = new Map<number, { text: string; lastRow: number }>();

  constructor(private readonly size: { rows: number; length: number }) {}

  startRow(): void {
    this.endRow();
    this.rowNumber++;
    this.passTallCells();
  }

  endRow(): void {
    this.endCell();
    if (this.row.length > 0) checkRowCount(++this.size.rows);
    if (this.row.length > 0) this.rows.push(this.row);
    [this.row, this.column] = [[], 0];
  }

  startCell(attributes: Attributes): void {
    this.endCell();
    this.column = Math.max(this.column, countIn(attributes['ss:index']) - 1);
    this.cell = { text: '', attributes };
  }

  write(text: string): void {
    if (this.cell) this.cell.text += text;
  }

  endCell(): void {
    if (!this.cell) return;
    const { attributes } = this.cell;
    const text = this.cell.text.trim() || (attributes['office:value'] ?? '');
    const height = countIn(attributes.rowspan);
    if (height > 1) this.tall.set(this.column, { text, lastRow: this.rowNumber + height - 1 });
    this.put(text, countIn(attributes['table:number-columns-repeated']));
    this.column +=
      countIn(attributes.colspan) -
      1 +
      (Number(attributes['ss:mergeacross']) > 0 ? countIn(attributes['ss:mergeacross']) : 0);
    this.cell = undefined;
    this.passTallCells();
  }

  private passTallCells(): void {
    for (let above = this.tall.get(this.column); above && above.lastRow >= this.rowNumber; ) {
      this.put(above.text, 1);
      above = this.tall.get(this.column);
    }
  }

  /** Empty cells take no room until a filled one follows, since OpenDocument ends a row with thousands. */
  private put(text: string, times: number): void {
    const start = this.column;
    this.column += times;
    if (!text) return;
    checkColumnCount(this.column);
    this.size.length += this.column - this.row.length + times * text.length;
    checkWrittenLength(this.size.length);
    while (this.row.length < this.column) this.row.push(this.row.length < start ? '' : text);
  }
}

function countIn(attribute: string | undefined): number {
  return Math.min(Math.max(1, Number.parseInt(attribute ?? '', 10) || 1), 2 ** 31);
}
