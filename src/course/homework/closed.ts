import { writeTime } from '../../notation/time/time.js';
import type { Assignment } from '../../problems/assignment.js';
import { roundOf } from '../../problems/deck.js';
import type { Standing } from '../record/scoring.js';

/** Why an answer sent at that time comes too late to count, if it does. `answer` is its id, once it has one. */
export function whyTooLate(
  { id, zone }: Assignment,
  standing: Standing,
  at: number,
  answer?: number,
): string | undefined {
  if (standing.problem.dropped) return 'This problem has been dropped, and no longer counts.';
  if (standing.problem.question && !standing.trial)
    return roundOf(standing.problem, { at, id: answer }) < 0
      ? `Question ${standing.problem.label} of ${id} is closed, so this answer does not count.`
      : undefined;
  if (standing.trial || at <= standing.closes) return undefined;
  return `${id} closed on ${writeTime(standing.closes, zone)} (${zone}), so this answer is too late to count.`;
}

export function whyNoAttempt({ attemptsLeft, trial }: Standing): string | undefined {
  return attemptsLeft === 0 && !trial ? 'You have no attempts left on this problem.' : undefined;
}

export function whyClosed(assignment: Assignment, standing: Standing, at: number): string | undefined {
  return whyTooLate(assignment, standing, at) ?? whyNoAttempt(standing);
}
