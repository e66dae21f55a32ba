// The styles in which people write one number. Each is turned into the plain style, or refused as ambiguous.
import { badInput, type Refusal } from '../../refusal.js';
import { quote, shorten } from '../text/clean.js';
import { INNER_COMMA } from '../text/latex.js';

/** Where a numeral stands: for an integer, for any number, among letters, or in an instructor's formula. */
export type Numerals = 'whole' | 'number' | 'algebra' | 'plain';

interface Style {
  among: Numerals[];
  pattern: RegExp;
  /** Nothing, if the match is not in this style after all. */
  plain(match: string[]): string | undefined;
}

const TYPED: Numerals[] = ['whole', 'number', 'algebra'];
const COMMA = `[,${INNER_COMMA}]`;
/** In x^2 100 the space groups nothing. */
const LEAD = String.raw`(?<![_^](?=\d+ ))[1-9]\d{0,2}`;
/** 1 000 003 and 1'000'003; 1,000,003 and India's 10,00,003; 1.000.003 and 1.000,5; 1,0000,0003. */
const GROUPS = String.raw`(?: \d{3})+|(?:'\d{3})+|(?:,\d\d)*(?:${COMMA}\d{3})+|(?:\.\d{3}){2,}|\.\d{3}(?=,\d)|\d?,0\d{3}(?:,\d{4})+`;
const SCALE = String.raw`(?:e[+-]?\d+)?(?: ?%(?!\s*[\p{L}\d(]))?`;
const BAR = String.raw`\\(?:overline|bar|dot) ?(?:\{\d+\}|\d)|(?:\d\u0305)+|(?<=\.)\(\d+\)`;

/** The first that matches decides. */
const STYLES: Style[] = [
  style(['whole', 'number', 'plain'], String.raw`0x[\da-f][\da-f_]*|0b[01][01_]*|0o[0-7]+`),
  style(TYPED, String.raw`(?<![_^/])(\d+(?: \d{3})*) ([1-9]\d*)/(\d+)(?![\d.])(?=( ?[(^!]|\p{L})?)`, mixed),
  style(TYPED, String.raw`(\d*)[.,](\d{0,99}?)(${BAR})`, recurring),
  style(TYPED, String.raw`(\d*\.\d+)\((\d+)\)`, ([typed, start, digits]) => {
    throw ambiguous(typed, `${start}\\overline{${digits}} if the digits recur`, `${start}*${digits}`);
  }),
  style(['whole'], String.raw`${LEAD}\.\d{3}(?![\d.,]| ?(?:e|\* ?10 ?\^))`, groupOrDecimals),
  style(['number'], String.raw`(?<=/ ?)${LEAD}\.\d{3}$`, groupOrDecimals),
  style(['number'], String.raw`(?<!/ ?)${LEAD}${COMMA}(?!000)\d{3}(?![\d./]|${COMMA}\d)`, groupOrDecimals),
  style(['algebra'], String.raw`${LEAD}${COMMA}(?!000)\d{3}(?![\d.]|${COMMA}\d)`, groupOrDecimals),
  style(TYPED, String.raw`(${LEAD}(?:${GROUPS}))(?:\.(\d+)|(?<!,\d+),(\d+))?(?![\d']|,\d)(${SCALE})`, decimal),
  // In (1,2) and 1/3,2 the comma more likely separates two values.
  style(TYPED, String.raw`(?<!/|[([{](?=[1-9]\d*,\d+[)\]}]))(\d+),(\d+)(?![\d/])()(${SCALE})`, decimal),
  // 2e-1 is 0.2 to a program, and 2·e − 1 on paper. Nobody writes 1e, or 2e-05, for a multiple of e.
  style(['algebra'], String.raw`([2-9]|[\d.]+ )e([+-]\d)(?!\d)`, ([typed, start, exponent]) => {
    throw ambiguous(typed, `${start.trim()}*10^(${exponent})`, `${start.trim()}*e${exponent}`);
  }),
  style(['whole', 'number'], String.raw`\d*\.\d+ e[+-]?\d+`, ([typed]) => typed.replace(' ', '')),
  // JavaScript's and Python 2's marks of a big integer.
  style(['whole', 'number'], String.raw`(\d+)[nL]\b`, ([, digits]) => digits),
  style([...TYPED, 'plain'], String.raw`(?:\d+(?:_\d+)*(?:\.(?!\.)\d*)?|\.\d+)${SCALE}`),
];

function style(among: Numerals[], pattern: string, plain: Style['plain'] = ([typed]) => typed): Style {
  return { among, pattern: new RegExp(pattern, 'iuy'), plain };
}

/** The numeral that starts at a place, and its length there. Between a function's brackets a comma is no part of one. */
export function numeralAt(text: string, at: number, among: Numerals, isListed: boolean): [string, number] | undefined {
  for (const { pattern, plain } of STYLES.filter((candidate) => candidate.among.includes(among))) {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    const found = match && !(isListed && match[0].includes(',')) && plain(match);
    if (found) return [found, match[0].length];
  }
  return undefined;
}

function decimal([, whole, afterDot, afterComma, scale = '']: string[]): string {
  const decimals = afterDot ?? afterComma;
  return `${whole.replace(/\D/g, '')}${decimals ? `.${decimals}` : ''}${scale}`;
}

function mixed([typed, whole, top, bottom, factor]: string[]): string | undefined {
  const [a, b, c] = [whole, top, bottom].map((digits) => BigInt(digits.replaceAll(' ', '')));
  if (b >= c) return undefined;
  if (factor) throw ambiguous(typed, `(${a} + ${b}/${c})`, `${a}*(${b}/${c})`);
  if (top.length === 3) throw ambiguous(typed, `(${a} + ${b}/${c})`, `${a}${b}/${c}`);
  return `${a * c + b}/${c}`;
}

function recurring([, whole, start, barred]: string[]): string {
  const digits = barred.replace(/\D/g, '');
  const top = BigInt(whole + start + digits) - BigInt(whole + start);
  return `${top}/${'9'.repeat(digits.length)}${'0'.repeat(start.length)}`;
}

function groupOrDecimals([typed]: string[]): never {
  const [before, after] = typed.split(/\D/);
  const mark = typed.includes('.') ? 'dot' : 'comma';
  throw ambiguous(
    typed,
    `${before}${after} if the ${mark} groups digits`,
    `${before}.${after}${mark === 'dot' ? '0' : ''}`,
  );
}

export function ambiguous(typed: string, one: string, other: string): Refusal {
  const cause = `${quote(typed.replace(INNER_COMMA, ','))} is ambiguous`;
  return badInput(`${cause}. Write ${shorten(one, 80)}, or else ${shorten(other, 80)}.`, { cause });
}
