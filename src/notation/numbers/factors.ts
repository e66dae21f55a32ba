import { bitLength, type PrimePower } from '../../algorithms/arithmetic/integers.js';
import { LIMITS } from '../../limits.js';
import { badInput } from '../../refusal.js';
import { checkExpressionLength } from '../expression/parse.js';
import { splitSides } from '../expression/sides.js';
import { splitItems, unwrapList } from '../lists/items.js';
import { cleanMath } from '../text/clean.js';
import { tooLarge } from './exact.js';
import { readCount, readInteger, sizeMeter } from './number.js';

/** A prime with its exponent: Mathematica's and Python's pairs, SymPy's dictionary, and PARI's two columns. */
const PAIR_NOTATIONS = [
  { whole: /^[[{(] ?[[{(] ?\d+ ?,/, pair: /[[{(] ?(\d+) ?, ?(\d+) ?[\]})]/g },
  { whole: /^\{ ?\d+ ?(?::|->)/, pair: /\b(\d+) ?(?::|->) ?(\d+)/g },
  { whole: /^\[{1,2} ?\d+ \d+ ?\]\s*\[/, pair: /\[ ?(\d+) (\d+) ?\]/g },
  { whole: /^\[\d+, ?\d+;|^Mat\(/, pair: /\b(\d+), ?(\d+)/g },
];
const TIMES_SIGN = /\*|(?<=[\d)}] ?)(?<!\b0)x/;
const IMPLIED_TIMES = /(?<=[)}])(?=[\d(])|(?<=\d)(?=\()/;
const TIMES = new RegExp(`${TIMES_SIGN.source}|${IMPLIED_TIMES.source}`, 'i');
/** As in 3.11.17, where the dots cannot be grouping digits. */
const DOTS_AS_TIMES = /\d\.(?:\d\d?|\d{4,})(?!\d)/;
const ONE_NUMBER = /^\d{1,3}(?:[ ,]\d{3})+$/;
const POWER = /^(\d[\d_'⸴]*|\([^()]*\))\^(\d+|\([^()]*\)|\{[^{}]*\})$/;

/** `2^2*3*7`, `2, 2, 3, 7` or `{{2, 2}, {3, 1}}`, perhaps after `84 =`. The factors need not be prime. */
export function readFactors(text: string): PrimePower[] {
  checkExpressionLength(text);
  const side = factoredSide(cleanMath(text).replace(/[ \t]+/g, ' '));
  const notation = PAIR_NOTATIONS.find(({ whole }) => whole.test(side));
  const source = unwrapList(notation ? side.replace(/\]\s*\[/g, '], [').replace(notation.pair, '$1^$2') : side).replace(
    /\.$/,
    '',
  );
  const parts = (DOTS_AS_TIMES.test(source) ? source.replaceAll('.', '*') : source).split(TIMES);
  const items = parts.flatMap((part) => (parts.length > 1 && ONE_NUMBER.test(part.trim()) ? part : splitItems(part)));
  if (items.length === 0) throw badInput('The factors are missing. Write them like 2^2*3*7.');
  const count = sizeMeter();
  return items.map((item) => readPower(item, count));
}

/** Of `n = 84 = 2^2*3*7`, `2^2*3*7 = 84` or `84: 2 2 3 7`, the last side that is more than one number. */
function factoredSide(text: string): string {
  const sides = splitSides(text.includes('{') ? text : text.replaceAll(':', '='));
  const isProduct = (side: string): boolean => /[\d)}][^\d+-]{1,9}\d/.test(side) && !ONE_NUMBER.test(side);
  return sides.findLast(isProduct) ?? sides[sides.length - 1];
}

function readPower(text: string, count: (bits: number) => void): PrimePower {
  const [, base = text, exponent = '1'] = POWER.exec(unwrapList(text.trim())) ?? [];
  const power = { prime: readInteger(base), exponent: readCount(exponent, LIMITS.integerBits) };
  if ((bitLength(power.prime) - 1) * power.exponent > LIMITS.integerBits) throw tooLarge();
  // A caller may repeat the prime by its exponent, at a machine word each.
  count(Math.max(64, bitLength(power.prime)) * power.exponent);
  return power;
}

export function writeFactors(factors: readonly PrimePower[], times = '*'): string {
  return factors.map(({ prime, exponent }) => (exponent === 1 ? `${prime}` : `${prime}^${exponent}`)).join(times);
}
