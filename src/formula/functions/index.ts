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
