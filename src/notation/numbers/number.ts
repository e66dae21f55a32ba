import { type Fraction, sameFraction } from '../../algorithms/arithmetic/fraction.js';
import { abs, divideOut } from '../../algorithms/arithmetic/integers.js';
import { LIMITS } from '../../limits.js';
import { badInput, overLimit, unlessRefused } from '../../refusal.js';
import { checkExpressionLength, parse } from '../expression/parse.js';
import { type Claim, readClaim, severalValues } from '../expression/sides.js';
import { type Formula, fold } from '../expression/tree.js';
import { cleanMath, quote } from '../text/clean.js';
import { bitsOf, NUMBERS, readLiteral, tooLarge } from './exact.js';
import { isRoundingOf } from './rounding.js';

export const NUMBER_EXAMPLE = '561, 1,000,003 or 2^61-1';
/** What programs write by the million needs no parser. */
const PLAIN = /^-?\d{1,999}$|^-?\d{1,99}(?:\.\d{0,99}(?:e[+-]?\d\d?)?|\/[1-9]\d{0,99})$/i;
const X_AS_TIMES = /\b0x[\da-f_]+|(?<=[\d)}!] ?)x(?= ?[\d(])/gi;
/** Results that a program printed in turn. As one expression, 1 above -1 would be 0, and [2] [3] would be 6. */
const PRINTED_IN_TURN = /^[([{]*-?[\d./]+[)\]}]* ?\n\s*[-([{]+[\d./]+[)\]}]*(?: ?\n|$)|^\[+-?[\d./]+\]+ \[/;
const LEAD_IN = /^(?:(?:the |my )?(?:answer|ans|result)(?: is:?|:) ?|#(?=\d+$))/i;
const UNIT = / ?(?:rounds?|trials?|attempts?|points?|pts)$/i;
export const MODULUS = / ?[([]? ?(?<![a-z])mod(?:ulo)? ?(\d+|[a-z])[)\]]?$/i;

/** An integer, as digits in any grouping or as an expression. */
export function readInteger(text: string): bigint {
  return /^-?\d{1,999}$/.test(text) ? BigInt(text) : wholeNumber(readAgreed(text, 'whole').value, text);
}

export function wholeNumber({ numerator, denominator }: Fraction, text: string): bigint {
  if (denominator === 1n) return numerator;
  const cause = `${quote(text)} is not a whole number`;
  throw badInput(`${cause}. Write it like ${NUMBER_EXAMPLE}.`, { cause, example: NUMBER_EXAMPLE });
}

/** An exact fraction: `2/8`, `0.25`, `0,25`, `25%` or `2^-2`. */
export function readFraction(text: string): Fraction {
  return PLAIN.test(text) ? readLiteral(text) : readAgreed(text, 'number').value;
}

/** Points and shares, where a float is exact enough. */
export function readDecimal(text: string): number {
  const { numerator, denominator } = readFraction(text);
  return Number((numerator * 10n ** 9n) / denominator) / 1e9;
}

/** A count from `least` up; one past `limit` is a `limit` refusal. */
export function readCount(text: string, limit: number, least = 1): number {
  const count = readInteger(text);
  if (count < least) throw badInput(`It must be at least ${least}.`);
  if (count > limit) throw overLimit(quote(text), limit);
  return Number(count);
}

/** As a decimal where that is exact, else as a/b. */
export function writeFraction({ numerator, denominator }: Fraction): string {
  if (denominator === 1n) return `${numerator}`;
  const twos = divideOut(denominator, 2n);
  const fives = divideOut(twos.rest, 5n);
  if (fives.rest !== 1n) return `${numerator}/${denominator}`;
  const places = Math.max(twos.exponent, fives.exponent);
  const digits = `${(abs(numerator) * 10n ** BigInt(places)) / denominator}`.padStart(places + 1, '0');
  return `${numerator < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** Counts the bits of many numbers together, since a few bytes such as 9^3000 can stand for a kilobyte each. */
export function sizeMeter(): (bits: number) => void {
  let total = 0;
  return (bits) => {
    total += bits;
    if (total > 8 * LIMITS.fileBytes) throw overLimit('Written out in full, that', LIMITS.fileBytes / 2 ** 20, 'MiB');
  };
}

/** Without the words and punctuation of a sentence around the number. */
export function bareNumber(text: string): string {
  checkExpressionLength(text);
  return cleanMath(text)
    .replace(/[ \t]+/g, ' ')
    .replace(LEAD_IN, '')
    .replace(/(?<=[\w)}%]) ?[.,;?]$/, '')
    .replace(UNIT, '');
}

/** One side, which holds numbers and operators alone. */
export function parseNumber(side: string, numerals: 'whole' | 'number'): Formula {
  if (PRINTED_IN_TURN.test(side)) throw severalValues(side);
  const plain = side.replace(X_AS_TIMES, (found) => (found.length === 1 ? '*' : found));
  return parse(plain, { example: NUMBER_EXAMPLE, numerals });
}

/** `n = 2^5 = 32`, or `2^35 = 263 (mod 561)` without its modulus. */
export function readNumberClaim(text: string, numerals: 'whole' | 'number'): Claim {
  const source = bareNumber(text);
  const claim = readClaim(source.replace(MODULUS, ''), (side) => parseNumber(side, numerals));
  const [, modulus = ''] = MODULUS.exec(source) ?? [];
  if (/\d/.test(modulus) && !source.includes('=') && abs(numberOf(claim.result).numerator) >= readInteger(modulus))
    throw badInput(`${quote(source)} is ambiguous: I do not work out remainders. Give the number alone.`);
  return claim;
}

export function numberOf(tree: Formula): Fraction {
  const value = fold(tree, NUMBERS);
  if (bitsOf(value) > LIMITS.integerBits) throw tooLarge();
  return value;
}

/** Without a modulus the sides must agree, but for rounding. Before an integer, (117/271) is a Jacobi symbol. */
export function readAgreed(text: string, numerals: 'whole' | 'number'): { tree: Formula; value: Fraction } {
  const { result, working } = readNumberClaim(text, numerals);
  let exact = { tree: result, value: numberOf(result) };
  for (const tree of /mod/i.test(text) ? [] : working.toReversed()) {
    const value = unlessRefused(() => numberOf(tree));
    if (!value || sameFraction(value, exact.value) || (numerals === 'whole' && value.denominator !== 1n)) continue;
    if (numerals === 'number' && isRoundingOf(exact.tree, value)) exact = { tree, value };
    else if (!isRoundingOf(tree, exact.value)) throw severalValues(text);
  }
  return exact;
}
