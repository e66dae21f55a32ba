import { mod, range } from '../../algorithms/arithmetic/integers.js';
import { factorize } from '../../algorithms/factoring/factorize.js';
import { countLiars, LIARS_OF } from '../../algorithms/primality/liars.js';
import { roundsOf } from '../../algorithms/primality/rounds.js';
import { isPrime } from '../../algorithms/primality/test.js';
import type { Random } from '../../algorithms/random.js';
import { checkLiar, passes } from '../../certificates/compositeness.js';
import { badInput } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import { describeFactoring } from '../../reply/explain/factors.js';
import { writePower } from '../../reply/explain/power.js';
import { explainRound, TEST_NAMES } from '../../reply/explain/round.js';
import { explainWorkedCrt } from '../../reply/explain/worked-crt.js';
import { brief } from '../../reply/phrases.js';
import { foolingComposite, type Semiprime, SIZES, semiprime } from '../common/composites.js';
import { givenOdd } from '../common/given.js';
import { buildLiar, type Piece } from '../common/liar-building.js';
import { TEST_RULES } from '../common/witness-answer.js';
import { readBase } from '../common/worked-out.js';
import { type Difficulty, drawUntil, graded, kind } from '../kind.js';
import { liarsSubject, numberSubject } from '../subjects.js';

/** The largest share of bases that may lie: too few to guess. */
const MOST_LIARS = { easy: 0.05, medium: 0.02, hard: 0.002 };
/** Most of the arithmetic is modulo a factor, so n may be larger than in the other kinds. */
const EASY_SIZES: [bigint, bigint] = [200n, 4500n];
/** The bases that anyone would try, or find in a table of pseudoprimes. */
const FIRST_BASES = range(2, 10).map(BigInt);

export default kind({
  name: 'liar',
  topic: 'Primality tests',
  examples: [{ n: '25' }, { n: '49' }],
  settings: ['test'],
  fields: () => ({ answer: 'The base' }),
  inputs: { answer: 'line' },
  hint: 'Factor n = pq. If an odd d > 1 divides both p-1 and q-1, take a ≡ x^((p-1)/d) ≢ 1 mod p, and a ≡ 1 mod q. If p and q are both 1 mod 4, take a square root of -1 modulo each. For Fermat’s test, -1 mod p and 1 mod q will do.',
  generate: (random, difficulty, { test }) =>
    drawUntil(() => {
      const { n, p, q } = drawComposite(random, difficulty);
      const factors = [p, q].map((prime) => ({ prime, exponent: 1 }));
      const counts = countLiars(n, factors);
      const isRare = Number(counts[LIARS_OF[test]]) <= MOST_LIARS[difficulty] * Number(n);
      return counts.strong > 2n && isRare && !FIRST_BASES.some((base) => passes(n, base, 'fermat')) && { n };
    }),
  load: (given, { test }) => ({ n: givenOdd(given), test }),
  state: ({ n, test }) => ({
    blocks: [
      text(
        `n = ${n} is composite. Find a ${TEST_NAMES[test]} liar: a base a, other than 1 and -1 mod n, to which n still passes the test.`,
      ),
      text(TEST_RULES[test]),
      text(
        'Rather than try bases in turn, factor n, choose a base of small order modulo each factor, and join your choices by the Chinese remainder theorem.',
      ),
    ],
  }),
  read: (typed, { n }) => readBase(typed.replace(/^\s*(?:base|liar|a)\b *:?(?! *=)/i, ''), n),
  write: (base, { n }) => `${mod(base, n)}`,
  grade: (base, { n, test }) => graded(checkLiar(n, base, test)),
  solve({ n, test }, random) {
    if (isPrime(n, random)) throw badInput(`${n} is prime, so it has no liars.`);
    const { factors } = factorize(n, random);
    if (countLiars(n, factors)[LIARS_OF[test]] <= 2n)
      throw badInput(`${n} has no ${TEST_NAMES[test]} liar other than ±1.`);
    const { base, pieces, idea } = buildLiar(n, factors, test, random);
    const working = [
      text(`${describeFactoring(n, factors)} ${idea}`),
      code(...pieces.map(writePiece)),
      ...explainWorkedCrt(pieces),
      ...explainRound(test, n, roundsOf(test, n)(base)),
    ];
    return { answer: base, working };
  },
  spoil: (_, { n }) => n - 1n,
  subjects: ({ n, test }) => [numberSubject(n), liarsSubject(n, test)],
});

function drawComposite(random: Random, difficulty: Difficulty): Semiprime {
  if (difficulty === 'hard') return foolingComposite(random, difficulty, 40);
  return difficulty === 'easy' ? semiprime(random, EASY_SIZES, 7n) : semiprime(random, SIZES.medium, 43n);
}

function writePiece({ residue, modulus, power }: Piece): string {
  return `a ≡ ${power ? `${writePower(power.seed, power.exponent)} ≡ ` : ''}${brief(residue)} mod ${brief(modulus)}`;
}
