import { mod } from '../../algorithms/arithmetic/integers.js';
import { type Round, roundsOf } from '../../algorithms/primality/rounds.js';
import { isPrime } from '../../algorithms/primality/test.js';
import type { Random } from '../../algorithms/random.js';
import { checkWitness, firstPower, type WitnessTest } from '../../certificates/compositeness.js';
import { fault } from '../../certificates/fault.js';
import { readInteger } from '../../notation/numbers/number.js';
import { readParts } from '../../notation/text/parts.js';
import { badInput } from '../../refusal.js';
import { explainLoneRound, FIRST_POWERS } from '../../reply/explain/round.js';
import type { Block } from '../../reply/reply.js';
import { type Grade, graded, type Settings } from '../kind.js';

import { workedOut } from './worked-out.js';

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

export function readWitness(text: string, n: bigint): WitnessAnswer {
  return readParts(text, { base: workedOut(readInteger, n), value: workedOut(readInteger, n) });
}

export function writeWitness({ base, value }: WitnessAnswer, n: bigint, separator = ';'): string {
  return `base: ${mod(base, n)}${separator} value: ${mod(value, n)}`;
}

/** Most bases are witnesses, so half an answer earns a quarter; and the powers of 0 and ±1 are no work at all. */
export function gradeWitness({ base, value }: WitnessAnswer, n: bigint, test: WitnessTest): Grade {
  const wrongBase = checkWitness(n, base, test);
  const rightValue = mod(value, n) === firstPower(n, base, test);
  const wrongValue = rightValue
    ? undefined
    : fault('wrong value', `The value is not ${FIRST_POWERS[test]} mod n for your base.`);
  const halfRight = (!wrongBase || rightValue) && ![0n, 1n, n - 1n].includes(mod(base, n));
  return graded(wrongBase ?? wrongValue, halfRight ? 0.25 : 0);
}

export function solveWitness(
  n: bigint,
  test: WitnessTest,
  random: Random,
): { answer: WitnessAnswer; working: Block[] } {
  const round = findWitness(n, test, random);
  return { answer: { base: round.base, value: round.power }, working: explainLoneRound(test, n, round) };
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
