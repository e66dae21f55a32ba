// What an edit may do to problems that already have a record.

import type { Assignment, Problem } from '../../problems/assignment.js';
import { staffLabel } from '../../problems/assignment.js';
import { changesInstance, whatChanges } from '../../problems/recipes.js';
import { badInput, type Refusal } from '../../refusal.js';
import { pairedProblems } from './differences.js';

/** The edited assignment, if it leaves in place what is on record. A withdrawn problem keeps its old instances. */
export function safeEdit(before: Assignment, uploaded: Assignment, onRecord: Set<number>): Assignment {
  const after = { ...uploaded, problems: withTheirIds(before, uploaded) };
  const problems = [...after.problems];
  for (const [old, edited] of pairedProblems(before, after).filter(([{ id }]) => onRecord.has(id))) {
    if (!edited) throw fixedInPlace(old, edited);
    const i = problems.indexOf(edited);
    if (changesInstance(old, edited) || hasMoved(before, after, old, edited)) {
      if (!edited.dropped && !edited.fullCredit) throw fixedInPlace(old, edited);
      const { kind, settings, difficulty, given, authored, stem, preamble, rubric } = old;
      problems[i] = { ...edited, kind, settings, difficulty, given, authored, stem, preamble, rubric } as Problem;
    }
  }
  return { ...after, problems };
}

/** A problem keeps the id of the one that had its label, and any rounds of it. A new label gets a new id. */
function withTheirIds(before: Assignment, { problems }: Assignment): Problem[] {
  let last = Math.max(...before.problems.map(({ id }) => id));
  return problems.map((problem) => {
    const old = before.problems.find(({ label, pick = 1 }) => label === problem.label && pick === (problem.pick ?? 1));
    const question = problem.question && (old?.question ?? problem.question);
    return { ...problem, id: old?.id ?? ++last, ...(question && { question }) };
  });
}

/** Two problems may draw alike, so it is their words that show one to have been pushed along. */
function hasMoved(before: Assignment, after: Assignment, old: Problem, edited: Problem): boolean {
  if (wordsOf(old) === wordsOf(edited)) return false;
  const isNewIn = ({ problems }: Assignment, other: Assignment, words: string): boolean =>
    words !== '' &&
    problems.some(
      (one) => wordsOf(one) === words && !other.problems.some((same) => same.id === one.id && wordsOf(same) === words),
    );
  return isNewIn(after, before, wordsOf(old)) || isNewIn(before, after, wordsOf(edited));
}

function fixedInPlace(old: Problem, edited: Problem | undefined): Refusal {
  const change = edited && whatChanges(old, edited);
  const reason = change ? ` ${change}` : '';
  return badInput(
    `Students have seen problem ${staffLabel(old)}, or staff have ruled on it, so it cannot be ${edited ? 'changed or moved' : 'removed'}.${reason} Leave it in place, mark it “dropped: true” or “fullCredit: true” if you need to, and add any new problem at the end.`,
    { wellTyped: true },
  );
}

function wordsOf({ title, authored }: Problem): string {
  return (authored ? authored.text : title)?.trim() ?? '';
}
