import { bitsAt, type Equation, evaluate } from '../../algorithms/arithmetic/circuit.js';
import { testIdentity } from '../../algorithms/identities/schwartz-zippel.js';
import { fault } from '../../certificates/fault.js';
import { checkCounterexample } from '../../certificates/inequality.js';
import { LIMITS } from '../../limits.js';
import { readEquation } from '../../notation/algebra/equation.js';
import { readPoint } from '../../notation/algebra/point.js';
import { tooLarge } from '../../notation/numbers/exact.js';
import { readFields } from '../../notation/text/fields.js';
import { badInput, within } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import { explainWorkedSides } from '../../reply/explain/identities.js';
import { falseIdentity } from '../common/false-identity.js';
import { readResult } from '../common/worked-out.js';
import { gatesUnder } from '../guard/identities.js';
import { graded, kind } from '../kind.js';
import { identitySubject, sidesSubject } from '../subjects.js';

const LONG_SIDE = 10;

export default kind({
  name: 'identity',
  topic: 'Identity testing',
  examples: [{ equation: 'x(y+1) = xy + 1' }, { equation: 'x + y = xy' }],
  fields: () => ({
    point: 'An integer for each variable, like x=1, y=2',
    left: 'The left side there',
    right: 'The right side there',
  }),
  inputs: { point: 'line', left: 'line', right: 'line' },
  hint: 'Do not expand. Choose small values that differ from each other and from 0, and evaluate each side. A false identity holds at few points, so if the sides agree, try another.',
  generate: (random, difficulty) => ({ equation: falseIdentity(random, difficulty) }),
  load(given) {
    const equation = within('equation', () => readEquation(given.equation));
    if (equation.scale !== 1n || equation.variables.length === 0)
      throw badInput('The equation needs a variable, and integer coefficients.');
    return equation;
  },
  state: (equation) => ({
    blocks: [
      text(
        `This is not an identity. Find a point, an integer for each of ${equation.variables.join(', ')}, at which the two sides differ, and give the value of each side there.`,
      ),
      code(equation.text),
    ],
  }),
  read(typed, equation) {
    const answer = readFields(typed, {
      point: (values) => readPoint(values, equation.variables),
      left: readResult,
      right: readResult,
    });
    if (bitsAt(equation, answer.point) > LIMITS.integerBits) throw tooLarge();
    return answer;
  },
  write: ({ point, left, right }, { variables }) =>
    `point: ${variables.map((name, i) => `${name}=${point[i]}`).join(', ')}; left: ${left}; right: ${right}`,
  grade({ point, left, right }, equation) {
    const sides = evaluate(equation, point);
    const wrongPoint = checkCounterexample(equation, point);
    const wrongLeft =
      left === sides.left ? undefined : fault('wrong left', '“left” is not the value of the left side at your point.');
    const wrongRight =
      right === sides.right
        ? undefined
        : fault('wrong right', '“right” is not the value of the right side at your point.');
    const rightSides = [wrongLeft, wrongRight].filter((wrong) => !wrong).length;
    // Where the sides agree, one value serves for both.
    const share = (wrongPoint ? 0.2 : 0.5) * rightSides * effortAt(point);
    return graded(wrongPoint ?? wrongLeft ?? wrongRight, share);
  },
  solve(equation, random) {
    const ones = equation.variables.map(() => 1n);
    if (bitsAt(equation, ones) > LIMITS.integerBits) throw tooLarge();
    const { counterexample } = testIdentity(equation, 4, random);
    if (!counterexample) throw badInput('The two sides are equal, so no point shows a difference.');
    if (counterexample.prime)
      throw badInput('The sides are too large at every point that shows a difference. Use smaller exponents.');
    const counting = ones.map((_, i) => BigInt(i + 1));
    const isPlain = bitsAt(equation, counting) < 64 && !checkCounterexample(equation, counting);
    const point = isPlain ? counting : counterexample.point;
    return { answer: { point, ...evaluate(equation, point) }, working: explainWorkedSides(equation, point) };
  },
  spoil: (answer) => ({ ...answer, left: answer.right }),
  subjects: (equation) => [isLong(equation) ? sidesSubject(equation) : identitySubject(equation)],
});

/** Sides as short as (x+y)² and x² + y² are typed by chance, so neither can be guarded alone. */
function isLong({ gates, left, right }: Equation): boolean {
  return [left, right].some((side) => gatesUnder(gates, [side]).length >= LONG_SIDE);
}

/** A 0 leaves a coefficient or two to copy, and ±1 leaves only adding. */
function effortAt(point: bigint[]): number {
  if (point.includes(0n)) return 0;
  return point.every((value) => value * value === 1n) ? 0.3 : 1;
}
