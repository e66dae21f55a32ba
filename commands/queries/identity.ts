import { BITS_PER_ROUND, primeBitsFor, testIdentity } from '../../src/algorithms/identities/schwartz-zippel.js';
import { insist } from '../../src/certificates/fault.js';
import { checkCounterexample } from '../../src/certificates/inequality.js';
import { query, SEED } from '../../src/chat/command.js';
import { count, optional, orFile, typed } from '../../src/chat/options.js';
import { LIMITS } from '../../src/limits.js';
import { readEquation } from '../../src/notation/algebra/equation.js';
import { shorten } from '../../src/notation/text/clean.js';
import { identitySubject, sidesSubject } from '../../src/problems/subjects.js';
import { overLimit } from '../../src/refusal.js';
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
    seed: SEED,
  },
  run({ equation, rounds = 4 }, { random, about }) {
    const { variables, scale } = equation;
    if (!(primeBitsFor(equation) <= LIMITS.degreeBits)) throw overLimit('The degree', LIMITS.degreeBits, 'bits');
    about(() => [identitySubject(equation), sidesSubject(equation)]);
    const { equal, degree, counterexample, rounds: tried } = testIdentity(equation, rounds, random);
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
          headline('The two sides are equal, almost surely.'),
          text(bound),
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
