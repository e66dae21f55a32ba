import { type Fraction, fraction } from '../../algorithms/arithmetic/fraction.js';
import { log2, range } from '../../algorithms/arithmetic/integers.js';
import type { Random } from '../../algorithms/random.js';
import { type Fault, fault } from '../../certificates/fault.js';
import { readFraction, readInteger, writeFraction } from '../../notation/numbers/number.js';
import { badInput, within } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import type { Block } from '../../reply/reply.js';
import { drawUntil, type Given, graded, kind } from '../kind.js';
import { subject } from '../subjects.js';

interface Task {
  error: Fraction;
  target: Fraction;
  written: { error: string; target: string };
}

const LEVELS = {
  medium: { errors: ['1/2', '1/3', '1/4', '2/3', '3/4', '2/5', '3/5', '4/5', '7/8'], digits: [5, 30] },
  hard: { errors: ['19/20', '29/30', '49/50', '63/64', '97/100', '99/100'], digits: [20, 60] },
};
const HAND_ROUNDS = [5, 19] as const;
const MOST_BITS = 2_000_000;

export default kind({
  name: 'rounds',
  topic: 'Error bounds',
  examples: [
    { error: '1/10', target: '1/500' },
    { error: '1/6', target: '1/30' },
  ],
  fields: () => ({ answer: 'The number of rounds' }),
  inputs: { answer: 'line' },
  hint: 'Independent rounds multiply their errors. Take logarithms of error^rounds ≤ target, remember that they are negative, and round the right way.',
  generate(random, difficulty) {
    if (difficulty === 'easy') return handTask(random);
    const { errors, digits } = LEVELS[difficulty];
    return {
      error: random.pick(errors),
      target: `${random.between(2, 9)}*10^-${random.between(digits[0], digits[1])}`,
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
  grade: (rounds, task) => graded(checkRounds(rounds, task)),
  solve(task) {
    const rounds = fewestRounds(task);
    const byHand = task.error.numerator === 1n && task.target.numerator === 1n && rounds <= HAND_ROUNDS[1];
    return { answer: rounds, working: byHand ? explainByPowers(task, rounds) : explainByLogarithms(task, rounds) };
  },
  spoil: (rounds) => rounds + 1n,
  subjects: ({ error, target }) => [subject('rounds', writeFraction(error), writeFraction(target))],
});

/** The answer is drawn first, so that none is common. The target has two significant digits. */
function handTask(random: Random): Given {
  const rounds = random.between(...HAND_ROUNDS);
  const base = random.pick(range(2, 9).filter((candidate) => candidate ** rounds < 2e9));
  return drawUntil(() => {
    const [low, high] = [base ** (rounds - 1), base ** rounds];
    const size = Number(random.between(low, high).toPrecision(2));
    return size > low && size < high && { error: `1/${base}`, target: `1/${size}` };
  });
}

/** Saying "too few" or "too many" would turn the attempts into a binary search. */
function checkRounds(rounds: bigint, task: Task): Fault | undefined {
  if (rounds === fewestRounds(task)) return undefined;
  const { numerator, denominator } = task.error;
  const caught = fraction(denominator - numerator, denominator);
  if (Number(rounds) === Math.ceil(bitsOf(task.target) / bitsOf(caught)))
    return fault(
      'wrong probability',
      'That uses the chance that a round catches the error. Use the chance that it misses.',
    );
  return fault('wrong count', 'That is not the fewest rounds that meets the target.');
}

function explainByPowers({ error, target }: Task, rounds: bigint): Block[] {
  const base = error.denominator;
  return [
    text(
      `Independent rounds multiply, so we need (1/${base})^t ≤ 1/${target.denominator}, that is, ${base}^t ≥ ${target.denominator}. Multiply by ${base} until it is:`,
    ),
    code(...range(1, Number(rounds)).map((t) => `${base}^${t} = ${base ** BigInt(t)}`)),
  ];
}

function explainByLogarithms({ error, target, written }: Task, rounds: bigint): Block[] {
  const [top, bottom] = [target, error].map((value) => -bitsOf(value) * Math.log10(2));
  const [shownTop, shownBottom, ratio] = [top, bottom, top / bottom].map((value) => Number(value.toPrecision(7)));
  return [
    text(
      `Independent rounds multiply, so we need (${written.error})^t ≤ ${written.target}. Take logarithms to base 10. They are negative, so dividing turns the inequality round:`,
    ),
    code(`t ≥ log(${written.target}) / log(${written.error})`, `  ≈ ${shownTop} / ${shownBottom}`, `  ≈ ${ratio}`),
    text(`Round up: ${rounds} meets the target, and ${rounds - 1n} does not.`),
  ];
}

/** −log₂ of a probability. */
function bitsOf({ numerator, denominator }: Fraction): number {
  return log2(denominator) - log2(numerator);
}

/** Logarithms find the neighbourhood, and exact powers decide. */
function fewestRounds({ error, target }: Task): bigint {
  const estimate = bitsOf(target) / bitsOf(error);
  if (!(estimate * log2(error.denominator) < MOST_BITS))
    throw badInput('That needs too many rounds to check exactly. Use a smaller error.');
  let rounds = BigInt(Math.max(1, Math.floor(estimate) - 1));
  while (error.numerator ** rounds * target.denominator > target.numerator * error.denominator ** rounds) rounds++;
  return rounds;
}
