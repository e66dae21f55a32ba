import { badInput } from '../../refusal.js';
import { checkExpressionLength } from '../expression/parse.js';
import { readIntegers, unwrapList } from '../lists/items.js';
import { readInteger } from '../numbers/number.js';
import { cleanMath, quote, trimMarks } from '../text/clean.js';
import { VARIABLE_NAME, variableName } from './circuit.js';

const ASSIGNMENT = new RegExp(`(${VARIABLE_NAME.source}) ?(?::?=|:|->)`, 'u');
const TUPLE_OF_NAMES = /^\(?(\p{L}[\w{}]*(?:, ?\p{L}[\w{}]*){1,999})\)? ?=(.*)$/u;

/** A value for each variable: `x=1, y=2` in any order, `{x -> 1, y -> 2}`, or `(1, 2)` in the variables' order. */
export function readPoint(text: string, variables: readonly string[]): bigint[] {
  checkExpressionLength(text);
  const shape = `Write it like ${variables.map((name, i) => `${name}=${i + 1}`).join(', ')}.`;
  const source = cleanMath(text).replace(/['"]/g, '').replace(/\s+/g, ' ');
  const values = new Map<string, bigint>();
  for (const [typed, value] of assignmentsIn(source, variables, shape)) {
    const name = spelling(variableName(typed), variables);
    if (!name || values.has(name))
      throw badInput(`${quote(typed)} is ${name ? 'given twice' : 'not a variable here'}. ${shape}`);
    values.set(name, value);
  }
  const missing = variables.find((name) => !values.has(name));
  if (missing) throw badInput(`${missing} has no value. ${shape}`);
  return variables.map((name) => values.get(name) as bigint);
}

function assignmentsIn(source: string, variables: readonly string[], shape: string): [string, bigint][] {
  const [, tuple, list = source] = TUPLE_OF_NAMES.exec(source) ?? [];
  const [before, ...pieces] = (/^[[({]/.test(list) ? unwrapList(list) : list).split(ASSIGNMENT);
  if (pieces.length === 0) {
    const names = tuple?.split(/, ?/) ?? variables;
    const values = readIntegers(list);
    if (values.length !== names.length) throw badInput(`Give one value for each variable. ${shape}`);
    return names.map((name, i) => [name, values[i]]);
  }
  if (tuple || before.trim()) throw badInput(`I cannot read ${quote(tuple ?? before)}. ${shape}`);
  const found: [string, bigint][] = [];
  for (let i = 0; i < pieces.length && found.length <= variables.length; i += 2)
    found.push([pieces[i], readInteger(trimMarks(pieces[i + 1].replace(/ and $/, ''), ' ,;'))]);
  return found;
}

/** Phones capitalize, so letter case is forgiven unless it tells two variables apart. */
function spelling(typed: string, variables: readonly string[]): string | undefined {
  return variables.includes(typed) ? typed : variables.find((name) => name.toLowerCase() === typed.toLowerCase());
}
