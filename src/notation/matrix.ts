import { type Matrix, type ProductClaim, shapesFit } from '../algorithms/arithmetic/matrix.js';
import { LIMITS } from '../limits.js';
import { badInput, overLimit, within } from '../refusal.js';
import { cleanMath } from './clean.js';
import { readIntegers, unwrapList } from './items.js';
import { readPlainIntegers } from './list.js';

const EXAMPLE = 'Write it like 1 2; 3 4 or [[1,2],[3,4]].';

/** Rows end at a closing bracket or, with no brackets, at a line break or a semicolon. */
export function readMatrix(text: string): Matrix {
  const source = unwrapList(cleanMath(text));
  const singleRow = /^[^=]{0,20}=? *[[{(]\s*[[{(]/.test(cleanMath(text.slice(0, 99))) && !source.includes(';');
  const separator =
    /^[[{(]/.test(source) && /[\]})]$/.test(source)
      ? /(?<=[\]})])[\s,;]*(?=[[{(])/
      : source.includes('\n')
        ? /\n/
        : /;/;
  const lines =
    singleRow && !/[[{(]/.test(source) ? [source] : source.split(separator).filter((line) => /[^\s,;]/.test(line));
  if (lines.length === 0) throw badInput(`The matrix is empty. ${EXAMPLE}`);
  if (lines.length > LIMITS.matrixSide) throw overLimit('The matrix', LIMITS.matrixSide, 'rows');
  const rows: bigint[][] = [];
  for (const line of lines) {
    const plain = readPlainIntegers(line);
    if ((plain?.length ?? 0) > LIMITS.matrixSide) throw overLimit('The matrix', LIMITS.matrixSide, 'columns');
    const row = plain ? Array.from(plain, BigInt) : within(`Row ${rows.length + 1}`, () => readIntegers(line));
    if (row.length > LIMITS.matrixSide) throw overLimit('The matrix', LIMITS.matrixSide, 'columns');
    if (rows.length > 0 && row.length !== rows[0].length) {
      throw badInput(`Row ${rows.length + 1} has ${row.length} entries, but row 1 has ${rows[0].length}. ${EXAMPLE}`);
    }
    rows.push(row);
  }
  return rows;
}

/** The texts of A, B and C from one file: blank lines separate them, and each may have a title line. */
export function splitMatrices(text: string): string[] {
  const blocks = text
    .split(/\n(?:[ \t,;]*\n)+/)
    .map((block) => block.replace(/^(?:[ \t]*(?:#.*|\p{L}[^\n[({\\]*(?<![=:] *[-\d][^\n]*))(?:\n|$))+/u, '').trim())
    .filter(Boolean);
  if (blocks.length !== 3)
    throw badInput(`The file needs three matrices, separated by blank lines; I found ${blocks.length}.`);
  return blocks;
}

export function readProductClaim(texts: readonly string[], modulus?: bigint): ProductClaim {
  const [a, b, c] = texts.map((text, i) => within('ABC'[i], () => readMatrix(text)));
  if (modulus !== undefined && modulus < 2n) throw badInput('The modulus must be at least 2.');
  if (shapesFit({ a, b, c })) return { a, b, c, modulus };
  throw badInput(
    `The shapes do not fit: A is ${shapeOf(a)}, B ${shapeOf(b)} and C ${shapeOf(c)}. They must be m×k, k×n and m×n.`,
  );
}

export function shapeOf(matrix: Matrix): string {
  return `${matrix.length}×${matrix[0].length}`;
}

export function writeMatrix(matrix: Matrix): string {
  return matrix.map((row) => row.join(' ')).join('; ');
}

/** A row or a column. */
export function readVector(text: string, length: number): bigint[] {
  const entries = readIntegers(unwrapList(cleanMath(text)).replace(/[[\]{}]/g, ' '));
  if (entries.length !== length) throw badInput(`It needs ${length} entries, not ${entries.length}.`);
  return entries;
}
