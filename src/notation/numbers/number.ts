import { type Fraction, fraction, sameFraction } from '../../algorithms/arithmetic/fraction.js';
import { abs, divideOut } from '../../algorithms/arithmetic/integers.js';
import { LIMITS } from '../../limits.js';
import { badInput, overLimit } from '../../refusal.js';
import { cleanMath, quote } from '../text/clean.js';
import { bitsOf, NUMBERS, tooLarge } from './exact.js';
import { checkExpressionLength, parseExpression } from './expression.js';

const PLAIN_INTEGER = /^-?\d{1,999}$/;
const PLAIN_DECIMAL = /^(-?)(\d{1,99}(?:\.\d{0,99})?(?:e[+-]?\d\d?)?)$/i;
const PLAIN_RATIO = /^(-?\d{1,99})\/([1-9]\d{0,99})$/;

/** What follows the first digits: 1 000 003 and 1'000'003; 1,000,003 and India's 10,00,003; 1.000.003; 1,0000,0003. */
const GROUPS = [/([ '])\d{3}(?:\1\d{3})*/, /(?:,\d\d)*(?:,\d{3})+/, /(?:\.\d{3}){2,}/, /\d?,0\d{3}(?:,\d{4})+/];
const GROUPED = new RegExp(
  String.raw`(?<![\d.,_'])[1-9]\d{0,2}(?:${GROUPS.map(({ source }) => source).join('|')})(?![\d']|,\d)`,
  'g',
);
const DOT_OR_GROUP = /(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,]| ?(?:e|[*x] ?10 ?\^))/i;
const COMMA_OR_GROUP = /^-?[1-9]\d{0,2},\d{3} ?%?$/;
const DECIMAL_COMMA = /^(-?(?:\d+|[1-9]\d{0,2}(?:[. ']\d{3})+)),(\d+(?:e[+-]?\d+| ?%| ?\* ?10\^.*)?)$/i;
const X_AS_TIMES = /\b0x[\da-f_]+|(?<=[\d)}!] ?)x(?= ?[\d(])/gi;

/** Results that a program printed in turn. As one expression, 1 above -1 would be 0, and [2] [3] would be 6. */
const PRINTED_IN_TURN = /^[([{]*-?[\d./]+[)\]}]* ?\n\s*[-([{]+[\d./]+[)\]}]*(?: ?\n|$)|^\[+-?[\d./]+\]+ \[/;

const LEAD_IN = /^(?:(?:the |my )?(?:answer|ans|result)(?: is:?|:) ?|#(?=\d+$))/i;
const UNIT = / ?(?:rounds?|trials?|attempts?|points?|pts)$/i;
/** What may stand before `=` without being a number, such as `n`, `F_5`, `a^m` or `P(i, j)`. */
const NAME = /^\(?\p{L}(?:[^,;<>!()]|\([^()]*\)){0,40}\)?$/u;
export const MODULUS = / ?[([]? ?(?<![a-z])mod(?:ulo)? ?(\d+|[a-z])[)\]]?$/i;

/** An integer, as digits in any grouping or as an expression. */
export function readInteger(text: string): bigint {
  if (PLAIN_INTEGER.test(text)) return BigInt(text);
  const source = bare(text);
  const { numerator, denominator } = finalValue(source, evaluateWhole, (side) => side.denominator === 1n);
  if (denominator !== 1n) throw badInput(`${quote(source)} is not a whole number. Write it like ${NUMBERS.example}.`);
  return numerator;
}

/** An exact fraction: `2/8`, `0.25`, `0,25`, `25%` or `2^-2`. */
export function readFraction(text: string): Fraction {
  if (PLAIN_INTEGER.test(text)) return fraction(BigInt(text));
  const [, minus, decimal] = PLAIN_DECIMAL.exec(text) ?? [];
  if (decimal) return minus ? NUMBERS.negate(NUMBERS.read(decimal)) : NUMBERS.read(decimal);
  const [, top, bottom] = PLAIN_RATIO.exec(text) ?? [];
  return top ? fraction(BigInt(top), BigInt(bottom)) : finalValue(bare(text), evaluateDecimal, () => true);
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

export function withoutDigitGroups(text: string): string {
  return text.replace(GROUPED, (digits) => digits.replace(/\D/g, ''));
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
function bare(text: string): string {
  checkExpressionLength(text);
  return cleanMath(text)
    .replace(/[ \t]+/g, ' ')
    .replace(LEAD_IN, '')
    .replace(/(?<=[\w)}%]) ?[.,;?]$/, '')
    .replace(UNIT, '');
}

/** The last side of `n = 2^5 = 32` or `2^35 = 263 (mod 561)`. Without a modulus, `comparable` sides must agree. */
function finalValue(
  source: string,
  read: (side: string) => Fraction,
  comparable: (side: Fraction) => boolean,
): Fraction {
  const sides = source.split(/:?=/).map((side) => side.trim());
  const last = sides.pop() as string;
  if (PRINTED_IN_TURN.test(last)) throw severalValues(source);
  const [suffix = '', modulus = ''] = MODULUS.exec(last) ?? [];
  const value = read(last.slice(0, last.length - suffix.length));
  if (/\d/.test(modulus) && sides.length === 0 && abs(value.numerator) >= readInteger(modulus))
    throw badInput(`${quote(source)} is ambiguous: I do not work out remainders. Give the number alone.`);
  const working = sides.filter((side, i) => i > 0 || (side && !NAME.test(side)));
  const differs = (side: string): boolean => {
    if (/mod/i.test(source)) return /[,;]|\b(?:or|and)\b/.test(side);
    const earlier = read(side);
    return comparable(earlier) && !sameFraction(earlier, value);
  };
  if (working.length > 4 || working.some(differs)) throw severalValues(source);
  return value;
}

function severalValues(source: string): Error {
  return badInput(`${quote(source)} gives more than one value. Keep only the final one.`);
}

function evaluateWhole(source: string): Fraction {
  const [unclear] = DOT_OR_GROUP.exec(source) ?? [];
  if (unclear)
    throw badInput(
      `${unclear} is ambiguous: the dot may be a decimal point. If you mean ${unclear.replace('.', '')}, write that.`,
    );
  // A spreadsheet may show a whole number as 1.000,00.
  return /,00?$/.test(source) ? evaluateDecimal(source) : evaluate(source);
}

function evaluateDecimal(source: string): Fraction {
  if (COMMA_OR_GROUP.test(source))
    throw badInput(`${source} is ambiguous: the comma may be a decimal mark. Use a dot, or no mark.`);
  if (/\/ ?[1-9]\d{0,2}\.\d{3}$/.test(source)) return evaluateWhole(source);
  return evaluate(source.replace(DECIMAL_COMMA, (_, whole, rest) => `${whole.replace(/[. ']/g, '')}.${rest}`));
}

function evaluate(source: string): Fraction {
  const plain = withoutDigitGroups(source).replace(X_AS_TIMES, (found) => (found.length === 1 ? '*' : found));
  const value = parseExpression(plain, NUMBERS);
  if (bitsOf(value) > LIMITS.integerBits) throw tooLarge();
  return value;
}
