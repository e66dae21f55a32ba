import { withNumbersGuarded } from './common/guarded-numbers.js';
import crt from './crt.js';
import experiment from './experiment.js';
import factor from './factor.js';
import freivalds from './freivalds.js';
import gcd from './gcd.js';
import hash from './hash.js';
import identity from './identity.js';
import jacobi from './jacobi.js';
import liars from './liars.js';
import matching from './matching.js';
import mincut from './mincut.js';
import order from './order.js';
import power from './power.js';
import prime from './prime.js';
import prove from './prove.js';
import pseudoprimes from './pseudoprimes.js';
import quicksort from './quicksort.js';
import residues from './residues.js';
import select from './select.js';
import verify from './verify.js';

export default [
  prime,
  jacobi,
  residues,
  factor,
  power,
  gcd,
  crt,
  order,
  prove,
  verify,
  liars,
  pseudoprimes,
  matching,
  mincut,
  hash,
  select,
  quicksort,
  freivalds,
  identity,
  experiment,
].map(withNumbersGuarded);
