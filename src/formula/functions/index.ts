import { badInput } from '../../refusal.js';
import { COLLECTIONS } from './collections.js';
import type { FormulaFunction } from './definition.js';
import { DRAWS } from './draws.js';
import { ELEMENTARY } from './elementary.js';
import { GRAPHS } from './graphs.js';
import { NUMBER_THEORY } from './number-theory.js';

/** All that a formula can call. It is a map, so that no name can reach anything of JavaScript's. */
export const FUNCTIONS: ReadonlyMap<string, FormulaFunction> = new Map(
  [DRAWS, ELEMENTARY, NUMBER_THEORY, COLLECTIONS, GRAPHS].flatMap(Object.entries),
);

export function checkArguments(name: string, count: number): void {
  const { takes } = FUNCTIONS.get(name) as FormulaFunction;
  const least = takes.filter((parameter) => !/[?…]$/.test(parameter)).length;
  if (count >= least && (count <= takes.length || takes.includes('…'))) return;
  const given = count === 1 ? '1 value' : `${count} values`;
  throw badInput(`${name} was given ${given}. Write ${name}(${takes.join(', ').replaceAll('?', '')}).`);
}
