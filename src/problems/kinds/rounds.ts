import type { Fraction } from '../../algorithms/arithmetic/fraction.js';
import { log2 } from '../../algorithms/arithmetic/integers.js';
import { fault } from '../../certificates/fault.js';
import { readFraction, readInteger, writeFraction } from '../../notation/numbers/number.js';
import { badInput, within } from '../../refusal.js';
import { text } from '../../reply/blocks.js';
import { graded, kind } from '../kind.js';
import { subject } from '../subjects.js';

interface Task {
  error: Fraction;
  target: Fraction;
  written: { error: string; target: string };
}

const LEVELS = {
  easy: { errors: ['1/2', '1/3', '1/4', '1/5'], digits: [1, 3] },
  medium: { errors: ['1/2', '1/3', '1/4', '2/3', '3/4', '2/5', '3/5', '4/5', '7/8'], digits: [5, 30] },
  hard: { errors: ['19/20', '29/30', '49/50', '63/64', '97/100', '99/100'], digits: [20, 60] },
};
const MOST_BITS = 2_000_000;

export default kind({
  name: 'rounds',
  examples: [
    { error: '1/10', target: '1/500' },
    { error: '1/6', target: '1/30' },
  ],
  parts: () => ({ answer: 'The number of rounds' }),
  hint: 'Independent rounds multiply their errors. Take logarithms of error^rounds ≤ target, remember that they are negative, and round the right way.',
  generate(random, difficulty) {
    const { errors, digits } = LEVELS[difficulty];
    const [lead, zeros] = [random.between(2, 9), random.between(digits[0], digits[1])];
    return {
      error: random.pick(errors),
      target: difficulty === 'easy' ? `1/${lead * 10 ** zeros}` : `${lead}*10^-${zeros}`,
    };
  },
  load(given): Task {
    const [error, target] = ['error', 'target'].map((key) => {
      const value = within(key, () => readFraction(given[key]));
      if (value.numerator <= 0n || value.numerator >= value.denominator)
        throw badInput(`${key} must lie strictly between 0 and 1.`);
      return value;
    });
    return { error, target, written: { error: given.error, target: given.target } };
  },
  state: ({ written }) => ({
    blocks: [
      text(
        `One round of a test misses an error with probability at most ${written.error}, independently of the others. What is the fewest rounds that makes the probability of all of them missing it at most ${written.target}?`,
      ),
    ],
  }),
  read: (typed) => readInteger(typed.replace(/^\s*rounds *:|rounds?\.?\s*$/i, '')),
  write: (rounds) => `${rounds}`,
  // Saying "too few" or "too many" would turn the attempts into a binary search.
  grade: (rounds, task) =>
    graded(
      rounds === fewestRounds(task)
        ? undefined
        : fault('wrong count', 'That is not the fewest rounds that meets the target.'),
    ),
  solve(task) {
    const [rounds, { error, target }] = [fewestRounds(task), task.written];
    return {
      answer: rounds,
      working: [
        text(
          `We need (${error})^t ≤ ${target}, so t ≥ log(${target}) / log(${error}). ${rounds} meets the target, and ${rounds - 1n} does not.`,
        ),
      ],
    };
  },
  spoil: (rounds) => rounds + 1n,
  subjects: ({ error, target }) => [subject('rounds', writeFraction(error), writeFraction(target))],
});

/** Logarithms find the neighbourhood, and exact powers decide. */
function fewestRounds({ error, target }: Task): bigint {
  const bits = ({ numerator, denominator }: Fraction): number => log2(denominator) - log2(numerator);
  const estimate = bits(target) / bits(error);
  if (!(estimate * log2(error.denominator) < MOST_BITS))
    throw badInput('That needs too many rounds to check exactly. Use a smaller error.');
  let rounds = BigInt(Math.max(1, Math.floor(estimate) - 1));
  while (error.numerator ** rounds * target.denominator > target.numerator * error.denominator ** rounds) rounds++;
  return rounds;
}
