// Values as text, for people and for the database.
import { fraction } from '../algorithms/arithmetic/fraction.js';
import { exact } from '../notation/numbers/exact.js';
import { Approximate, decimalOf } from './numbers/approximate.js';
import { isCollection, itemsOf, Listed, Range, type Value } from './values.js';

const SHOWN_DIGITS = 10;
const LONGEST_LISTED_RANGE = 1000n;
const STORED_TOKEN = /[[\]{}]|[^[\]{}, ]+/g;

/** `7`, `1/3`, `true`, `[1, 2]` or `{1, 2}`. A number that is not exact is rounded to `digits`. */
export function writeValue(value: Value, digits = SHOWN_DIGITS): string {
  return written(value, ({ decimal }) => `${decimal.toSignificantDigits(digits)}`);
}

/** Text from which `restoreValue` gives the value back. It is stored, so its form must never change. */
export function storeValue(value: Value): string {
  return written(value, ({ decimal }) => `~${decimal}`);
}

export function restoreValue(text: string): Value {
  const open: Value[][] = [[]];
  for (const [token] of text.matchAll(STORED_TOKEN)) {
    if (token === '[' || token === '{') {
      open.push([]);
      continue;
    }
    const closes = token === ']' || token === '}';
    const value = closes ? new Listed(token === ']' ? 'list' : 'set', open.pop() as Value[]) : restoreToken(token);
    open[open.length - 1].push(value);
  }
  return open[0][0];
}

function restoreToken(token: string): Value {
  if (token === 'true' || token === 'false') return token === 'true';
  if (token.startsWith('~')) return new Approximate(decimalOf(token.slice(1)));
  const [first, second] = token.split(/\/|\.\./).map(BigInt);
  return token.includes('..') ? new Range(first, second) : exact(fraction(first, second));
}

function written(value: Value, approximate: (value: Approximate) => string): string {
  if (typeof value !== 'object') return `${value}`;
  if (value instanceof Approximate) return approximate(value);
  if (!isCollection(value)) return `${value.numerator}/${value.denominator}`;
  if (value instanceof Range && value.length > LONGEST_LISTED_RANGE) return `${value.low}..${value.high}`;
  const items = itemsOf(value)
    .map((item) => written(item, approximate))
    .join(', ');
  return value.kind === 'set' ? `{${items}}` : `[${items}]`;
}
