import type { Command } from '../src/chat/command.js';
import assignment from './assignment/index.js';
import course from './course/index.js';
import enroll from './enroll.js';
import experiment from './experiment.js';
import factor from './factor.js';
import freivalds from './freivalds.js';
import grades from './grades.js';
import help from './help.js';
import hw from './hw/index.js';
import identity from './identity.js';
import jacobi from './jacobi.js';
import liars from './liars.js';
import matching from './matching.js';
import practice from './practice.js';
import prime from './prime.js';
import prove from './prove.js';
import pseudoprimes from './pseudoprimes.js';
import quicksort from './quicksort.js';
import residues from './residues.js';
import select from './select.js';
import verify from './verify.js';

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
