import { ascending, mod } from '../../algorithms/arithmetic/integers.js';
import { type Fault, fault } from '../../certificates/fault.js';
import { saysNone } from '../../notation/lists/items.js';
import { type Grade, graded } from '../kind.js';
import { readResidueList } from './worked-out.js';

export interface WantedSet {
  noun: string;
  size: number;
  has(value: bigint): boolean;
  /** Members that can be written down with no work. */
  free?: ReadonlySet<bigint>;
  /** Why a value is no member, where that is a known mistake. */
  mistake?(value: bigint): Fault | undefined;
}

/** Residues in any order and representation, or `none`. */
export function readResidues(text: string, m: bigint): bigint[] {
  const list = text.replace(/\bx *[=≡]/g, '');
  const listed = saysNone(text) ? [] : readResidueList(list, m);
  return [...new Set(listed.map((value) => mod(value, m)))].sort(ascending);
}

export function writeResidues(residues: readonly bigint[]): string {
  return residues.join(', ') || 'none';
}

/** Each wrong member cancels a right one, so listing everything earns nothing. */
export function gradeSet(listed: readonly bigint[], { noun, size, has, free = new Set(), mistake }: WantedSet): Grade {
  const wrong = listed.filter((value) => !has(value));
  const earned = listed.filter((value) => has(value) && !free.has(value)).length;
  const partial = size > free.size ? (earned - wrong.length) / (size - free.size) : 0;
  if (wrong.length === 0)
    return graded(listed.length < size ? fault('incomplete', `At least one ${noun} is missing.`) : undefined, partial);
  const named = wrong.map((value) => mistake?.(value)).find(Boolean);
  return graded(named ?? fault(`not a ${noun}`, `${wrong[0]} is not a ${noun}.`), partial);
}
