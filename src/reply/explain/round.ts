import { bitLength, splitTwos } from '../../algorithms/arithmetic/integers.js';
import type { Round, RoundTest } from '../../algorithms/primality/rounds.js';
import { code, text } from '../blocks.js';
import { brief, residue } from '../phrases.js';
import type { Block } from '../reply.js';
import { explainJacobiSteps } from './jacobi.js';
import { describeSquaringCost, explainPower, writePower } from './power.js';

const HAND_EXPONENT_BITS = 20;
const HAND_SYMBOL_BITS = 64;

export const TEST_NAMES: Record<RoundTest, string> = {
  fermat: 'Fermat',
  'solovay-strassen': 'Solovay–Strassen',
  'miller-rabin': 'Miller–Rabin',
  lehmer: 'Lehmer',
};

export const FIRST_POWERS: Record<RoundTest, string> = {
  fermat: 'a^(n-1)',
  'solovay-strassen': 'a^((n-1)/2)',
  'miller-rabin': 'a^m',
  lehmer: 'a^((n-1)/2)',
};

export function explainSplit(n: bigint): Block {
  const { k, m } = splitTwos(n - 1n);
  return text(`n-1 = 2^k·m with k = ${k}, m = ${brief(m)}.`);
}

export function firstExponent(test: RoundTest, n: bigint): bigint {
  if (test === 'miller-rabin') return splitTwos(n - 1n).m;
  return test === 'fermat' ? n - 1n : (n - 1n) / 2n;
}

/** Repeated squaring: every row where a student would do it by hand, and the rule where a program would. */
export function explainWorkedPower(a: bigint, e: bigint, n: bigint): Block[] {
  if (bitLength(e) <= HAND_EXPONENT_BITS) return explainPower(a, e, n);
  return [
    text(
      `For ${writePower(a, e)} mod n, start from 1. For each bit of the exponent, from the left, square; if the bit is 1, then multiply by the base. Reduce mod n each time. That is ${describeSquaringCost(e)}.`,
    ),
  ];
}

/** A round with all its arithmetic, for a worked solution. */
export function explainWorkedRound(test: RoundTest, n: bigint, round: Round): Block[] {
  const power = explainWorkedPower(round.base, firstExponent(test, n), n);
  const result = explainRound(test, n, round);
  if (test === 'miller-rabin')
    return [explainSplit(n), ...power, text('That is a^m. Each later term is the last one squared, mod n.'), ...result];
  const showsSymbol = test === 'solovay-strassen' && bitLength(n) <= HAND_SYMBOL_BITS;
  return [...power, ...(showsSymbol ? [explainJacobiSteps(round.base, n)] : []), ...result];
}

/** One base's powers, and what they show. */
export function explainRound(test: RoundTest, n: bigint, round: Round): Block[] {
  const skipped = round.skipped ?? 0;
  const exponent = (i: number): string => (i === 0 ? 'm' : i < 10 ? `${2 ** i}m` : `(2^${i}·m)`);
  const powers = round.sequence?.map((term, i) => `a^${exponent(i + skipped)} ≡ ${residue(term, n)}`) ?? [
    `${FIRST_POWERS[test]} ≡ ${residue(round.power, n)}`,
  ];
  const symbol = round.symbol === undefined ? [] : [`(a/n) = ${round.symbol}`];
  const gap = skipped > 0 ? [`… ${skipped} terms, none of them ±1`] : [];
  return [code(`a = ${brief(round.base)}`, ...gap, ...powers, ...symbol), text(conclusion(test, n, round))];
}

function conclusion(test: RoundTest, n: bigint, { base, passed, power, rootOfOne, factor, symbol }: Round): string {
  if (passed && test === 'miller-rabin')
    return `The sequence ${power === 1n ? 'starts with 1' : 'reaches -1 before its end'}, so n passes.`;
  if (passed) return `${test === 'solovay-strassen' ? 'They agree' : `That is ${power === 1n ? 1 : -1}`}, so n passes.`;
  if (rootOfOne !== undefined) {
    return `${brief(rootOfOne)} is a square root of 1 other than ±1, which no prime has. It gives a factor: gcd(${brief(rootOfOne - 1n)}, ${brief(n)}) = ${brief(factor ?? 1n)}.`;
  }
  if (factor !== undefined)
    return `The base shares a factor with n: gcd(${brief(base)}, ${brief(n)}) = ${brief(factor)}.`;
  if (symbol !== undefined) return 'They differ, but modulo a prime they agree (Euler’s criterion).';
  return test === 'lehmer'
    ? 'That is not ±1, as it would be for a prime.'
    : 'a^(n-1) is not 1, as it would be for a prime (Fermat’s little theorem).';
}
