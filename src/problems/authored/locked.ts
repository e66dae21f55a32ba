// What cannot be corrected once a student has seen a problem, because their stored values or letters depend on it.

import { CONSTANTS } from '../../formula/words.js';
import { type Authored, draws } from './definition.js';

/** The first such change, as a sentence. */
export function lockedChange(before: Authored, after: Authored): string | undefined {
  return (
    changeOfLet(Object.entries(before.let ?? {}), Object.entries(after.let ?? {})) ??
    changeOfValues(before, after) ??
    changeOfOptions(before, after)
  );
}

function tokens(formula: string): string[] {
  return formula.match(/[\p{L}\d_]+|\S/gu) ?? [];
}

/** The lines of `let` whose formulas have changed. */
export function correctedLines(before: Authored, after: Authored): string[] {
  return Object.entries(before.let ?? {}).flatMap(([name, old]) => {
    const formula = after.let?.[name] ?? old;
    return tokens(old).join(' ') === tokens(formula).join(' ') ? [] : [name];
  });
}

/** A line may be corrected if it only works out the key: nothing that is drawn or shown may follow from it. */
function changeOfValues(before: Authored, after: Authored): string | undefined {
  const reaches = (name: string, definition: Authored): boolean => {
    const affected = new Set([name]);
    for (const [line, formula] of Object.entries(definition.let ?? {})) {
      if (tokens(formula).some((token) => affected.has(token))) affected.add(line);
      if (affected.has(line) && draws(formula)) return true;
    }
    return shownFormulas(definition).some((formula) => tokens(formula).some((token) => affected.has(token)));
  };
  const name = correctedLines(before, after).find((line) => reaches(line, before) || reaches(line, after));
  return name && `In “let”, ${name} was ${before.let?.[name]}, and what students were given depends on it.`;
}

function shownFormulas({ preface, text, note, graph = '', attach = {}, answers = {} }: Authored): string[] {
  const ofAnswers = Object.values(answers).flatMap(({ label, options = [] }) => [label, ...options]);
  const placeholders = [preface, text, note, ...ofAnswers].flatMap((written) => written?.match(/<<.+?>>/gs) ?? []);
  return [...placeholders, graph, ...Object.values(attach)];
}

function changeOfLet(before: [string, string][], after: [string, string][]): string | undefined {
  const waiting = [...before];
  for (const [name, formula] of after) {
    if (before.some(([old]) => old === name)) {
      const [next] = waiting.shift() as [string, string];
      if (next !== name) return `In “let”, ${next} has been moved or removed.`;
    } else if (draws(formula)) return `In “let”, the new line ${name} draws a value.`;
    else if (CONSTANTS.includes(name) && waiting.some(([, old]) => tokens(old).includes(name)))
      return `In “let”, the new line ${name} would replace the constant in the lines below it.`;
  }
  return waiting.length > 0 ? `In “let”, ${waiting[0][0]} has been removed.` : undefined;
}

/** A student's letter stands for a position in the file. An option's text may be corrected, and more may be added at the end. */
function changeOfOptions(before: Authored, after: Authored): string | undefined {
  const now = new Map(Object.entries(after.answers ?? {}));
  for (const [part, { options: old = [] }] of Object.entries(before.answers ?? {})) {
    const options = now.get(part)?.options ?? [];
    const hasMoved = old.some((text, i) => options[i] !== text && options.includes(text));
    if (options.length < old.length || hasMoved) return `Options of “${part}” have been moved or removed.`;
  }
  return undefined;
}
