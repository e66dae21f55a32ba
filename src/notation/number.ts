import { type Fraction, fraction } from '../algorithms/arithmetic/fraction.js';
import { abs, bitLength, divideOut, log2 } from '../algorithms/arithmetic/integers.js';
import { LIMITS } from '../limits.js';
import { badInput, overLimit, type Refusal } from '../refusal.js';
import { cleanMath, quote } from './clean.js';
import { parseExpression, type Semantics } from './expression.js';

/** Room for steps larger than their result, as in 2^10000 − 1. */
const WORKING_BITS = 4 * LIMITS.integerBits;
const GROUPED =
  /(?<![\d.,_'])[1-9]\d{0,2}(?:([ '])\d{3}(?:\1\d{3})*|(?:,\d\d)*(?:,\d{3})+|(?:\.\d{3}){2,})(?![\d']|,\d)/g;
const DOT_OR_GROUP = /(?<![\d.])[1-9]\d{0,2}\.\d{3}(?![\d.]| *(?:e|[*x] *10 *\^))/i;

export const NUMBERS: Semantics<Fraction> = {
  example: '561, 1,000,003 or 2^61-1',
  atom: /0x[\da-f]+(?:_[\da-f]+)*|0b[01]+(?:_[01]+)*|0o[0-7]+|(?:\d+(?:_\d+)*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+|[nL]\b|%)?/iy,
  read: readLiteral,
  negate: ({ numerator, denominator }) => ({ numerator: -numerator, denominator }),
  factorial({ numerator: n, denominator }) {
    if (n < 0n || denominator !== 1n) throw badInput('A factorial needs a whole number that is not negative.');
    checkSize(Number(n) * Math.log2(Number(n) / Math.E + 1));
    let result = 1n;
    for (let i = 2n; i <= n; i++) result *= i;
    return fraction(result);
  },
  apply(op, a, b) {
    if (op === '^') return power(a, b);
    if (op === '/' && b.numerator === 0n) throw badInput('That divides by zero.');
    const [left, right] = [a.numerator * b.denominator, b.numerator * a.denominator];
    const top = op === '+' ? left + right : op === '-' ? left - right : op === '*' ? a.numerator * b.numerator : left;
    const bottom = op === '/' ? right : a.denominator * b.denominator;
    checkSize(Math.max(bitLength(top), bitLength(bottom)));
    return fraction(top, bottom);
  },
};

/** An integer, as digits in any grouping or as an expression. */
export function readInteger(text: string): bigint {
  if (/^-?\d{1,999}$/.test(text)) return BigInt(text);
  const source = bare(text);
  const [unclear] = DOT_OR_GROUP.exec(source) ?? [];
  if (unclear)
    throw badInput(
      `${unclear} is ambiguous: the dot may be a decimal point. If you mean ${unclear.replace('.', '')}, write that.`,
    );
  const { numerator, denominator } = evaluate(source);
  if (denominator !== 1n) throw badInput(`${quote(source)} is not a whole number.`);
  return numerator;
}

/** An exact fraction: `2/8`, `0.25`, `0,25`, `25%` or `2^-2`. */
export function readFraction(text: string): Fraction {
  const source = bare(text);
  if (/^-?[1-9]\d{0,2},\d{3}%?$/.test(source))
    throw badInput(`${source} is ambiguous: the comma may be a decimal mark. Use a dot, or no mark.`);
  return evaluate(source.replace(/^(-?\d+),(\d+(?:e-?\d+)? ?%?)$/i, '$1.$2').replace(/ %/, '%'));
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

export function tooLarge(): Refusal {
  return overLimit('That number', LIMITS.integerBits, 'bits');
}

/** Without a leading `n =` or a sentence's closing punctuation. */
function bare(text: string): string {
  if (text.length > LIMITS.expressionLength) throw overLimit('The expression', LIMITS.expressionLength, 'characters');
  return cleanMath(text)
    .replace(/^\p{L}\w* *=\s*/u, '')
    .replace(/(?<=[\d)])[.,;?]$/, '');
}

function evaluate(source: string): Fraction {
  const ungrouped = source.replace(GROUPED, (digits) => digits.replace(/\D/g, ''));
  const value = parseExpression(ungrouped.replace(/(?<=[1-9)]|\d0|\d ) ?x(?= ?[\d(])(?<!0x[\da-f]*x)/gi, '*'), NUMBERS);
  if (Math.max(bitLength(value.numerator), bitLength(value.denominator)) > LIMITS.integerBits) throw tooLarge();
  return value;
}

function readLiteral(literal: string): Fraction {
  const digits = literal.replaceAll('_', '').toLowerCase();
  checkSize(digits.length * (digits.startsWith('0b') ? 1 : 3));
  if (/^0[xbo]/.test(digits)) return fraction(BigInt(digits));
  const [, whole, decimals = '', exponent = '0', percent] = /^(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?(%)?/.exec(
    digits,
  ) as string[];
  const shift = Number(exponent) - decimals.length - (percent ? 2 : 0);
  checkSize(Math.abs(shift) * 3);
  const [value, scale] = [BigInt(whole + decimals), 10n ** BigInt(Math.abs(shift))];
  return shift < 0 ? fraction(value, scale) : fraction(value * scale);
}

function power({ numerator, denominator }: Fraction, exponent: Fraction): Fraction {
  if (exponent.denominator !== 1n) throw badInput('An exponent must be a whole number.');
  if (numerator === 0n && exponent.numerator < 0n) throw badInput('That divides by zero.');
  const bits = Math.max(log2(numerator || 1n), log2(denominator));
  const size = abs(exponent.numerator);
  // The powers of 0, 1 and −1 depend only on the exponent's parity.
  const e = bits === 0 && size > 2n ? 2n - (size % 2n) : size;
  checkSize(bits * Number(e));
  const raised = { numerator: numerator ** e, denominator: denominator ** e };
  return exponent.numerator < 0n ? fraction(raised.denominator, raised.numerator) : raised;
}

function checkSize(bits: number): void {
  if (bits > WORKING_BITS) throw tooLarge();
}
