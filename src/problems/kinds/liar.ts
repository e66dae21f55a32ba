import { chineseRemainder, gcd, mod, type PrimePower, splitTwos } from '../../algorithms/arithmetic/integers.js';
import { powMod } from '../../algorithms/arithmetic/power.js';
import { factorize } from '../../algorithms/factoring/factorize.js';
import { countLiars, LIARS_OF } from '../../algorithms/primality/liars.js';
import { roundsOf } from '../../algorithms/primality/rounds.js';
import { isPrime } from '../../algorithms/primality/test.js';
import type { Random } from '../../algorithms/random.js';
import { checkLiar } from '../../certificates/compositeness.js';
import { writeFactors } from '../../notation/numbers/factors.js';
import { readInteger } from '../../notation/numbers/number.js';
import { badInput } from '../../refusal.js';
import { text } from '../../reply/blocks.js';
import { explainLoneRound, TEST_NAMES } from '../../reply/explain/round.js';
import { foolingComposite } from '../common/composites.js';
import { givenOdd } from '../common/given.js';
import { TEST_RULES } from '../common/witness-answer.js';
import { drawUntil, graded, kind } from '../kind.js';
import { liarsSubject, numberSubject } from '../subjects.js';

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
  hint: 'Factor n = pq, and let g = gcd(p-1, q-1). The Fermat liars are the a with a^g ≡ 1 both mod p and mod q: find some for each prime, and combine them by the Chinese remainder theorem. The liars of the stronger tests are among them.',
  generate(random, difficulty, { test }) {
    const { spread, least, most } = LEVELS[difficulty];
    return drawUntil(() => {
      const { n, p, q } = foolingComposite(random, difficulty, spread);
      const liars = countLiars(
        n,
        [p, q].map((prime) => ({ prime, exponent: 1 })),
      )[LIARS_OF[test]];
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
    if (countLiars(n, factors)[LIARS_OF[test]] <= 2n)
      throw badInput(`${n} has no ${TEST_NAMES[test]} liar other than ±1.`);
    const base = drawUntil(() => {
      const candidate = randomLiar(n, factors, random);
      return !checkLiar(n, candidate, test) && candidate;
    });
    const method = text(
      `n = ${writeFactors(factors)}. Modulo each prime power, take an element whose order divides n-1, and combine them by the Chinese remainder theorem. That gives a Fermat liar; try them until one passes:`,
    );
    return {
      answer: base,
      working: [method, ...explainLoneRound(test, n, roundsOf(test, n)(base))],
    };
  },
  spoil: (_, { n }) => n - 1n,
  subjects: ({ n, test }) => [numberSubject(n), liarsSubject(n, test)],
});

/** A random Fermat liar. Half the time it comes from the smaller subgroup that holds all the strong liars. */
function randomLiar(n: bigint, factors: PrimePower[], random: Random): bigint {
  const fewestTwos = Math.min(...factors.map(({ prime }) => splitTwos(prime - 1n).k));
  const order = random.chance(0.5) ? n - 1n : splitTwos(n - 1n).m << BigInt(fewestTwos);
  let [liar, modulus] = [0n, 1n];
  for (const { prime, exponent } of factors) {
    const power = prime ** BigInt(exponent);
    const units = (power / prime) * (prime - 1n);
    const local = powMod(random.bigBetween(1n, prime - 1n), units / gcd(units, order), power);
    [liar, modulus] = [chineseRemainder(modulus, power)(liar, local), modulus * power];
  }
  return liar;
}
