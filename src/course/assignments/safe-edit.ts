// What an edit may do to problems that already have a record.
import { writeTime } from '../../notation/time/time.js';
import type { Assignment, Problem } from '../../problems/assignment.js';
import { changesInstance, whatChanges } from '../../problems/recipes.js';
import { badInput, type Refusal } from '../../refusal.js';

/** The edited assignment, if it leaves in place what is on record. A withdrawn problem keeps its old instances. */
export function safeEdit(
  before: Assignment,
  after: Assignment,
  onRecord: Set<number>,
  marked: Set<number>,
): Assignment {
  const problems = [...after.problems];
  for (const [i, old] of before.problems.entries()) {
    const edited = problems[i];
    if (!onRecord.has(i + 1)) continue;
    if (changesInstance(old, edited) || hasMoved(before, after, i)) {
      if (!edited?.dropped && !edited?.fullCredit) throw fixedInPlace(i + 1, old, edited);
      const { kind, settings, difficulty, given, authored, rubric } = old;
      problems[i] = { ...edited, kind, settings, difficulty, given, authored, rubric };
    }
    if (marked.has(i + 1)) checkRubric(i + 1, old, problems[i]);
  }
  return { ...after, problems };
}

/** Two problems may draw alike, so it is their words that show one to have been pushed along. */
function hasMoved(before: Assignment, after: Assignment, i: number): boolean {
  const [old, edited] = [before, after].map(({ problems }) => problems.map(wordsOf));
  if (old[i] === edited[i]) return false;
  const hasGoneTo = (j: number): boolean => old[i] !== '' && edited[j] === old[i] && old[j] !== old[i];
  const hasComeFrom = (j: number): boolean => edited[i] !== '' && old[j] === edited[i] && edited[j] !== old[j];
  return edited.some((_, j) => hasGoneTo(j)) || old.some((_, j) => hasComeFrom(j));
}

function wordsOf({ title, authored }: Problem): string {
  return (authored ? authored.text : title)?.trim() ?? '';
}

function fixedInPlace(number: number, old: Problem, edited: Problem | undefined): Refusal {
  const change = edited && whatChanges(old, edited);
  const reason = change ? ` ${change}` : '';
  return badInput(
    `Students have seen problem ${number}, or staff have ruled on it, so it cannot be ${edited ? 'changed or moved' : 'removed'}.${reason} Leave it in place, mark it “dropped: true” or “fullCredit: true” if you need to, and add any new problem at the end.`,
    { wellTyped: true },
  );
}

/** A mark records the positions of the items ticked. */
function checkRubric(number: number, { rubric: old = [] }: Problem, { rubric: edited = [] }: Problem): void {
  const isMoved = (words: string, i: number): boolean =>
    edited[i].for !== words && edited.some((item) => item.for === words);
  if (edited.length >= old.length && !old.some((item, i) => isMoved(item.for, i))) return;
  throw badInput(
    `Problem ${number} has marks, so its rubric’s items cannot be moved or removed. Change an item’s words or points, set it to 0 points, or add one at the end.`,
    { wellTyped: true },
  );
}

/** Whatever bears on scores and deadlines, with its old value and its new. */
export function describeEdit(before: Assignment, after: Assignment): string[] {
  const time = (at: number | undefined): string | undefined => {
    if (at === undefined) return undefined;
    const isWholeMinute = at % 60_000 === 0 || at % 60_000 === 59_999;
    return writeTime(at, after.zone, isWholeMinute ? undefined : 'ccc d LLL yyyy, HH:mm:ss.SSS');
  };
  const ofAssignment = ({
    due,
    opens,
    late,
    timeLimit,
    slipDays,
    zone,
    problems,
  }: Assignment): Record<string, unknown> => ({
    due: time(due),
    opens: time(opens),
    'late work': late && `${Number((100 * late.penalty).toFixed(7))}% each ${late.per} until ${time(late.until)}`,
    'time limit': timeLimit && `${timeLimit / 60_000} minutes`,
    'slip days': slipDays,
    'time zone': zone,
    problems: problems.length,
  });
  const ofProblem = ({ points, attempts, dropped, fullCredit, rubric }: Problem): Record<string, unknown> => ({
    points,
    attempts: attempts ?? 'unlimited',
    dropped,
    fullCredit,
    rubric: rubric?.map((item) => item.points).join(', '),
  });
  const differences = (old: Record<string, unknown>, edited: Record<string, unknown>, prefix = ''): string[] =>
    Object.keys(old).flatMap((key) =>
      old[key] === edited[key] ? [] : [`${prefix}${key} from ${old[key] ?? 'none'} to ${edited[key] ?? 'none'}`],
    );
  return [
    ...differences(ofAssignment(before), ofAssignment(after)),
    ...before.problems.flatMap((old, i) =>
      after.problems[i] ? differences(ofProblem(old), ofProblem(after.problems[i]), `problem ${i + 1}’s `) : [],
    ),
  ];
}

/** Corrections that move no score by themselves. */
export function describeRewording(before: Assignment, after: Assignment): string[] {
  return before.problems.flatMap((old, i) => {
    const edited = after.problems[i];
    if (!edited) return [];
    const changed = [old.authored?.text !== edited.authored?.text && 'text', hasNewKey(old, edited) && 'answer'];
    return changed.flatMap((what) => (what ? [`problem ${i + 1}’s ${what} changed`] : []));
  });
}

export function hasNewKey(old: Problem, edited: Problem): boolean {
  return JSON.stringify(old.authored?.answers) !== JSON.stringify(edited.authored?.answers);
}
