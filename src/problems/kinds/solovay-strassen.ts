import { mod } from '../../algorithms/arithmetic/integers.js';
import { jacobi } from '../../algorithms/arithmetic/jacobi.js';
import { roundsOf } from '../../algorithms/primality/rounds.js';
import { firstPower } from '../../certificates/compositeness.js';
import { readFields } from '../../notation/text/fields.js';
import { text } from '../../reply/blocks.js';
import { explainWorkedRound } from '../../reply/explain/round.js';
import { isGuessable, roundInstance } from '../common/composites.js';
import { loadRound } from '../common/given.js';
import { powerMistake } from '../common/power-mistakes.js';
import { ROUND_VERDICTS, readSaysComposite, writeRoundVerdict } from '../common/verdict.js';
import { readResidue } from '../common/worked-out.js';
import { drawUntil, gradeChecks, kind } from '../kind.js';
import { numberSubject, squareSubject } from '../subjects.js';

export default kind({
  name: 'solovay-strassen',
  topic: 'Primality tests',
  examples: [
    { n: '15', base: '2' },
    { n: '21', base: '5' },
  ],
  fields: () => ({
    power: 'a^((n-1)/2) mod n',
    symbol: 'The Jacobi symbol (a/n)',
    verdict: 'composite or probably prime',
  }),
  inputs: { power: 'line', symbol: ['-1', '0', '1'], verdict: ROUND_VERDICTS },
  hint: 'Find the power by repeated squaring, and the symbol by reciprocity, without factoring n. Then compare them mod n: n-1 is -1.',
  generate(random, difficulty) {
    // A power of ±1 leaves only four possible answers, so most instances avoid it.
    const unusual = random.chance(0.09);
    return drawUntil(() => {
      const { n, base } = roundInstance(random, difficulty, unusual && random.chance(0.5));
      const power = firstPower(n, base, 'solovay-strassen');
      return (unusual ? [1n, n - 1n].includes(power) : !isGuessable(power, base, n)) && { n, base };
    });
  },
  load: loadRound,
  state: ({ n, base }) => ({
    blocks: [
      text(`Run one Solovay–Strassen round on n = ${n} with base a = ${base}.`),
      text(
        'Give the power a^((n-1)/2) mod n, the Jacobi symbol (a/n), and the round’s verdict: “composite” or “probably prime”.',
      ),
    ],
  }),
  read: (typed, { n }) =>
    readFields(typed, {
      power: (power) => readResidue(power, n),
      symbol: (symbol) => readResidue(symbol, n),
      verdict: readSaysComposite,
    }),
  write({ power, symbol, verdict }, { n }) {
    return `power: ${mod(power, n)}; symbol: ${mod(symbol + 1n, n) - 1n}; verdict: ${writeRoundVerdict(verdict)}`;
  },
  grade({ power, symbol, verdict }, { n, base }) {
    const rightPower = mod(power, n) === firstPower(n, base, 'solovay-strassen');
    const rightSymbol = mod(symbol - BigInt(jacobi(base, n)), n) === 0n;
    const agree = mod(symbol, n) !== 0n && mod(power - symbol, n) === 0n;
    const mistake = rightPower ? undefined : powerMistake(mod(power, n), { n, base }, 'solovay-strassen');
    // The symbol and the verdict can be guessed, so they count for little without a computed power.
    const worked = rightPower || mistake !== undefined;
    return gradeChecks(
      {
        weight: 0.6,
        holds: rightPower,
        ...(mistake ?? { condition: 'wrong power', message: 'The power is not a^((n-1)/2) mod n.' }),
      },
      {
        weight: worked ? 0.2 : 0.1,
        holds: rightSymbol,
        condition: 'wrong symbol',
        message: 'The symbol is not (a/n).',
      },
      {
        weight: worked ? 0.2 : 0,
        holds: verdict !== agree,
        condition: 'wrong verdict',
        message: 'The verdict does not follow from your power and symbol.',
      },
    );
  },
  solve({ n, base }) {
    const round = roundsOf('solovay-strassen', n)(base);
    const answer = { power: round.power, symbol: BigInt(jacobi(base, n)), verdict: !round.passed };
    return { answer, working: explainWorkedRound('solovay-strassen', n, round) };
  },
  spoil: (answer) => ({ ...answer, power: answer.power + 1n }),
  subjects: ({ n, base }) => [numberSubject(n), squareSubject(base, n)],
});
