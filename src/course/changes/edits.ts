import type { Assignment } from '../../problems/assignment.js';
import { changesInstance } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';

/** The edited assignment, if it leaves alone what students have seen. A withdrawn problem keeps its old instances. */
export function safeEdit(before: Assignment, after: Assignment, isSeen: (problem: number) => boolean): Assignment {
  const problems = [...after.problems];
  for (const [i, old] of before.problems.entries()) {
    if (!changesInstance(old, problems[i]) || !isSeen(i + 1)) continue;
    if (!problems[i]?.dropped && !problems[i]?.fullCredit) {
      throw badInput(
        `Students have seen problem ${i + 1}, so it cannot be ${problems[i] ? 'changed or moved' : 'removed'}. Leave it in place, mark it “dropped: true” or “fullCredit: true” if you need to, and add any new problem at the end.`,
      );
    }
    problems[i] = {
      ...problems[i],
      kind: old.kind,
      settings: old.settings,
      difficulty: old.difficulty,
      given: old.given,
    };
  }
  return { ...after, problems };
}
