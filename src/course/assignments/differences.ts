// How two definitions of an assignment differ. The words are for people: whether to rescore is decided by the data.

import { isDeepStrictEqual } from 'node:util';
import { writeTime } from '../../notation/time/time.js';
import type { Assignment, Problem } from '../../problems/assignment.js';
import { countProblems, itemsOf, staffLabel } from '../../problems/assignment.js';
import { correctedLines } from '../../problems/authored/locked.js';
import { wholeOf } from '../../problems/recipes.js';

/** Each earlier problem, with what has become of it. */
export function pairedProblems(before: Assignment, after: Assignment): [old: Problem, edited: Problem | undefined][] {
  return before.problems.map((old) => [old, after.problems.find(({ id }) => id === old.id)]);
}

/** As they would be stored, so a key that is absent equals one that is undefined. */
export function isSameDefinition(before: Assignment, after: Assignment): boolean {
  const [one, other] = [before, after].map((definition) => JSON.parse(JSON.stringify(definition)));
  return isDeepStrictEqual(one, other);
}

/** Each setting that differs, with its old value and its new. A key that is added later is named with no change here. */
export function describeEdit(before: Assignment, after: Assignment): string[] {
  const differences = (old: Record<string, unknown>, edited: Record<string, unknown>, prefix = ''): string[] =>
    Object.keys({ ...old, ...edited }).flatMap((key) =>
      old[key] === edited[key] ? [] : [`${prefix}${key} from ${old[key] ?? 'none'} to ${edited[key] ?? 'none'}`],
    );
  return [
    ...differences(settingsOf(before, after.zone), settingsOf(after, after.zone)),
    ...pairedProblems(before, after).flatMap(([old, edited]) =>
      edited ? differences(scoringOf(old), scoringOf(edited), `problem ${staffLabel(old)}’s `) : [],
    ),
  ];
}

function settingsOf(assignment: Assignment, shownIn: string): Record<string, unknown> {
  const { due, opens, late, timeLimit, appeals, slipDays, zone, title, description, reminders, guarded, ...others } =
    assignment;
  const time = (at: number | undefined): string | undefined => {
    if (at === undefined) return undefined;
    const isWholeMinute = at % 60_000 === 0 || at % 60_000 === 59_999;
    return writeTime(at, shownIn, isWholeMinute ? undefined : 'ccc d LLL yyyy, HH:mm:ss.SSS');
  };
  return {
    due: time(due),
    opens: time(opens),
    'late work': late && `${Number((100 * late.penalty).toFixed(7))}% each ${late.per} until ${time(late.until)}`,
    'time limit': timeLimit && `${timeLimit / 60_000} minutes`,
    'slip days': slipDays,
    'time for appeals': appeals && `${Number((appeals / 86_400_000).toFixed(3))} days`,
    'time zone': zone,
    ...Object.fromEntries(Object.entries(others).filter(([, value]) => isShort(value))),
    problems: countProblems(assignment),
    parts: itemsOf(assignment).filter(({ label }) => /[a-z]$/.test(label)).length || undefined,
  };
}

function isShort(value: unknown): boolean {
  return typeof value === 'string' ? value.length <= 20 : typeof value !== 'object';
}

function scoringOf({ points, attempts, dropped, fullCredit, bonus = false, rubric }: Problem): Record<string, unknown> {
  return {
    points,
    attempts: attempts ?? 'unlimited',
    dropped,
    fullCredit,
    bonus,
    rubric: rubric?.map((item) => item.points).join(', '),
  };
}

/** Corrections that move no score by themselves. */
export function describeRewording(before: Assignment, after: Assignment): string[] {
  return pairedProblems(before, after).flatMap(([old, edited]) => {
    if (!edited) return [];
    const changed = [hasNewText(old, edited) && 'text', hasNewKey(old, edited) && 'answer'];
    return changed.flatMap((what) => (what ? [`problem ${staffLabel(old)}’s ${what} changed`] : []));
  });
}

export function hasNewText(old: Problem, edited: Problem): boolean {
  return old.authored?.text !== edited.authored?.text || old.stem?.text !== edited.stem?.text;
}

/** All that its answers are graded by. A key may be worked out in `let`. */
export function answerKeyOf({ authored, stem }: Problem): unknown {
  return authored?.answers && [authored.answers, wholeOf({ authored, stem }).let];
}

export function hasNewKey(old: Problem, edited: Problem): boolean {
  const [before, after] = [old, edited].map(({ authored, stem }) => authored && wholeOf({ authored, stem }));
  if (!before?.answers || !after) return false;
  return JSON.stringify(before.answers) !== JSON.stringify(after.answers) || correctedLines(before, after).length > 0;
}

/** What a student may read of the edits: those to the whole assignment, and to one problem. */
export function editsBearingOn(label: string, edits: string[]): string[] {
  return edits.filter((edit) => !edit.startsWith('problem ') || edit.startsWith(`problem ${label}’s`));
}
