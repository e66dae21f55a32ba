// Lists, tuples, dictionaries and matrices, as Python, Sage, PARI/GP and Mathematica print them.
import { badInput } from '../../../refusal.js';
import { checkDepth } from '../../text/brackets.js';
import { readInteger } from '../number.js';

/** A word or number, a list, or a `key: value` pair. A matrix is the list of its rows. */
export type Value = string | Value[] | Pair;

export interface Pair {
  key: Value;
  value: Value;
}

/** An opening bracket with any name before it, a closing one, a link in a pair, the end of a row, or a word. */
const TOKEN = /(?:[a-z_]{1,30})?[[{(]|[\]})]|->|[:=;]|(?:\^\(\d+\)|-(?!>)|[^[\]{}(),\s:=;~'"-])+/gi;
const LINKS = [':', '=', '->'];

/** One value. Several in a row, as a loop prints them, are read as their list. */
export function parseValues(source: string): Value {
  const plain = source
    .replace(/[.;]$/, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([*^]) ?/g, '$1');
  const tokens = plain.match(TOKEN) ?? [];
  let at = 0;
  const atEndOfList = (): boolean => at === tokens.length || ']})'.includes(tokens[at]);

  const readRows = (depth: number): Value[][] => {
    const rows: Value[][] = [[]];
    while (!atEndOfList()) {
      if (tokens[at] === ';') {
        rows.push([]);
        at++;
      } else {
        rows[rows.length - 1].push(readItem(depth));
      }
    }
    return rows;
  };

  const readItem = (depth: number): Value => {
    checkDepth(depth);
    const key = readSingle(depth);
    if (!LINKS.includes(tokens[at])) return key;
    at++;
    return { key, value: readItem(depth + 1) };
  };

  const readSingle = (depth: number): Value => {
    if (atEndOfList()) throw badInput('A value is missing after a colon, an equals sign or an arrow.');
    const token = tokens[at++];
    if (!/[[{(]$/.test(token)) return token;
    const rows = readRows(depth + 1);
    if (at++ === tokens.length) throw unbalanced();
    return rows.length > 1 ? rows : rows[0];
  };

  const values = readRows(1).flat();
  if (at < tokens.length) throw unbalanced();
  return values.length === 1 ? values[0] : values;
}

export function isWord(value: Value | undefined): value is string {
  return typeof value === 'string';
}

export function isPair(value: Value | undefined): value is Pair {
  return typeof value === 'object' && 'key' in value;
}

export function integerIn(value: Value): bigint {
  if (isWord(value)) return readInteger(value);
  throw badInput('There is a list where a number should be.');
}

function unbalanced(): Error {
  return badInput('The brackets do not balance. If the certificate was cut short, attach it as a file.');
}
