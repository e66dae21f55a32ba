import { ascending, mod } from '../../algorithms/arithmetic/integers.js';
import { fault } from '../../certificates/fault.js';
import { readIntegers, saysNone } from '../../notation/lists/items.js';
import { type Grade, graded } from '../kind.js';

/** Residues in any order and representation, or `none`. */
export function readResidues(text: string, m: bigint): bigint[] {
  const listed = saysNone(text) ? [] : readIntegers(text.replace(/\(?mod \d+\)?\s*$/, '').replace(/\bx *[=≡]/g, ''));
  return [...new Set(listed.map((value) => mod(value, m)))].sort(ascending);
}

export function writeResidues(residues: readonly bigint[]): string {
  return residues.join(', ') || 'none';
}

/** Each wrong member cancels a right one, so listing everything earns nothing. */
export function gradeSet(
  listed: readonly bigint[],
  belongs: (value: bigint) => boolean,
  size: number,
  noun: string,
): Grade {
  const wrong = listed.filter((value) => !belongs(value));
  const right = listed.length - wrong.length;
  const partial = size === 0 ? 0 : (right - wrong.length) / size;
  if (wrong.length > 0) return graded(fault(`not a ${noun}`, `${wrong[0]} is not a ${noun}.`), partial);
  return graded(right < size ? fault('incomplete', `At least one ${noun} is missing.`) : undefined, partial);
}
