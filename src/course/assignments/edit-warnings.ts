// What an edit to an assignment does that its scores alone would not show.

import { isDeepStrictEqual } from 'node:util';
import type { Assignment, Problem } from '../../problems/assignment.js';
import { staffLabel } from '../../problems/assignment.js';
import { takesAnswers } from '../../problems/deck.js';
import { isWritten } from '../../problems/recipes.js';
import { plural, someOf } from '../../reply/phrases.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { eventsOfType } from '../../store/events.js';
import type { Student } from '../../store/students.js';
import { deadlinesOf } from '../record/due-times.js';
import { describeStudent } from '../record/find-student.js';
import { type Log, pointsOfMark, standingFrom, standingsFrom } from '../record/scoring.js';
import { logOf } from '../record/standings.js';
import type { Transaction } from '../record/transaction.js';
import { hasNewKey, hasNewText, pairedProblems } from './differences.js';

export function warnOfEdit(tx: Transaction, before: StoredAssignment, after: Assignment, onRecord: Set<number>): void {
  const { store, course, now } = tx;
  const whose = (students: number[], test: (log: Log) => boolean): string[] =>
    students
      .filter((id) => test(logOf(store, before, id)))
      .map((id) => describeStudent(store.students.byId(id) as Student));
  const tell = (fact: string, names: string[]): void => {
    if (names.length > 0) tx.say(`${fact}: ${someOf(names)}.`);
  };

  const exposed = couldTakeCredit(before, after) ? store.students.all(course.id).map(({ id }) => id) : [];
  const losers = whose(exposed, (log) => losesCredit(before, after, log));
  if (losers.length > 0)
    tx.ask(
      `Warning: work that was on time loses credit, for ${plural(losers.length, 'student')}: ${someOf(losers)}.`,
      'always',
    );
  if (before.feedback === 'held' && !after.feedback && !before.marksReleased && onRecord.size > 0)
    tx.ask(
      'Warning: its feedback is no longer held, so students see every verdict now, and their best answer counts.',
      'always',
    );
  const opensLater = before.published && now >= (before.opens ?? 0) && now < (after.opens ?? 0);
  if (opensLater) tx.ask('Warning: it is open now, and closes to everyone until its new opening time.');
  const extended = store.events.studentsWith(before.key, 'extension');
  tell(
    'The new due time overtakes the extension of',
    whose(extended, (log) => isOvertaken(before, after, log)),
  );

  for (const [old, edited] of pairedProblems(before, after)) {
    if (!edited || !onRecord.has(old.id)) continue;
    warnOfProblem(tx, old, edited);
    if (old.fullCredit || !edited.fullCredit) continue;
    const overridden = whose(
      store.events.studentsWith(before.key, 'override'),
      (log) => standingFrom(before, old.id, log).override !== undefined,
    );
    tell(`An override on problem ${old.label} stands, in place of full credit, for`, overridden);
  }
  const informed = store.events.studentsWith(before.key, 'solution').length;
  if (informed > 0 && couldReopen(before, after))
    tx.say(
      `Warning: ${plural(informed, 'student has', 'students have')} already seen a solution. More time or attempts would let them submit it.`,
    );
}

/** For a problem that students have seen. */
function warnOfProblem(tx: Transaction, old: Problem, edited: Problem): void {
  const label = staffLabel(old);
  if (hasNewText(old, edited))
    tx.ask(`Warning: the text of problem ${label} changes. Any answers already sent, and their credit, stay with it.`);
  if (hasNewKey(old, edited))
    tx.say(`The answer to problem ${label} has changed. Answers already graded keep their credit until you regrade.`);
  if (takesAnswers(old, tx.now) && !isDeepStrictEqual(old.authored, edited.authored))
    tx.say(`Question ${label} is open, and its post is as it was. Ask it once more, to post it as it is now.`);
  if (isWritten(old) && old.points !== edited.points)
    tx.say(`Marks on problem ${label} keep their points, and are not scaled. To scale them, change the rubric too.`);
}

/** Whether someone who could no longer submit might now be able to. */
function couldReopen(before: Assignment, after: Assignment): boolean {
  const timing = ({ due, late, zone, timeLimit, slipDays, feedback }: Assignment): string =>
    JSON.stringify([due, late?.until, zone, timeLimit, slipDays, feedback]);
  const tries = ({ attempts, dropped }: Problem): number => (dropped ? 0 : (attempts ?? Infinity));
  return (
    timing(before) !== timing(after) ||
    pairedProblems(before, after).some(([old, edited]) => edited && tries(edited) > tries(old))
  );
}

/** False for most edits, which then need no pass over the class. */
function couldTakeCredit(before: Assignment, after: Assignment): boolean {
  const isSooner = after.due < before.due || after.zone !== before.zone || after.timeLimit !== before.timeLimit;
  const marking = ({ rubric, points }: Problem): string => JSON.stringify([rubric, points]);
  return (
    isSooner ||
    pairedProblems(before, after).some(([old, edited]) => isWritten(old) && edited && marking(old) !== marking(edited))
  );
}

/** Whether an answer that was on time would now be late, or its mark worth less. */
function losesCredit(before: Assignment, after: Assignment, log: Log): boolean {
  if (log.trial || log.submissions.length === 0) return false;
  const { due } = deadlinesOf(after, log.events);
  return standingsFrom(before, log).some((old) => {
    const [problem, edited] = [old.problem, after.problems.find(({ id }) => id === old.problem.id)];
    if (!edited || edited.dropped || edited.fullCredit) return false;
    // Of written answers only the last stands, and it may yet earn anything.
    const earning = isWritten(problem) ? old.attempts.slice(-1) : old.attempts.filter(({ credit }) => credit > 0);
    const becomesLate = [...earning, ...old.pending].some(({ at }) => at <= old.due && at > due);
    const isMarkedDown = old.mark && pointsOfMark(edited, old.mark) < pointsOfMark(problem, old.mark);
    return becomesLate || isMarkedDown;
  });
}

/** An extension to a date stays where it is, so a later due time can leave it with no effect. */
function isOvertaken(before: Assignment, after: Assignment, { events }: Log): boolean {
  const extension = eventsOfType(events, 'extension').at(-1);
  if (!extension?.due || extension.length) return false;
  return before.due < extension.due && extension.due <= after.due;
}
