import { mod, splitTwos } from '../../algorithms/arithmetic/integers.js';
import { powMod } from '../../algorithms/arithmetic/power.js';
import { roundsOf } from '../../algorithms/primality/rounds.js';
import { readIntegers } from '../../notation/lists/items.js';
import { readInteger } from '../../notation/numbers/number.js';
import { readParts } from '../../notation/text/parts.js';
import { text } from '../../reply/blocks.js';
import { explainLoneRound } from '../../reply/explain/round.js';
import { roundInstance } from '../common/composites.js';
import { loadRound, type RoundTask } from '../common/given.js';
import { readSaysComposite, writeRoundVerdict } from '../common/verdict.js';
import { workedOut } from '../common/worked-out.js';
import { type Grade, gradeParts, kind } from '../kind.js';
import { numberSubject } from '../subjects.js';

interface Trace {
  k: bigint;
  m: bigint;
  sequence: bigint[];
  verdict: boolean;
}

export default kind({
  name: 'miller-rabin',
  examples: [
    { n: '21', base: '2' },
    { n: '13', base: '2' },
  ],
  parts: () => ({
    k: 'n-1 = 2^k·m',
    m: 'The odd part of n-1',
    sequence: 'a^m, a^2m, a^4m, … mod n',
    verdict: 'composite or probably prime',
  }),
  hint: 'Halve n-1 until it is odd. Each term is the square of the one before, mod n. n passes if the first term is 1, or if -1 (that is, n-1) appears among the first k terms.',
  generate: (random, difficulty) => roundInstance(random, difficulty, 0.3),
  load: loadRound,
  state: ({ n, base }) => ({
    blocks: [
      text(`Run one Miller–Rabin round on n = ${n} with base a = ${base}.`),
      text(
        'Write n-1 = 2^k·m with m odd. Give k, m, the sequence a^m, a^2m, a^4m, …, a^(n-1) mod n, and the round’s verdict: “composite” or “probably prime”. You may stop the sequence once the verdict is decided.',
      ),
    ],
  }),
  read(typed, { n }): Trace {
    const trace = readParts(typed, {
      k: readInteger,
      m: readInteger,
      sequence: workedOut(readIntegers, n),
      verdict: readSaysComposite,
    });
    const sequence = trace.sequence.map((term) => mod(term, n));
    // Right terms after the deciding one add nothing to the meaning.
    const surplus = (at: number): boolean =>
      at <= trace.k &&
      decision(sequence.slice(0, at), trace.k, n) !== undefined &&
      sequence[at] === sequence[at - 1] ** 2n % n;
    while (sequence.length > 1 && surplus(sequence.length - 1)) sequence.pop();
    return { ...trace, sequence };
  },
  write: ({ k, m, sequence, verdict }) =>
    `k: ${k}; m: ${m}; sequence: ${sequence.join(', ')}; verdict: ${writeRoundVerdict(verdict)}`,
  grade: gradeTrace,
  solve({ n, base }) {
    const { k, m } = splitTwos(n - 1n);
    const round = roundsOf('miller-rabin', n)(base);
    const answer = { k: BigInt(k), m, sequence: round.sequence ?? [], verdict: !round.passed };
    return { answer, working: explainLoneRound('miller-rabin', n, round) };
  },
  spoil: (trace) => ({ ...trace, verdict: !trace.verdict }),
  subjects: ({ n }) => [numberSubject(n)],
});

/** Whether the terms so far show "composite", or undefined if they decide nothing yet. */
function decision(sequence: bigint[], k: bigint, n: bigint): boolean | undefined {
  for (const [i, term] of sequence.entries()) {
    if (term === 1n) return i > 0;
    if (term === n - 1n) return false;
    if (i + 1 >= k) return true;
  }
  return undefined;
}

/** Each part is judged from the student's own earlier parts. A made-up sequence that took no work earns nothing. */
function gradeTrace({ k, m, sequence, verdict }: Trace, { n, base }: RoundTask): Grade {
  const split = splitTwos(n - 1n);
  const rightSplit = k === BigInt(split.k) && m === split.m;
  const rightStart = m > 0n && sequence[0] === powMod(base, m, n);
  const slip = sequence.findIndex((term, i) => i > 0 && term !== sequence[i - 1] ** 2n % n);
  const decided = decision(sequence, k, n);
  const guessable = sequence[0] === 1n || sequence[0] === n - 1n;
  const squared = slip < 0 && sequence.length > 1 && sequence[0] ** 2n > n;
  const worked = (rightStart && rightSplit) || (!guessable && ((rightStart && m > 2n) || squared));
  const weight = worked ? 0.25 : 0;
  return gradeParts(
    {
      weight: 0.25,
      holds: rightSplit,
      condition: 'wrong k or m',
      message: 'k and m must satisfy n-1 = 2^k·m, with m odd.',
    },
    { weight, holds: rightStart, condition: 'wrong first term', message: 'The first term is not a^m mod n.' },
    {
      weight: 0.6 * weight,
      holds: slip < 0,
      condition: 'wrong square',
      message: `Term ${slip + 1} is not the square of term ${slip}, mod n.`,
    },
    {
      weight: 0.4 * weight,
      holds: decided !== undefined && sequence.length <= k + 1n,
      condition: 'wrong length',
      message: 'The sequence must go on until the verdict is decided, and no further than a^(n-1).',
    },
    {
      weight,
      holds: verdict === decided,
      condition: 'wrong verdict',
      message: 'The verdict does not follow from your sequence.',
    },
  );
}
