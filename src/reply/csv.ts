import type { ReplyFile } from './reply.js';

const ROWS_A_TURN = 100;

/** Cells that look like formulas stay text. It yields between rows, so a large file delays no other request. */
export async function csvFile(
  name: string,
  header: string[],
  rows: Iterable<string[]>,
  { bom = true, quoted = false } = {},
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
      }),
    );
  // Without the byte-order mark, Excel garbles accents.
  const chunks = [Buffer.from(bom ? '\uFEFF' : ''), write([header])];
  const batch: string[][] = [];
  for (const row of rows) {
    if (batch.push(row) < ROWS_A_TURN) continue;
    chunks.push(write(batch.splice(0)));
    await new Promise(setImmediate);
  }
  return { name, bytes: Buffer.concat([...chunks, write(batch)]) };
}
