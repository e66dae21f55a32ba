import { distinct } from '../../algorithms/arithmetic/big-keys.js';
import { ascending, log2, product } from '../../algorithms/arithmetic/integers.js';
import { factorize, withMultiplicity } from '../../algorithms/factoring/factorize.js';
import { isPrime } from '../../algorithms/primality/test.js';
import { checkKorselt } from '../../certificates/factorization.js';
import { readFactors } from '../../notation/numbers/factors.js';
import { badInput } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import { explainRootSplitting, explainTrialDivision, isFactoredByHand } from '../../reply/explain/factors.js';
import { carmichaelNumber } from '../common/carmichael-numbers.js';
import { givenOdd } from '../common/given.js';
import { refuseQuotient, requireOwnProduct } from '../common/worked-out.js';
import { graded, kind } from '../kind.js';
import { numberSubject } from '../subjects.js';

export default kind({
  name: 'carmichael',
  topic: 'Primality tests',
  examples: [{ n: '561' }, { n: '1105' }],
  fields: () => ({ answer: 'The prime factors, with commas between them' }),
  inputs: { answer: 'line' },
  hint: 'A Carmichael number has at least three prime factors, so the smallest is below its cube root. For a large one, Miller–Rabin soon meets a square root x of 1 other than ±1, and gcd(x-1, n) is a factor.',
  generate: (random, difficulty) => ({ n: carmichaelNumber(random, difficulty) }),
  load: givenOdd,
  state: (n) => ({
    blocks: [
      text(
        `Show that n = ${n} is a Carmichael number by listing its prime factors. They are checked against Korselt’s criterion: n is composite and square-free, and p-1 divides n-1 for each prime p.`,
      ),
    ],
  }),
  read(typed, n) {
    const factors = readFactors(refuseQuotient(typed));
    requireOwnProduct(typed, factors, n);
    return withMultiplicity(factors).sort(ascending);
  },
  write: (factors) => factors.join(', '),
  grade(factors, n) {
    const right = distinct(factors).filter((p) => p > 1n && n % p === 0n && isPrime(p));
    return graded(checkKorselt(n, factors), (log2(product(right)) / log2(n)) * (right.length / factors.length));
  },
  solve(n, random) {
    const { factors } = factorize(n, random);
    const primes = withMultiplicity(factors);
    const failure = checkKorselt(n, primes);
    if (failure) throw badInput(`${n} is not a Carmichael number: ${failure.message}`);
    const working = [
      ...(isFactoredByHand(factors) ? explainTrialDivision(n, primes) : explainRootSplitting(n, primes.length)),
      text('No prime is repeated, and each p-1 divides n-1:'),
      code(...primes.map((p) => `n-1 = ${p - 1n} × ${(n - 1n) / (p - 1n)}`)),
    ];
    return { answer: primes, working };
  },
  spoil: ([p, q, ...others]) => [p * q, ...others],
  subjects: (n) => [numberSubject(n)],
});
