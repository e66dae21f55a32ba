import type { Command } from '../src/chat/command.js';
import assignment from './assignment/index.js';
import course from './course/index.js';
import enroll from './enroll.js';
import grades from './grades.js';
import help from './help.js';
import hw from './hw/index.js';
import practice from './practice.js';
import experiment from './queries/experiment.js';
import factor from './queries/factor.js';
import freivalds from './queries/freivalds.js';
import identity from './queries/identity.js';
import jacobi from './queries/jacobi.js';
import liars from './queries/liars.js';
import matching from './queries/matching.js';
import prime from './queries/prime.js';
import prove from './queries/prove.js';
import pseudoprimes from './queries/pseudoprimes.js';
import quicksort from './queries/quicksort.js';
import residues from './queries/residues.js';
import select from './queries/select.js';
import verify from './queries/verify.js';

export const COMMANDS: readonly Command[] = [
  prime,
  jacobi,
  residues,
  factor,
  prove,
  verify,
  liars,
  pseudoprimes,
  matching,
  select,
  quicksort,
  freivalds,
  identity,
  experiment,
  help,
  ...hw,
  practice,
  enroll,
  ...assignment,
  grades,
  ...course,
];
