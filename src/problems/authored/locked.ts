// What cannot be corrected once a student has seen a problem, because their stored values or letters depend on it.

import { CONSTANTS } from '../../formula/words.js';
import { type Authored, draws } from './definition.js';

/** The first such change, as a sentence. */
export function lockedChange(before: Authored, after: Authored): string | undefined {
  return (
    changeOfLet(Object.entries(before.let ?? {}), Object.entries(after.let ?? {})) ?? changeOfOptions(before, after)
  );
}

function changeOfLet(before: [string, string][], after: [string, string][]): string | undefined {
  const tokens = (formula: string): string[] => formula.match(/[\p{L}\d_]+|\S/gu) ?? [];
  const waiting = [...before];
  for (const [name, formula] of after) {
    if (before.some(([old]) => old === name)) {
      const [next, old] = waiting.shift() as [string, string];
      if (next !== name) return `In “let”, ${next} has been moved or removed.`;
      if (tokens(old).join(' ') !== tokens(formula).join(' ')) return `In “let”, ${name} was ${old}.`;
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
