import { bitLength } from '../../src/algorithms/arithmetic/integers.js';
import { aks } from '../../src/algorithms/primality/aks.js';
import { carmichaelFactors } from '../../src/algorithms/primality/carmichael.js';
import {
  PRIMALITY_TESTS,
  type Primality,
  type PrimalityOptions,
  testPrimality,
} from '../../src/algorithms/primality/test.js';
import { secretRandom } from '../../src/algorithms/random.js';
import { checkAksWitness } from '../../src/certificates/aks.js';
import { checkFactor, checkWitness } from '../../src/certificates/compositeness.js';
import { checkFactorization, checkKorselt } from '../../src/certificates/factorization.js';
import { insist } from '../../src/certificates/fault.js';
import { query, SEED, type Tools } from '../../src/chat/command.js';
import { choice, count, integer, optional, typed } from '../../src/chat/options.js';
import { LIMITS } from '../../src/limits.js';
import { readIntegers } from '../../src/notation/lists/items.js';
import { factoringSubjects, modularSubject } from '../../src/problems/subjects.js';
import { badInput, overLimit, Refusal } from '../../src/refusal.js';
import { text } from '../../src/reply/blocks.js';
import { explainAks } from '../../src/reply/explain/aks.js';
import { explainCarmichael, explainPrimality } from '../../src/reply/explain/primality.js';
import { brief } from '../../src/reply/phrases.js';
import type { Block, Reply } from '../../src/reply/reply.js';

/** After this many random Miller–Rabin rounds, a second opinion adds nothing. */
const CONVINCING_ROUNDS = 8;

export default query({
  name: 'prime',
  description: 'Test whether a number is prime, with the evidence and the steps',
  example: 'prime 561 test:miller-rabin bases:2',
  options: {
    n: integer('An integer or an expression, such as 2^521-1'),
    test: optional(choice('A test to run as taught, with no trial division', [...PRIMALITY_TESTS, 'aks'] as const)),
    bases: optional(typed('The bases to try, such as 2,3', readIntegers)),
    rounds: optional(count('How many random bases to try; 40 by default', LIMITS.rounds)),
    seed: SEED,
  },
  run({ n, test, bases, rounds }, tools) {
    const symbols = (bases ?? []).slice(0, LIMITS.rounds).map((base) => modularSubject(base, n));
    tools.about(() => [...factoringSubjects(n), ...symbols]);
    if (bases && bases.length > LIMITS.rounds) throw overLimit('The number of bases', LIMITS.rounds);
    if (bases && (test === 'miller' || test === 'consecutive' || test === 'aks'))
      throw badInput(`The test ${test} chooses its own bases. Leave out bases, or use miller-rabin.`);
    if (test !== 'aks') return byRounds(n, { test, bases, rounds }, tools);
    if (rounds) throw badInput('The test aks has no rounds. Leave out rounds, or use miller-rabin.');
    return byAks(n, tools);
  },
});

function byRounds(n: bigint, options: PrimalityOptions, tools: Tools): Reply {
  const { test, bases, rounds } = options;
  if (test === 'miller' && bitLength(n) > LIMITS.millerBits)
    throw overLimit('For Miller’s test, that number', LIMITS.millerBits, 'bits');
  const useless = n > 4n && n % 2n === 1n ? bases?.find((base) => base % n === 0n) : undefined;
  if (useless !== undefined)
    throw badInput(`The base ${brief(useless)} is 0 mod n, so it proves nothing. Choose one from 2 to n-2.`);

  const result = testPrimality(n, tools.random, {
    ...options,
    onRound: (done) => tools.progress(`${done} rounds passed`),
  });
  const { verdict, witness, factor, roundTest } = result;
  if (verdict === 'composite')
    insist(witness === undefined ? checkFactor(n, factor ?? n) : checkWitness(n, witness, roundTest));
  if (witness !== undefined && factor !== undefined) insist(checkFactor(n, factor));
  const needsSecondOpinion = (test ?? bases) && couldBeFooled(result);
  const truth = needsSecondOpinion ? testPrimality(n, tools.random, { rounds: CONVINCING_ROUNDS }) : undefined;
  const isComposite = (truth ?? result).verdict === 'composite';
  const fermatWasLiedTo = roundTest === 'fermat' && isComposite && result.rounds.some(({ passed }) => passed);
  return {
    blocks: [
      ...explainPrimality(result, truth),
      ...(fermatWasLiedTo ? ifCarmichael(n, tools) : []),
      ...(bases && rounds ? [text('Each given base is one round, so rounds was not used.')] : []),
    ],
    data: { n: `${n}`, verdict, witness: witness?.toString(), factor: factor?.toString() },
  };
}

function couldBeFooled({ verdict, route, roundTest, roundCount }: Primality): boolean {
  const isConvincing = route === 'random' && roundTest === 'miller-rabin' && roundCount >= CONVINCING_ROUNDS;
  return verdict.startsWith('probably') && !isConvincing;
}

function ifCarmichael(n: bigint, { about }: Tools): Block[] {
  // The primes do not depend on the choices made, so the reply needs no seed for them.
  const primes = carmichaelFactors(n, secretRandom());
  if (!primes) return [];
  about(() => factoringSubjects(n, primes));
  insist(checkKorselt(n, primes));
  return explainCarmichael(n, primes);
}

function byAks(n: bigint, { progress }: Tools): Reply {
  if (n > 0n && bitLength(n) > LIMITS.aksBits) {
    const { message } = overLimit('For AKS, that number', LIMITS.aksBits, 'bits');
    throw new Refusal('limit', `${message} AKS takes polynomial time, but far too much of it. Leave out test.`);
  }
  const result = aks(n, (done, bound) => progress(`${done} of ${bound} congruences hold`));
  const root = result.step === 'perfect power' ? result.power.root : undefined;
  const factor = result.step === 'common factor' ? BigInt(result.factor) : root;
  if (factor) insist(checkFactor(n, factor));
  if ('witness' in result) insist(checkAksWitness(Number(n), result.r, result.witness));
  if (result.verdict === 'prime') insist(checkFactorization(n, [n]));
  return {
    blocks: explainAks(n, result),
    data: {
      n: `${n}`,
      verdict: result.verdict,
      witness: 'witness' in result ? `${result.witness}` : undefined,
      factor: factor?.toString(),
      r: 'r' in result ? result.r : undefined,
      checks: 'checks' in result ? result.checks : 0,
    },
  };
}
