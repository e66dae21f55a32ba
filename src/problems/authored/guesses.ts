// How far a student could get with an answer that is not their own.
import type { Random } from '../../algorithms/random.js';
import { Refusal } from '../../refusal.js';
import type { AnswerField } from './answers/field.js';
import type { Responses } from './answers/question.js';
import type { PosedProblem } from './posed-problem.js';

/** How many variants a shared answer is tried on, where a `check` may accept more than the solution. */
const COMPARED = 20;

/** The answer that is right in the most variants, among the solutions and, for a lone `check`, simple guesses. */
export function likeliestAnswer(variants: readonly PosedProblem[], random: Random): { answer: string; share: number } {
  const [{ fields }] = variants;
  const essences = variants.map((posed) => fields.map((field) => posed.question(field).essence).join('; '));
  const counts = essences.map((essence) => essences.filter((other) => other === essence).length);
  const commonest = counts.indexOf(Math.max(...counts));
  const exactly = { answer: essences[commonest], share: counts[commonest] / variants.length };
  if (!fields.some(({ key }) => key.check || key.within) || fields.some(({ key }) => key.over)) return exactly;

  const [posed, [first]] = [variants[commonest], fields];
  const guesses = fields.length === 1 && first.key.check ? (posed.question(first).rivals?.(random) ?? []) : [];
  const candidates = [posed.solutions(), ...guesses.map((guess) => new Map([[first.name, guess]]))];
  const compared = variants.slice(-COMPARED);
  const tried = candidates.map((responses) => {
    const accepting = compared.filter((other) => fields.every((field) => accepts(other, field, responses)));
    return { answer: posed.write(responses), share: accepting.length / compared.length };
  });
  return tried.reduce((best, next) => (next.share > best.share ? next : best), exactly);
}

export function accepts(posed: PosedProblem, field: AnswerField, responses: Responses): boolean {
  try {
    return posed.question(field).judge(responses) === 'right';
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
