import { bitLength } from '../../src/algorithms/arithmetic/integers.js';
import { PRIMALITY_TESTS, testPrimality } from '../../src/algorithms/primality/test.js';
import { checkFactor, checkWitness } from '../../src/certificates/compositeness.js';
import { insist } from '../../src/certificates/fault.js';
import { query, SEED } from '../../src/chat/command.js';
import { choice, count, integer, optional, typed } from '../../src/chat/options.js';
import { LIMITS } from '../../src/limits.js';
import { readIntegers } from '../../src/notation/lists/items.js';
import { factoringSubjects } from '../../src/problems/subjects.js';
import { badInput, overLimit } from '../../src/refusal.js';
import { text } from '../../src/reply/blocks.js';
import { explainPrimality } from '../../src/reply/explain/primality.js';
import { brief } from '../../src/reply/phrases.js';

export default query({
  name: 'prime',
  description: 'Test whether a number is prime, with the evidence and the steps',
  example: 'prime 561 test:miller-rabin bases:2',
  options: {
    n: integer('An integer or an expression, such as 2^521-1'),
    test: optional(choice('A test to run as taught, with no trial division', PRIMALITY_TESTS)),
    bases: optional(typed('The bases to try, such as 2,3', readIntegers)),
    rounds: optional(count('How many random bases to try; 40 by default', LIMITS.rounds)),
    seed: SEED,
  },
  run({ n, test, bases, rounds }, { random, about, progress }) {
    about(() => factoringSubjects(n));
    if (bases && bases.length > LIMITS.rounds) throw overLimit('The number of bases', LIMITS.rounds);
    if (bases && (test === 'miller' || test === 'consecutive'))
      throw badInput(`The test ${test} chooses its own bases. Leave out bases, or use miller-rabin.`);

    if (test === 'miller' && bitLength(n) > LIMITS.millerBits)
      throw overLimit('For Miller’s test, that number', LIMITS.millerBits, 'bits');
    const useless = n > 4n && n % 2n === 1n ? bases?.find((base) => base % n === 0n) : undefined;
    if (useless !== undefined)
      throw badInput(`The base ${brief(useless)} is 0 mod n, so it proves nothing. Choose one from 2 to n-2.`);

    const result = testPrimality(n, random, {
      test,
      bases,
      rounds,
      onRound: (done) => progress(`${done} rounds passed`),
    });
    const { verdict, witness, factor, roundTest } = result;
    if (verdict === 'composite')
      insist(witness === undefined ? checkFactor(n, factor ?? n) : checkWitness(n, witness, roundTest));
    if (witness !== undefined && factor !== undefined) insist(checkFactor(n, factor));
    const couldBeFooled =
      (test ?? bases) &&
      verdict.startsWith('probably') &&
      !(result.route === 'random' && roundTest === 'miller-rabin' && result.roundCount >= 8);
    const truth = couldBeFooled ? testPrimality(n, random, { rounds: 8 }) : undefined;
    return {
      blocks: [
        ...explainPrimality(result, truth),
        ...(bases && rounds ? [text('Each given base is one round, so rounds was not used.')] : []),
      ],
      data: { n: `${n}`, verdict, witness: witness?.toString(), factor: factor?.toString() },
    };
  },
});
