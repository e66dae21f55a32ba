import { text } from '../../reply/blocks.js';
import { FIRST_POWERS, TEST_NAMES } from '../../reply/explain/round.js';
import { foolingComposite, semiprime, VARIED_SIZES } from '../common/composites.js';
import { givenOdd } from '../common/given.js';
import {
  gradeWitness,
  readWitness,
  solveWitness,
  TEST_RULES,
  takesWork,
  writeWitness,
} from '../common/witness-answer.js';
import { drawUntil, kind } from '../kind.js';
import { numberSubject } from '../subjects.js';

export default kind({
  name: 'witness',
  topic: 'Primality tests',
  examples: [{ n: '21' }, { n: '39' }],
  settings: ['test'],
  fields: ({ test }) => ({ base: 'Your witness a', value: `${FIRST_POWERS[test]} mod n` }),
  inputs: { base: 'line', value: 'line' },
  hint: 'Try small bases in turn. Find each power by repeated squaring, reducing mod n after every product. If n passes, that base is a liar: try the next.',
  generate: (random, difficulty, { test }) =>
    drawUntil(() => {
      const { n } =
        difficulty === 'hard' ? foolingComposite(random, difficulty) : semiprime(random, VARIED_SIZES[difficulty], 7n);
      return takesWork(n, test) && { n };
    }),
  load: (given, { test }) => ({ n: givenOdd(given), test }),
  state: ({ n, test }) => ({
    blocks: [
      text(
        `Show that n = ${n} is composite: find a ${TEST_NAMES[test]} witness, a base a to which n fails the test. Give the base, and the value of ${FIRST_POWERS[test]} mod n.`,
      ),
      text(TEST_RULES[test]),
    ],
  }),
  read: (typed, { n }) => readWitness(typed, n),
  write: (answer, { n }) => writeWitness(answer, n),
  grade: (answer, { n, test }) => gradeWitness(answer, n, test),
  solve: ({ n, test }, random) => solveWitness(n, test, random),
  spoil: ({ base, value }) => ({ base, value: value + 1n }),
  subjects: ({ n }) => [numberSubject(n)],
});
