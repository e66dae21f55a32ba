import type { ReplyFile } from './reply.js';

const CELLS_A_TURN = 10_000;

interface Dialect {
  /** Without the byte-order mark, Excel garbles accents. */
  bom?: boolean;
  quoted?: boolean;
  /** Whether a cell is written as it is, though it starts like a formula. */
  isVerbatim?(text: string, column: number): boolean;
}

/** Cells that look like formulas stay text. It yields between rows, so a large file delays no other request. */
export async function csvFile(
  name: string,
  header: string[],
  rows: Iterable<string[]>,
  { bom = true, quoted = false, isVerbatim }: Dialect = {},
): Promise<ReplyFile> {
  const { stringify } = await import('csv-stringify/sync');
  const write = (batch: string[][]): Buffer =>
    Buffer.from(
      stringify(batch, {
        escape_formulas: true,
        quoted,
        quoted_empty: quoted || undefined,
        record_delimiter: '\r\n',
        quoted_match: /[\r\n]/,
        cast: isVerbatim && {
          string: (value, { index }) => (isVerbatim(value, index) ? { value, escape_formulas: false } : value),
        },
      }),
    );
  const chunks = [Buffer.from(bom ? '\uFEFF' : ''), write([header])];
  const batch: string[][] = [];
  for (const row of rows) {
    if (batch.push(row) * header.length < CELLS_A_TURN) continue;
    chunks.push(write(batch.splice(0)));
    await new Promise(setImmediate);
  }
  return { name, bytes: Buffer.concat([...chunks, write(batch)]) };
}
