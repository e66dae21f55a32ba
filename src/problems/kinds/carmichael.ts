import { ascending, log2, product } from '../../algorithms/arithmetic/integers.js';
import { primesUpTo } from '../../algorithms/arithmetic/sieve.js';
import { factorize, withMultiplicity } from '../../algorithms/factoring/factorize.js';
import { isPrime } from '../../algorithms/primality/test.js';
import { checkKorselt } from '../../certificates/factorization.js';
import { readFactors } from '../../notation/numbers/factors.js';
import { badInput } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import { givenOdd } from '../common/given.js';
import { drawUntil, graded, kind } from '../kind.js';
import { numberSubject } from '../subjects.js';

const RANGES = { easy: [1500, 120_000], medium: [120_000, 500_000_000] };
let threeFactored: number[] | undefined;

export default kind({
  name: 'carmichael',
  examples: [{ n: '561' }, { n: '1105' }],
  parts: () => ({ answer: 'The prime factors, with commas between them' }),
  hint: 'A Carmichael number has at least three prime factors, so the smallest is below its cube root. For a large one, Miller–Rabin soon meets a square root x of 1 other than ±1, and gcd(x-1, n) is a factor.',
  generate(random, difficulty) {
    if (difficulty === 'hard') {
      return drawUntil(() => {
        const k = BigInt(random.between(10 ** 5, 10 ** 7));
        const chernick = [6n * k + 1n, 12n * k + 1n, 18n * k + 1n];
        return chernick.every((p) => isPrime(p)) && { n: product(chernick) };
      });
    }
    threeFactored ??= smallCarmichaels();
    return { n: random.pick(threeFactored.filter((n) => n > RANGES[difficulty][0] && n < RANGES[difficulty][1])) };
  },
  load: givenOdd,
  state: (n) => ({
    blocks: [
      text(
        `Show that n = ${n} is a Carmichael number by listing its prime factors. They are checked against Korselt’s criterion: n is composite and square-free, and p-1 divides n-1 for each prime p.`,
      ),
    ],
  }),
  read: (typed) => withMultiplicity(readFactors(typed)).sort(ascending),
  write: (factors) => factors.join(', '),
  grade(factors, n) {
    const right = [...new Set(factors)].filter((p) => p > 1n && n % p === 0n && isPrime(p));
    return graded(checkKorselt(n, factors), (log2(product(right)) / log2(n)) * (right.length / factors.length));
  },
  solve(n, random) {
    const factors = withMultiplicity(factorize(n, random).factors);
    const failure = checkKorselt(n, factors);
    if (failure) throw badInput(`${n} is not a Carmichael number: ${failure.message}`);
    return {
      answer: factors,
      working: [code(`n = ${factors.join(' * ')}`, ...factors.map((p) => `n-1 = ${p - 1n} * ${(n - 1n) / (p - 1n)}`))],
    };
  },
  spoil: ([p, q, ...others]) => [p * q, ...others],
  subjects: (n) => [numberSubject(n)],
});

/** Products pqr. Korselt's criterion makes r−1 divide pq−1, with a quotient below p. */
function smallCarmichaels(): number[] {
  const primes = primesUpTo(1500).slice(1);
  const found: number[] = [];
  for (const p of primes.filter((prime) => prime < 200)) {
    for (const q of primes.filter((prime) => prime > p)) {
      for (let quotient = 2; quotient < p; quotient++) {
        const r = (p * q - 1) / quotient + 1;
        const n = p * q * r;
        if (Number.isInteger(r) && r > q && (n - 1) % (p - 1) === 0 && (n - 1) % (q - 1) === 0 && isPrime(BigInt(r)))
          found.push(n);
      }
    }
  }
  return found;
}
