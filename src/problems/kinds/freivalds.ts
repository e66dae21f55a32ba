import { sameVector, timesVector, type Vector } from '../../algorithms/arithmetic/matrix.js';
import { freivalds, freivaldsRound } from '../../algorithms/identities/freivalds.js';
import { fault } from '../../certificates/fault.js';
import { checkFreivaldsVector } from '../../certificates/inequality.js';
import { readProductClaim, readVector, writeMatrix } from '../../notation/algebra/matrix.js';
import { readFields } from '../../notation/text/fields.js';
import { badInput } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import { explainWorkedFreivalds } from '../../reply/explain/identities.js';
import { readResult } from '../common/worked-out.js';
import { drawUntil, graded, kind } from '../kind.js';
import { productSubject } from '../subjects.js';

const LEVELS = { easy: { side: 3, largest: 6 }, medium: { side: 4, largest: 19 }, hard: { side: 8, largest: 99 } };

export default kind({
  name: 'freivalds',
  topic: 'Identity testing',
  examples: [
    { a: '1 0; 2 1', b: '1 1; 0 3', c: '1 1; 2 6' },
    { a: '2 0; 0 2', b: '1 0; 1 1', c: '2 1; 2 2' },
  ],
  fields: () => ({ r: 'A vector of 0s and 1s', left: 'The vector A(Br)', right: 'The vector Cr' }),
  inputs: { r: 'line', left: 'line', right: 'line' },
  hint: 'Multiply B by r first, then A by the result; never form AB. At least half of all 0/1 vectors show the difference, so if the sides agree, try another.',
  generate: (random, difficulty) =>
    drawUntil(() => {
      const { side, largest } = LEVELS[difficulty];
      const matrix = (): bigint[][] =>
        Array.from({ length: side }, () => Array.from({ length: side }, () => BigInt(random.between(1, largest))));
      const [a, b] = [matrix(), matrix()];
      const columns = b.map((_, j) => b.map((row) => row[j]));
      const c = a.map((row) => timesVector(columns, row));
      // Two errors that cancel, so the vector of all ones misses them.
      const row = random.pick(c);
      const [up, down] = random.shuffled(b.map((_, j) => j));
      const error = BigInt(random.between(1, 9));
      row[up] += error;
      row[down] -= error;
      return row[down] > 0n && { a: writeMatrix(a), b: writeMatrix(b), c: writeMatrix(c) };
    }),
  load: ({ a, b, c }) => readProductClaim([a, b, c]),
  state: ({ a, b, c }) => ({
    blocks: [
      text(
        `Show that AB ≠ C by Freivalds’ method: find a vector r of ${b[0].length} entries, each 0 or 1, for which A(Br) ≠ Cr. Give r, then A(Br) as “left” and Cr as “right”.`,
      ),
      ...[a, b, c].map((matrix, i) => code(`${'ABC'[i]} =`, ...matrix.map((row) => row.join(' ')))),
    ],
  }),
  read(typed, { a, b }) {
    const ofLength =
      (length: number) =>
      (entries: string): Vector =>
        readVector(entries, length, readResult);
    return readFields(typed, { r: ofLength(b[0].length), left: ofLength(a.length), right: ofLength(a.length) });
  },
  write: ({ r, left, right }) => `r: ${r.join(', ')}; left: ${left.join(', ')}; right: ${right.join(', ')}`,
  grade({ r, left, right }, claim) {
    const round = freivaldsRound(claim, r);
    const wrongVector = checkFreivaldsVector(claim, r);
    const wrongLeft = sameVector(left, round.left) ? undefined : fault('wrong left', '“left” is not A(Br) for your r.');
    const wrongRight = sameVector(right, round.right)
      ? undefined
      : fault('wrong right', '“right” is not Cr for your r.');
    // Cr is a column of C, or a sum of columns, so the work is in A(Br). Where the two agree, it may be copied.
    const isSum = r.filter((entry) => entry !== 0n).length > 1;
    const leftShare = wrongLeft || sameVector(round.left, round.right) ? 0 : wrongVector ? 0.4 : 0.7;
    return graded(wrongVector ?? wrongLeft ?? wrongRight, leftShare + (isSum && !wrongRight ? 0.1 : 0));
  },
  solve(claim, random) {
    const { equal, rounds } = freivalds(claim, 100, random);
    if (equal) throw badInput('AB equals C, so no vector shows a difference.');
    const round = rounds[rounds.length - 1];
    return {
      answer: { r: round.r, left: round.left, right: round.right },
      working: explainWorkedFreivalds(claim, round),
    };
  },
  spoil: (answer) => ({ ...answer, left: answer.right }),
  subjects: (claim) => [productSubject(claim)],
});
