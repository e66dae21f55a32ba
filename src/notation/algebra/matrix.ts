import { bitLength } from '../../algorithms/arithmetic/integers.js';
import { type Matrix, type ProductClaim, shapesFit } from '../../algorithms/arithmetic/matrix.js';
import { LIMITS } from '../../limits.js';
import { badInput, overLimit, within } from '../../refusal.js';
import { readIntegers, TRANSPOSE, unwrapList } from '../lists/items.js';
import { splitHeading } from '../lists/list-layout.js';
import { readPlainIntegers } from '../lists/plain-integers.js';
import { sizeMeter } from '../numbers/number.js';
import { withoutOuterBrackets } from '../text/brackets.js';
import { cleanMath } from '../text/clean.js';

const EXAMPLE = 'Write it like 1 2; 3 4 or [[1,2],[3,4]].';
/** The pieces of the tall brackets that SymPy and slides draw. */
const TALL_BRACKETS = /[\u239B-\u23AD│┌┐└┘]/g;
const BETWEEN_BRACKETS = /(?<=[\]})])[\s,;]*(?=[[{(])/;
const DOUBLY_BRACKETED = /^[^\d[{]{0,30}[[{]\s{0,9}[[{][^;]*$/;
const ENTRIES_IN_A_CELL = /\d(?: +| ?& ?|, )-?\d/;
const BLANK_LINE = /\n[ \t,;]*(?=\n)/;
const NAMED_MATRIX = /^(?=[ \t]{0,9}(?:matrix )?[ABC] ?(?:[:=]|[,;\t]*$))/im;

export function readMatrix(text: string): Matrix {
  const source = cleanMath(text.replace(TALL_BRACKETS, ' '));
  const lines = splitRows(source);
  if (lines.length === 0) throw badInput(`The matrix is empty. ${EXAMPLE}`);
  if (lines.length > LIMITS.matrixSide) throw overLimit('The matrix', LIMITS.matrixSide, 'rows');
  const rows: bigint[][] = [];
  const count = sizeMeter();
  for (const line of lines) {
    const row = readRow(line, rows.length + 1, count);
    if (rows.length > 0 && row.length !== rows[0].length)
      throw badInput(`Row ${rows.length + 1} has ${row.length} entries, but row 1 has ${rows[0].length}. ${EXAMPLE}`);
    rows.push(row);
  }
  return TRANSPOSE.test(source) ? rows[0].map((_, j) => rows.map((row) => row[j])) : rows;
}

function splitRows(source: string): string[] {
  const inner = unwrapList(source);
  const bracketed = /^[[{(]/.test(inner) && /[\]})],?$/.test(inner) && BETWEEN_BRACKETS.test(inner);
  // NumPy wraps the one long row of [[…]] over several lines.
  if (!bracketed && DOUBLY_BRACKETED.test(source)) return [inner];
  const pieces = inner.split(bracketed ? BETWEEN_BRACKETS : rowEnd(inner), 100 * LIMITS.matrixSide);
  if (pieces.length === 100 * LIMITS.matrixSide) throw overLimit('The matrix', LIMITS.matrixSide, 'rows');
  return pieces.filter((line) => /[^\s,;]/.test(line));
}

/** A semicolon ends a row, except in a spreadsheet's file, where it is all that separates the entries. */
function rowEnd(text: string): RegExp {
  const spaced = ENTRIES_IN_A_CELL.test(text);
  if (text.includes('\n')) return spaced ? /[\n;]/ : /\n/;
  if (text.includes(';')) return /;/;
  if (/\d [|/] -?\d/.test(text)) return / [|/] /;
  return /\d -?[1-9]|\d 0\b/.test(text) && text.includes(', ') ? /, / : /;/;
}

function readRow(line: string, number: number, count: (bits: number) => void): bigint[] {
  const plain = readPlainIntegers(withoutOuterBrackets(line.trim()));
  const entries = plain ?? within(`Row ${number}`, () => readIntegers(line));
  if (entries.length > LIMITS.matrixSide) throw overLimit('The matrix', LIMITS.matrixSide, 'columns');
  if (Array.isArray(entries)) {
    for (const entry of entries) count(bitLength(entry));
    return entries;
  }
  const row: bigint[] = new Array(entries.length);
  for (let i = 0; i < row.length; i++) row[i] = BigInt(entries[i]);
  return row;
}

/** The texts of A, B and C from one file: blank lines or their names separate them, and each may have a title. */
export function splitMatrices(text: string): string[] {
  const source = text.replace(/```[a-z]*/g, '');
  const blocksAt = (separator: RegExp): string[] =>
    source
      .split(separator, 100 * LIMITS.matrixSide)
      .filter((block) => /\p{Nd}/u.test(block))
      .slice(0, 100)
      .map((block) => splitHeading(`${block}\n`).body)
      .filter((block) => /\p{Nd}/u.test(block));
  const blocks = blocksAt(BLANK_LINE);
  const named = blocks.length === 3 ? blocks : blocksAt(NAMED_MATRIX);
  if (named.length !== 3)
    throw badInput(`The file needs three matrices, separated by blank lines; I found ${blocks.length}.`);
  // Names put the matrices in order, as when C comes first.
  const [a, b, c] = ['A', 'B', 'C'].map((name) => named.find((block) => RegExp(`^${name} ?[:=]`, 'i').test(block)));
  return a && b && c ? [a, b, c] : named;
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
export function readVector(text: string, length: number, readEntry?: (text: string) => bigint): bigint[] {
  const source = unwrapList(cleanMath(text.replace(TALL_BRACKETS, ' ')));
  const bits = source.length === length && /^[01]+$/.test(source);
  const entries = bits ? [...source].map(BigInt) : readIntegers(source.replace(/[[\]{}]/g, ' '), readEntry);
  if (entries.length !== length) throw badInput(`It needs ${length} entries, not ${entries.length}.`);
  return entries;
}
