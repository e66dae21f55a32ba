import { mod } from '../../algorithms/arithmetic/integers.js';
import { type Round, roundsOf } from '../../algorithms/primality/rounds.js';
import { isPrime } from '../../algorithms/primality/test.js';
import type { Random } from '../../algorithms/random.js';
import { checkWitness, firstPower, type WitnessTest } from '../../certificates/compositeness.js';
import { fault } from '../../certificates/fault.js';
import { readFields } from '../../notation/text/fields.js';
import { badInput } from '../../refusal.js';
import { text } from '../../reply/blocks.js';
import { explainWorkedRound, FIRST_POWERS } from '../../reply/explain/round.js';
import type { Block } from '../../reply/reply.js';
import { type Grade, graded, type Settings } from '../kind.js';
import { isGuessable } from './composites.js';
import { powerMistake } from './power-mistakes.js';
import { readBase, readResidue } from './worked-out.js';

export interface WitnessAnswer {
  base: bigint;
  value: bigint;
}

export const TEST_RULES: Record<Settings['test'], string> = {
  fermat: 'n passes to base a if a^(n-1) ≡ 1 mod n.',
  'solovay-strassen': 'n passes to base a if a^((n-1)/2) ≡ (a/n) mod n, where the Jacobi symbol (a/n) is not 0.',
  'miller-rabin':
    'Write n-1 = 2^k·m with m odd. Then n passes to base a if a^m ≡ 1, or a^(2^i·m) ≡ -1 for some i < k, mod n.',
};

/** Whether the first bases that anyone tries have powers that must be computed. */
export function takesWork(n: bigint, test: WitnessTest): boolean {
  return [2n, 3n].every((base) => !isGuessable(firstPower(n, base, test), base, n));
}

export function readWitness(typed: string, n: bigint): WitnessAnswer {
  return readFields(typed, { base: (base) => readBase(base, n), value: (value) => readResidue(value, n) });
}

export function writeWitness({ base, value }: WitnessAnswer, n: bigint, separator = ';'): string {
  return `base: ${mod(base, n)}${separator} value: ${mod(value, n)}`;
}

/** Most bases are witnesses, so the credit is for the power: half for one that is a known mistake, or belongs to a liar. */
export function gradeWitness(answer: WitnessAnswer, n: bigint, test: WitnessTest): Grade {
  const [base, value] = [mod(answer.base, n), mod(answer.value, n)];
  const wrongBase = checkWitness(n, answer.base, test);
  const isRight = value === firstPower(n, base, test);
  if (isRight) return graded(wrongBase, isGuessable(value, base, n) ? 0 : 0.5);
  const mistake = powerMistake(value, { n, base }, test);
  const wrongValue = mistake ?? fault('wrong value', `The value is not ${FIRST_POWERS[test]} mod n for your base.`);
  return graded(wrongBase ?? wrongValue, mistake ? 0.5 : 0);
}

export function solveWitness(
  n: bigint,
  test: WitnessTest,
  random: Random,
): { answer: WitnessAnswer; working: Block[] } {
  const round = findWitness(n, test, random);
  const start = round.base === 2n ? 'Try small bases in turn, from 2.' : `The first witness tried is ${round.base}.`;
  return {
    answer: { base: round.base, value: round.power },
    working: [text(start), ...explainWorkedRound(test, n, round)],
  };
}

/** A round that n fails, with a small base if one will do. */
function findWitness(n: bigint, test: WitnessTest, random: Random): Round {
  if (isPrime(n, random)) throw badInput(`${n} is prime, so it has no witness.`);
  const [run, strongRun] = [roundsOf(test, n), roundsOf('miller-rabin', n)];
  for (let base = 2n; ; base++) {
    // Only a base that shares a factor exposes a Carmichael number to Fermat's test; Miller–Rabin finds one.
    const round = run(base > 50n ? (strongRun(base).factor ?? base) : base);
    if (!round.passed) return round;
  }
}
