import { badInput } from '../refusal.js';
import { cleanMath, quote } from './clean.js';
import { VARIABLE_NAME, variableName } from './equation.js';
import { readIntegers, unwrapList } from './items.js';
import { readInteger } from './number.js';

/** A value for each variable: `x=1, y=2` in any order, `{x -> 1, y -> 2}`, or `(1, 2)` in the variables' order. */
export function readPoint(text: string, variables: readonly string[]): bigint[] {
  const shape = `Write it like ${variables.map((name, i) => `${name}=${i + 1}`).join(', ')}.`;
  const source = cleanMath(text)
    .replace(/['"]/g, '')
    .replace(/^\(([\p{L}\d_, ]+)\) *=(?= *\()/u, (whole, names) =>
      names.replaceAll(' ', '') === variables.join() ? '' : whole,
    );
  const [before, ...pieces] = (/^[[({]/.test(source) ? unwrapList(source) : source).split(
    new RegExp(`(${VARIABLE_NAME.source}) *(?:=|:|->)`, 'u'),
  );
  if (pieces.length === 0) {
    const values = readIntegers(source);
    if (values.length !== variables.length) throw badInput(`Give one value for each variable. ${shape}`);
    return values;
  }
  if (before.trim()) throw badInput(`I cannot read ${quote(before)}. ${shape}`);
  const values = new Map<string, bigint>();
  for (let i = 0; i < pieces.length; i += 2) {
    const typed = variableName(pieces[i]);
    const name = variables.includes(typed)
      ? typed
      : variables.find((variable) => variable.toLowerCase() === typed.toLowerCase());
    if (!name || values.has(name))
      throw badInput(`${quote(typed)} is ${name ? 'given twice' : 'not a variable here'}. ${shape}`);
    values.set(name, readInteger(pieces[i + 1].replace(/(?:[\s,;]|and)+$/, '')));
  }
  const missing = variables.find((name) => !values.has(name));
  if (missing) throw badInput(`${missing} has no value. ${shape}`);
  return variables.map((name) => values.get(name) as bigint);
}
