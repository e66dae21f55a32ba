// How far a student could get with an answer that is not their own.
import type { Random } from '../../algorithms/random.js';
import { Refusal } from '../../refusal.js';
import type { Part } from './answers/part.js';
import type { Responses } from './answers/question.js';
import type { Sheet } from './sheet.js';

/** How many variants a shared answer is tried on, where a `check` may accept more than the solution. */
const COMPARED = 20;

/** The answer that is right in the most variants, among the solutions and, for a lone `check`, simple guesses. */
export function likeliestAnswer(sheets: readonly Sheet[], random: Random): { answer: string; share: number } {
  const [{ parts }] = sheets;
  const essences = sheets.map((sheet) => parts.map((part) => sheet.question(part).essence).join('; '));
  const counts = essences.map((essence) => essences.filter((other) => other === essence).length);
  const commonest = counts.indexOf(Math.max(...counts));
  const exactly = { answer: essences[commonest], share: counts[commonest] / sheets.length };
  if (!parts.some(({ key }) => key.check || key.within) || parts.some(({ key }) => key.over)) return exactly;

  const [sheet, [first]] = [sheets[commonest], parts];
  const guesses = parts.length === 1 && first.key.check ? (sheet.question(first).rivals?.(random) ?? []) : [];
  const candidates = [sheet.solutions(), ...guesses.map((guess) => new Map([[first.name, guess]]))];
  const compared = sheets.slice(-COMPARED);
  const tried = candidates.map((responses) => {
    const accepting = compared.filter((other) => parts.every((part) => accepts(other, part, responses)));
    return { answer: sheet.write(responses), share: accepting.length / compared.length };
  });
  return tried.reduce((best, next) => (next.share > best.share ? next : best), exactly);
}

export function accepts(sheet: Sheet, part: Part, responses: Responses): boolean {
  try {
    return sheet.question(part).judge(responses) === 'right';
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
