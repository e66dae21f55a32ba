import type { Kind } from './kind.js';
import augmentingPath from './kinds/augmenting-path.js';
import carmichael from './kinds/carmichael.js';
import comparisonChance from './kinds/comparison-chance.js';
import freivalds from './kinds/freivalds.js';
import identity from './kinds/identity.js';
import jacobi from './kinds/jacobi.js';
import jacobiSteps from './kinds/jacobi-steps.js';
import liar from './kinds/liar.js';
import matching from './kinds/matching.js';
import millerRabin from './kinds/miller-rabin.js';
import minCut from './kinds/min-cut.js';
import perfectHash from './kinds/perfect-hash.js';
import pratt from './kinds/pratt.js';
import primality from './kinds/primality.js';
import quickselect from './kinds/quickselect.js';
import quicksort from './kinds/quicksort.js';
import residues from './kinds/residues.js';
import rounds from './kinds/rounds.js';
import select from './kinds/select.js';
import solovayStrassen from './kinds/solovay-strassen.js';
import squareRoots from './kinds/square-roots.js';
import witness from './kinds/witness.js';

const BUILT_IN = [
  jacobi,
  jacobiSteps,
  residues,
  squareRoots,
  witness,
  liar,
  millerRabin,
  solovayStrassen,
  primality,
  pratt,
  carmichael,
  matching,
  augmentingPath,
  minCut,
  select,
  quickselect,
  quicksort,
  comparisonChance,
  freivalds,
  identity,
  rounds,
  perfectHash,
];

export type BuiltInName = (typeof BUILT_IN)[number]['name'];

export const KINDS: readonly Kind[] = BUILT_IN;

export const KIND_NAMES = BUILT_IN.map((kind) => kind.name);

export function kindNamed(name: string): Kind {
  const found = KINDS.find((kind) => kind.name === name);
  if (!found) throw new Error(`There is no problem kind named ${name}.`);
  return found;
}
