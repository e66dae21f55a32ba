import { mod } from './integers.js';

export type Vector = readonly bigint[];
export type Matrix = readonly Vector[];

/** The claim AB = C, over the integers or modulo `modulus`. */
export interface ProductClaim {
  a: Matrix;
  b: Matrix;
  c: Matrix;
  modulus?: bigint;
}

export function timesVector(matrix: Matrix, vector: Vector, modulus?: bigint): bigint[] {
  return matrix.map((row) => {
    let sum = 0n;
    for (let j = 0; j < row.length; j++) if (vector[j] !== 0n) sum += row[j] * vector[j];
    return modulus === undefined ? sum : mod(sum, modulus);
  });
}

export function sameVector(u: Vector, v: Vector): boolean {
  return u.length === v.length && u.every((entry, i) => entry === v[i]);
}

export function shapesFit({ a, b, c }: ProductClaim): boolean {
  return a[0].length === b.length && c.length === a.length && c[0].length === b[0].length;
}
