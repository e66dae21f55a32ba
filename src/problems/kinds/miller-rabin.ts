import { bitLength, mod, splitTwos } from '../../algorithms/arithmetic/integers.js';
import { powMod } from '../../algorithms/arithmetic/power.js';
import { roundsOf } from '../../algorithms/primality/rounds.js';
import { readFields } from '../../notation/text/fields.js';
import { text } from '../../reply/blocks.js';
import { explainWorkedRound } from '../../reply/explain/round.js';
import { isGuessable, roundInstance } from '../common/composites.js';
import { loadRound, type RoundTask } from '../common/given.js';
import { powerMistake } from '../common/power-mistakes.js';
import { ROUND_VERDICTS, readSaysComposite, writeRoundVerdict } from '../common/verdict.js';
import { readResidueList, readResult } from '../common/worked-out.js';
import { drawUntil, type Grade, gradeChecks, kind } from '../kind.js';
import { numberSubject } from '../subjects.js';

interface Trace {
  k: bigint;
  m: bigint;
  sequence: bigint[];
  verdict: boolean;
}

export default kind({
  name: 'miller-rabin',
  topic: 'Primality tests',
  examples: [
    { n: '21', base: '2' },
    { n: '13', base: '2' },
  ],
  fields: () => ({
    k: 'n-1 = 2^k·m',
    m: 'The odd part of n-1',
    sequence: 'a^m, a^2m, a^4m, … mod n',
    verdict: 'composite or probably prime',
  }),
  inputs: { k: 'line', m: 'line', sequence: 'line', verdict: ROUND_VERDICTS },
  hint: 'Halve n-1 until it is odd. Each term is the square of the one before, mod n. n passes if the first term is 1, or if -1 (that is, n-1) appears among the first k terms.',
  generate(random, difficulty) {
    const prime = random.chance(0.4);
    return drawUntil(() => {
      const { n, base } = roundInstance(random, difficulty, prime);
      return !isGuessable(powMod(base, splitTwos(n - 1n).m, n), base, n) && { n, base };
    });
  },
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
    const trace = readFields(typed, {
      k: readResult,
      m: readResult,
      sequence: (terms) => readResidueList(terms, n),
      verdict: readSaysComposite,
    });
    const sequence = trace.sequence.map((term) => mod(term, n));
    // The 1s after a ±1 add nothing to the meaning.
    const surplus = (at: number): boolean =>
      at <= trace.k && sequence[at] === 1n && [1n, n - 1n].includes(sequence[at - 1]);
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
    return { answer, working: explainWorkedRound('miller-rabin', n, round) };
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

/** Later fields are judged from the student's own first term, but only if that term shows that a power was computed. */
function gradeTrace({ k, m, sequence, verdict }: Trace, { n, base }: RoundTask): Grade {
  const split = splitTwos(n - 1n);
  const [first] = sequence;
  const rightSplit = k === BigInt(split.k) && m === split.m;
  const rightStart = m > 0n && first === powMod(base, m, n);
  const startMistake = rightStart ? undefined : powerMistake(first, { n, base }, 'miller-rabin');
  const tookWork = bitLength(m) >= bitLength(split.m) - 1 && !isGuessable(first, mod(base, n), n);
  const worked = Number((rightStart && (rightSplit || tookWork)) || startMistake !== undefined);
  const wrongSquare = sequence.findIndex((term, i) => i > 0 && term !== sequence[i - 1] ** 2n % n);
  const decided = decision(sequence, k, n);
  return gradeChecks(
    {
      weight: 0.15,
      holds: rightSplit,
      condition: 'wrong k or m',
      message: m % 2n === 0n ? 'm must be odd: keep halving.' : 'k and m must satisfy n-1 = 2^k·m, with m odd.',
    },
    {
      weight: 0.4 * worked,
      holds: rightStart,
      ...(startMistake ?? { condition: 'wrong first term', message: 'The first term is not a^m mod n.' }),
    },
    {
      weight: 0.15 * worked,
      holds: wrongSquare < 0,
      condition: 'wrong square',
      message: `Term ${wrongSquare + 1} is not the square of term ${wrongSquare}, mod n.`,
    },
    {
      weight: 0.1 * worked,
      holds: decided !== undefined && sequence.length <= k + 1n,
      condition: 'wrong length',
      message: 'The sequence must go on until the verdict is decided, and no further than a^(n-1).',
    },
    {
      weight: 0.2 * worked,
      holds: verdict === decided,
      condition: 'wrong verdict',
      message: 'The verdict does not follow from your sequence. Look at what comes before any 1.',
    },
  );
}
