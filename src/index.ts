// The library: the course's algorithms and their checkers. It loads no chat or database package.

export type { Bezout } from './algorithms/arithmetic/bezout.js';
export { degreeBound, type Equation, evaluate, type Gate } from './algorithms/arithmetic/circuit.js';
export type { Congruence, CrtResult } from './algorithms/arithmetic/congruence.js';
export type { EcppStep } from './algorithms/arithmetic/ecpp-step.js';
export {
  type ChainedTable,
  type HashFunction,
  hashKey,
  type PerfectTable,
} from './algorithms/arithmetic/hash-function.js';
export { gcd, inverse, mod, type PrimePower } from './algorithms/arithmetic/integers.js';
export { type JacobiValue, jacobi } from './algorithms/arithmetic/jacobi.js';
export type { Matrix, ProductClaim, Vector } from './algorithms/arithmetic/matrix.js';
export { powMod } from './algorithms/arithmetic/power.js';
export type { Cut } from './algorithms/cuts/cut.js';
export { karger, kargerChance } from './algorithms/cuts/karger.js';
export { kargerStein, kargerSteinChance } from './algorithms/cuts/karger-stein.js';
export { minimumCut } from './algorithms/cuts/nagamochi-ibaraki.js';
export { type EcppOptions, proveByCurves } from './algorithms/ecpp/prove.js';
export {
  type Factorization,
  type FactorMethod,
  type FactorOptions,
  factorize,
  withMultiplicity,
} from './algorithms/factoring/factorize.js';
export { chainedHashing, collidingPairs } from './algorithms/hashing/chaining.js';
export { perfectHashing } from './algorithms/hashing/perfect.js';
export { type FreivaldsRound, freivalds } from './algorithms/identities/freivalds.js';
export { type IdentityResult, testIdentity } from './algorithms/identities/schwartz-zippel.js';
export { type MaximumMatching, maximumMatching } from './algorithms/matching/blossom.js';
export { type Edge, type Graph, makeGraph } from './algorithms/matching/graph.js';
export { type TutteResult, tutteMatching } from './algorithms/matching/tutte.js';
export { solveCongruences } from './algorithms/modular/congruences.js';
export { elementOrder, totientFactors } from './algorithms/modular/element-order.js';
export { extendedGcd } from './algorithms/modular/euclid.js';
export { type Aks, aks } from './algorithms/primality/aks.js';
export { carmichaelFactors } from './algorithms/primality/carmichael.js';
export { countLiars, type LiarCounts } from './algorithms/primality/liars.js';
export { perfectPower } from './algorithms/primality/perfect-power.js';
export { type Proof, provePrime } from './algorithms/primality/pratt.js';
export { type PseudoprimeKind, pseudoprimes } from './algorithms/primality/pseudoprimes.js';
export type { Round } from './algorithms/primality/rounds.js';
export {
  isPrime,
  type Primality,
  type PrimalityOptions,
  type PrimalityTest,
  randomPrime,
  testPrimality,
} from './algorithms/primality/test.js';
export { Random, secretRandom, seededRandom } from './algorithms/random.js';
export { type JacobiStep, jacobiSteps } from './algorithms/residues/jacobi-steps.js';
export { quadraticResidues } from './algorithms/residues/quadratic-residues.js';
export { combineRoots, countRoots, type LocalRoots, localSquareRoots } from './algorithms/residues/square-roots.js';
export { floydRivest } from './algorithms/selection/floyd-rivest.js';
export type { Item, PartitionRule, PivotRule } from './algorithms/selection/partition.js';
export { quickselect, type Selection } from './algorithms/selection/quickselect.js';
export { quicksort, type Sorting } from './algorithms/selection/quicksort.js';
export { checkAksWitness } from './certificates/aks.js';
export { checkAugmentingPath } from './certificates/augmenting-path.js';
export { checkFactor, checkLiar, checkWitness, type WitnessTest } from './certificates/compositeness.js';
export { checkCut, checkMinimumCut } from './certificates/cut.js';
export { checkFactorization, checkKorselt } from './certificates/factorization.js';
export type { Fault } from './certificates/fault.js';
export { checkChainedTable, checkPerfectTable } from './certificates/hashing.js';
export { checkCounterexample, checkFreivaldsVector } from './certificates/inequality.js';
export { checkMatching, checkMaximumMatching } from './certificates/matching.js';
export { checkBezout, checkCongruences, checkElementOrder, checkPower } from './certificates/modular.js';
export { checkSelection, checkSorted } from './certificates/order.js';
export { checkPratt, type PrattEntry } from './certificates/pratt.js';
export { checkEcpp, checkPrimality, type PrimalityCertificate, type PrimalityStep } from './certificates/primality.js';
export { checkSquareRoots } from './certificates/square-roots.js';
