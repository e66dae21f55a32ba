import { gcd, mod } from '../../algorithms/arithmetic/integers.js';
import { powMod } from '../../algorithms/arithmetic/power.js';
import { factorize } from '../../algorithms/factoring/factorize.js';
import { countLiars } from '../../algorithms/primality/liars.js';
import { roundsOf } from '../../algorithms/primality/rounds.js';
import { isPrime } from '../../algorithms/primality/test.js';
import { checkLiar } from '../../certificates/compositeness.js';
import { readInteger } from '../../notation/number.js';
import { badInput } from '../../refusal.js';
import { text } from '../../reply/blocks.js';
import { explainRound, explainSplit, TEST_NAMES } from '../../reply/explain/round.js';
import { drawUntil, graded, kind } from '../kind.js';
import { foolingComposite, givenOdd } from '../shared/composites.js';
import { TEST_RULES } from '../shared/witness-answer.js';
import { numberSubject } from '../subjects.js';

const LIARS = { fermat: 'fermat', 'solovay-strassen': 'euler', 'miller-rabin': 'strong' } as const;
/** The share of bases that lie: enough to find one, and too few to guess. */
const LEVELS = {
  easy: { spread: 8, least: 0.03, most: 0.2 },
  medium: { spread: 8, least: 0.005, most: 0.04 },
  hard: { spread: 40, least: 0.0001, most: 0.002 },
};

export default kind({
  name: 'liar',
  examples: [{ n: '25' }, { n: '49' }],
  settings: ['test'],
  parts: () => ({ answer: 'The base' }),
  hint: 'Factor n = pq, and let g = gcd(p-1, q-1). For any b coprime to n, a = b^((p-1)(q-1)/g²) has a^g ≡ 1, so it is a Fermat liar. If it fails a stronger test, try its square, or another b.',
  generate(random, difficulty, { test }) {
    const { spread, least, most } = LEVELS[difficulty];
    return drawUntil(() => {
      const { n, p, q } = foolingComposite(random, difficulty, spread);
      const liars = countLiars(
        n,
        [p, q].map((prime) => ({ prime, exponent: 1 })),
      )[LIARS[test]];
      const share = Number(liars - 2n) / Number(n);
      return share >= least && share <= most && { n };
    });
  },
  load: (given, { test }) => ({ n: givenOdd(given), test }),
  state: ({ n, test }) => ({
    blocks: [
      text(
        `n = ${n} is composite. Find a ${TEST_NAMES[test]} liar: a base a, other than 1 and -1 mod n, to which n still passes the test.`,
      ),
      text(TEST_RULES[test]),
    ],
  }),
  read: (typed) => readInteger(typed.replace(/^\s*(?:base|liar|a)\b *:?(?! *=)/i, '')),
  write: (base, { n }) => `${mod(base, n)}`,
  grade: (base, { n, test }) => graded(checkLiar(n, base, test)),
  solve({ n, test }, random) {
    if (isPrime(n, random)) throw badInput(`${n} is prime, so it has no liars.`);
    const { factors } = factorize(n, random);
    if (countLiars(n, factors)[LIARS[test]] <= 2n)
      throw badInput(`${n} has no ${TEST_NAMES[test]} liar other than ±1.`);
    const orders = factors.map(({ prime, exponent }) => (prime - 1n) * prime ** BigInt(exponent - 1));
    const lambda = orders.reduce((multiple, order) => (multiple * order) / gcd(multiple, order));
    const exponent = lambda / gcd(lambda, n - 1n);
    const { b, power, base } = drawUntil(() => {
      const [b, power] = [random.bigBetween(2n, n - 2n), exponent << BigInt(random.pick([0, 0, 1, 2, 4, 8]))];
      const base = powMod(b, power, n);
      return !checkLiar(n, base, test) && { b, power, base };
    });
    const method = text(
      `Every unit's order divides ${lambda}, so the order of a = ${b}^${power} mod n divides n-1. That makes it a likely liar; check it:`,
    );
    return {
      answer: base,
      working: [
        method,
        ...(test === 'miller-rabin' ? [explainSplit(n)] : []),
        ...explainRound(test, n, roundsOf(test, n)(base)),
      ],
    };
  },
  spoil: (_, { n }) => n - 1n,
  subjects: ({ n }) => [numberSubject(n)],
});
