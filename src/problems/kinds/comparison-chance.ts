import { type Fraction, fraction, sameFraction } from '../../algorithms/arithmetic/fraction.js';
import { abs } from '../../algorithms/arithmetic/integers.js';
import { type Fault, fault } from '../../certificates/fault.js';
import type { Formula } from '../../notation/expression/tree.js';
import { readAgreed } from '../../notation/numbers/number.js';
import { isRoundingOf, roundedAnswer } from '../../notation/numbers/rounding.js';
import { badInput } from '../../refusal.js';
import { text } from '../../reply/blocks.js';
import { givenInteger } from '../common/given.js';
import { refuseDecimals } from '../common/worked-out.js';
import { graded, kind } from '../kind.js';
import { subject } from '../subjects.js';

/** With the side that it was read from, which may show that it is rounded. */
type Chance = Fraction & { tree?: Formula };

const WIDEST_GAP = { easy: 30, medium: 400, hard: 10 ** 9 };

export default kind({
  name: 'comparison-chance',
  topic: 'Quicksort',
  examples: [
    { i: '1', j: '3' },
    { i: '1', j: '2' },
  ],
  fields: () => ({ answer: 'A fraction, or an exact decimal' }),
  inputs: { answer: 'line' },
  hint: 'Look only at the items whose ranks lie from i to j. Which of them must be the first to be chosen as a pivot, for the two to be compared?',
  generate(random, difficulty) {
    const i = random.between(2, WIDEST_GAP[difficulty]);
    return { i, j: i + random.between(3, WIDEST_GAP[difficulty]) };
  },
  load(given) {
    const [i, j] = [givenInteger(given, 'i'), givenInteger(given, 'j')];
    if (i < 1n || j < 1n || i === j) throw badInput('i and j must be different ranks, counted from 1.');
    return { i, j, span: abs(j - i) + 1n };
  },
  state: ({ i, j }) => ({
    blocks: [
      text(
        `Quicksort sorts distinct items, choosing each pivot uniformly at random. What is the probability that it ever compares the items of ranks i = ${i} and j = ${j} (rank 1 is the smallest)? Give a fraction or an exact decimal.`,
      ),
    ],
  }),
  read(typed, _, held): Chance {
    const { tree, value } = readAgreed(typed, 'number');
    if (held) refuseDecimals(tree);
    return { ...value, tree };
  },
  write: ({ numerator, denominator }) => (denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`),
  grade(chance, { span }, held) {
    const found = checkChance(chance, span);
    if (found && !held && chance.tree && isRoundingOf(chance.tree, fraction(2n, span))) throw roundedAnswer();
    return graded(found);
  },
  solve: ({ span }) => ({
    answer: fraction(2n, span),
    working: [
      text(
        `The ${span} items with ranks from i to j stay together until one of them is a pivot, and each is equally likely to be first. The two are compared only if it is one of them: 2/(j-i+1) = 2/${span}.`,
      ),
    ],
  }),
  spoil: (_, { span }) => fraction(1n, span),
  subjects: ({ i, j, span }) => [subject('chance', i + j, span)],
});

function checkChance(chance: Fraction, span: bigint): Fault | undefined {
  const is = (top: bigint, bottom: bigint): boolean => bottom > 0n && sameFraction(chance, fraction(top, bottom));
  if (is(2n, span)) return undefined;
  if (is(2n, span - 1n) || is(2n, span + 1n) || is(2n, span - 2n))
    return fault(
      'off by one',
      'The count of items is off. Which ranks decide whether the two are compared? Mind the ends.',
    );
  if (is(1n, span))
    return fault('missing factor 2', 'A factor is missing: more than one first pivot leads to the comparison.');
  return fault('wrong probability', 'That is not the exact probability.');
}
