// How far a student could get with an answer that is not their own.
import type { Random } from '../../algorithms/random.js';
import { Refusal } from '../../refusal.js';
import type { Part } from './answers/part.js';
import type { Responses } from './answers/question.js';
import type { PosedProblem } from './posed-problem.js';

/** How many variants a shared answer is tried on, where a `check` may accept more than the solution. */
const COMPARED = 20;

/** The answer that is right in the most variants, among the solutions and, for a lone `check`, simple guesses. */
export function likeliestAnswer(variants: readonly PosedProblem[], random: Random): { answer: string; share: number } {
  const [{ parts }] = variants;
  const essences = variants.map((posed) => parts.map((part) => posed.question(part).essence).join('; '));
  const counts = essences.map((essence) => essences.filter((other) => other === essence).length);
  const commonest = counts.indexOf(Math.max(...counts));
  const exactly = { answer: essences[commonest], share: counts[commonest] / variants.length };
  if (!parts.some(({ key }) => key.check || key.within) || parts.some(({ key }) => key.over)) return exactly;

  const [posed, [first]] = [variants[commonest], parts];
  const guesses = parts.length === 1 && first.key.check ? (posed.question(first).rivals?.(random) ?? []) : [];
  const candidates = [posed.solutions(), ...guesses.map((guess) => new Map([[first.name, guess]]))];
  const compared = variants.slice(-COMPARED);
  const tried = candidates.map((responses) => {
    const accepting = compared.filter((other) => parts.every((part) => accepts(other, part, responses)));
    return { answer: posed.write(responses), share: accepting.length / compared.length };
  });
  return tried.reduce((best, next) => (next.share > best.share ? next : best), exactly);
}

export function accepts(posed: PosedProblem, part: Part, responses: Responses): boolean {
  try {
    return posed.question(part).judge(responses) === 'right';
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
