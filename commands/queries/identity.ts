import {
  BITS_PER_ROUND,
  type IdentityResult,
  primeBitsFor,
  testAtPoints,
  testIdentity,
} from '../../src/algorithms/identities/schwartz-zippel.js';
import { insist } from '../../src/certificates/fault.js';
import { checkCounterexample } from '../../src/certificates/inequality.js';
import { query, SEED } from '../../src/chat/command.js';
import { count, integer, optional, orFile, typed } from '../../src/chat/options.js';
import { LIMITS } from '../../src/limits.js';
import { readEquation } from '../../src/notation/algebra/equation.js';
import { shorten } from '../../src/notation/text/clean.js';
import { identitySubject, sidesSubject } from '../../src/problems/subjects.js';
import { badInput, overLimit } from '../../src/refusal.js';
import { code, headline, text } from '../../src/reply/blocks.js';
import { explainEvaluation } from '../../src/reply/explain/identities.js';
import { brief, plural, someOf } from '../../src/reply/phrases.js';

export default query({
  name: 'identity',
  description: 'Test a polynomial identity at random points, without expanding it',
  example: 'identity (x+y)^2 = x^2 + 2xy + y^2',
  options: {
    equation: orFile(typed('left = right, or steps such as t := x+y; t*t = x^2+y^2', readEquation)),
    rounds: optional(count('How many random points to try; 4 by default', LIMITS.rounds)),
    points: optional(integer('Draw each value from 0 to this less 1, for the bound d/N')),
    seed: SEED,
  },
  run({ equation, rounds = 4, points }, { random, about }) {
    const { variables, scale } = equation;
    if (!(primeBitsFor(equation) <= LIMITS.degreeBits)) throw overLimit('The degree', LIMITS.degreeBits, 'bits');
    about(() => [identitySubject(equation), sidesSubject(equation)]);
    if (points !== undefined && points < 1n) throw badInput('There must be at least 1 point to draw from.');
    const result = points ? testAtPoints(equation, points, rounds, random) : testIdentity(equation, rounds, random);
    const { equal, degree, counterexample, rounds: tried } = result;
    const reading = [
      text(
        `Read with variables ${someOf(variables) || '(none)'}${scale === 1n ? '' : `, and both sides multiplied by ${brief(scale)} to clear fractions`}:`,
      ),
      code(shorten(equation.text, 400)),
    ];
    if (!counterexample) {
      const bound = `They agree at ${plural(rounds, 'random point')}, each modulo a new random prime. With degree at most ${brief(degree)}, different polynomials do that with probability at most 2^-${BITS_PER_ROUND * rounds} (Schwartz–Zippel). The first round:`;
      return {
        blocks: [
          headline(points ? 'The two sides agree at every point tried.' : 'The two sides are equal, almost surely.'),
          text(points ? `${boundAtPoints(result, points, rounds)} The first round:` : bound),
          explainEvaluation(variables, tried[0]),
          ...reading,
        ],
        data: { equal },
      };
    }
    const { point, prime } = counterexample;
    insist(checkCounterexample(equation, point, prime));
    return {
      blocks: [
        headline('The two sides are different.'),
        text('Certain: they differ at this point.'),
        explainEvaluation(variables, counterexample),
        ...(points ? [text(`Round ${tried.length} found it. ${boundAtPoints(result, points, rounds)}`)] : []),
        ...reading,
      ],
      data: {
        equal,
        point: Object.fromEntries(variables.map((name, i) => [name, `${point[i]}`])),
        modulus: prime?.toString(),
      },
    };
  },
});

function boundAtPoints({ degree, rounds: [first] }: IdentityResult, points: bigint, rounds: number): string {
  const chance = `${brief(degree)}/${brief(points)}`;
  const lemma = `Each value is drawn from 0 to ${brief(points - 1n)}, and the degree is at most ${brief(degree)}. So different polynomials agree at a point with probability at most d/N = ${chance} (Schwartz–Zippel)`;
  if (degree >= points) return `${lemma}, which promises nothing. Choose more points than the degree.`;
  const together = rounds > 1 ? `, and at all ${rounds} with at most (${chance})^${rounds}` : '';
  const modulus = first.prime
    ? ` The values are so long that they are taken modulo a random prime, which adds at most 2^-${BITS_PER_ROUND} a round.`
    : '';
  return `${lemma}${together}.${modulus}`;
}
