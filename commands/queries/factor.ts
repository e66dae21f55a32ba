import { DECIDED_BELOW } from '../../src/algorithms/arithmetic/sieve.js';
import { withMultiplicity } from '../../src/algorithms/factoring/factorize.js';
import { checkFactorization } from '../../src/certificates/factorization.js';
import { insist } from '../../src/certificates/fault.js';
import { query, SEED } from '../../src/chat/command.js';
import { integer } from '../../src/chat/options.js';
import { writeFactors } from '../../src/notation/numbers/factors.js';
import { badInput } from '../../src/refusal.js';
import { code, headline, text } from '../../src/reply/blocks.js';
import { brief } from '../../src/reply/phrases.js';
import { factorInTime } from './common/search-limits.js';

export default query({
  name: 'factor',
  description: 'Factor a number into primes',
  example: 'factor 2^64+1',
  options: { n: integer('A positive integer or an expression'), seed: SEED },
  run({ n }, tools) {
    if (n < 1n) throw badInput('Only a positive integer has a prime factorization.');

    const { factors, steps } = factorInTime(n, tools);
    const primes = withMultiplicity(factors);
    insist(checkFactorization(n, primes));
    const certainty = primes.some((p) => p >= DECIDED_BELOW)
      ? 'The product is checked. Factors of 25 digits or more are probably prime: a composite would pass with probability at most 4^-40.'
      : 'Certain: the product is checked, and each factor is proved prime.';
    const working =
      steps.length > 0
        ? [code(...steps.slice(0, 30).map((step) => `${step.method}: ${brief(step.factor)} divides ${brief(step.n)}`))]
        : [];
    return {
      blocks: [
        headline(`${brief(n)} = ${writeFactors(factors, ' × ') || '1, with no prime factors'}`),
        text(certainty),
        ...working,
      ],
      data: { n: `${n}`, factors: primes.map(String) },
    };
  },
});
