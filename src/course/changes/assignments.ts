// Adding an assignment, and editing one.
import { isDeepStrictEqual } from 'node:util';
import { writeTime } from '../../notation/time/time.js';
import type { Assignment, Problem } from '../../problems/assignment.js';
import { changesInstance } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
import { plural, someOf } from '../../reply/phrases.js';
import { definitionOf, type StoredAssignment } from '../../store/assignments.js';
import { eventsOfType } from '../../store/events.js';
import type { Student } from '../../store/students.js';
import { closeAfter } from '../grading/deadlines.js';
import { isWritten, type Log, pointsOfMark, standingFrom, standingsFrom } from '../grading/scoring.js';
import { logOf } from '../grading/standings.js';
import { findAssignment } from '../lookup/assignments.js';
import { describeStudent } from '../lookup/students.js';
import { announceAtOpening, opensAnew, scheduleAssignment } from '../notices/schedule.js';
import { type Draft, defineChange } from './draft.js';
import { describeEdit, safeEdit } from './safe-edit.js';

export const upload = defineChange({
  isLarge: true,
  /** `subjects` are for the guard, by problem, where the instance is the same for all. */
  make(draft, { assignment, subjects }: { assignment: Assignment; subjects: string[][] }): StoredAssignment {
    const earlier = draft.store.assignments.named(draft.course.id, assignment.id);
    const saved = earlier ? replace(draft, earlier, assignment, 'uploaded again') : add(draft, assignment);
    // A withdrawn problem keeps its old instance, and needs no guard.
    const kept = subjects.map((list, i) => (changesInstance(saved.problems[i], assignment.problems[i]) ? [] : list));
    draft.store.guards.setShared(saved.key, kept);
    return saved;
  },
});

export const edit = defineChange({
  isLarge: true,
  make(draft, { id, due, opens }: { id: string; due?: number; opens?: number | null }): StoredAssignment {
    const before = findAssignment(draft, id);
    const after = definitionOf(before);
    if (due !== undefined)
      Object.assign(after, { due, late: before.late && { ...before.late, until: closeAfter(before, due) } });
    if (opens !== undefined) after.opens = opens ?? undefined;
    if (after.opens !== undefined && after.opens > after.due)
      throw badInput(
        `It would open on ${writeTime(after.opens, after.zone)}, after it is due. Give both opens: and due:.`,
      );
    return replace(draft, before, after, 'edited');
  },
});

function add(draft: Draft, assignment: Assignment): StoredAssignment {
  const { store, course } = draft;
  const saved = store.assignments.save(course.id, assignment);
  draft.log({ assignment: saved.key }, { type: 'note', text: 'uploaded' });
  // Their accommodations give some students their own closing time from the start.
  draft.affects(saved, store.events.accommodated(course.id));
  return saved;
}

function replace(draft: Draft, before: StoredAssignment, uploaded: Assignment, verb: string): StoredAssignment {
  const { store, course, now } = draft;
  const students = store.students.all(course.id);
  draft.affects(
    before,
    students.map(({ id }) => id),
  );
  const after = safeEdit(
    before,
    { ...uploaded, id: before.id },
    store.assignments.problemsOnRecord(before.key),
    markedProblems(draft, before),
  );
  for (const [i, old] of before.problems.entries())
    if (changesInstance(old, after.problems[i])) store.assignments.clearTrials(before.key, i + 1);

  const edits = describeEdit(before, after);
  if (edits.length > 0) draft.say(`What changes: ${edits.join('; ')}.`);
  draft.log(
    { assignment: before.key },
    { type: 'note', text: `${verb} (${edits.join('; ') || 'no change to scoring'})` },
  );
  const logs = students
    .filter(({ trial }) => !trial)
    .map((student) => ({ student, log: logOf(store, before, student.id) }));
  warnOfEffects(draft, before, after, logs);

  const saved = store.assignments.save(course.id, after);
  if (opensAnew(store, before, saved, now)) announceAtOpening(store, saved, now);
  scheduleAssignment(store, saved, now);
  return saved;
}

function markedProblems({ store }: Draft, { key }: StoredAssignment): Set<number> {
  return new Set(store.marking.counts(key).flatMap(({ problem, marker }) => (marker === null ? [] : [problem])));
}

/** What the scores alone would not show. */
function warnOfEffects(
  draft: Draft,
  before: StoredAssignment,
  after: Assignment,
  logs: { student: Student; log: Log }[],
): void {
  const whose = (test: (log: Log) => boolean): string[] =>
    logs.flatMap(({ student, log }) => (test(log) ? [describeStudent(student)] : []));
  const tell = (names: string[], fact: string): void => {
    if (names.length > 0) draft.say(`${fact}: ${someOf(names)}.`);
  };

  const losers = whose((log) => losesCredit(before, after, log));
  if (losers.length > 0)
    draft.ask(
      `Warning: work that was on time loses credit, for ${plural(losers.length, 'student')}: ${someOf(losers)}.`,
      'always',
    );
  const opensLater = before.published && draft.now >= (before.opens ?? 0) && draft.now < (after.opens ?? 0);
  if (opensLater) draft.ask('Warning: it is open now, and closes to everyone until its new opening time.');

  tell(
    whose((log) => isOvertaken(before, after, log)),
    'The new due time overtakes the extension of',
  );
  for (const [i, old] of before.problems.slice(0, after.problems.length).entries()) {
    const problem = after.problems[i];
    const isOverridden = (log: Log): boolean => standingFrom(before, i + 1, log).override !== undefined;
    if (problem.fullCredit && !old.fullCredit)
      tell(whose(isOverridden), `An override on problem ${i + 1} stands, in place of full credit, for`);
    if (logs.some(({ log }) => log.submissions.some((submission) => submission.problem === i + 1)))
      warnOfAnswers(draft, i + 1, old, problem);
  }
  const informed = whose(({ events }) => eventsOfType(events, 'solution').length > 0).length;
  if (informed > 0)
    draft.say(
      `Warning: ${plural(informed, 'student has', 'students have')} already seen a solution. More time or attempts would let them submit it.`,
    );
}

/** For a problem that students have answered. */
function warnOfAnswers(draft: Draft, number: number, old: Problem, edited: Problem): void {
  if (old.authored?.text !== edited.authored?.text)
    draft.ask(
      `Warning: the text of problem ${number} changes. The answers already sent, and their credit, stay with it.`,
    );
  if (!isDeepStrictEqual(asStored(old.authored?.answers), asStored(edited.authored?.answers)))
    draft.say(
      `The answer to problem ${number} has changed. Answers already graded keep their credit until you regrade.`,
    );
  if (isWritten(old) && old.points !== edited.points)
    draft.say(
      `Marks on problem ${number} keep their points, and are not scaled. To scale them, change the rubric too.`,
    );
}

/** Without the keys that are undefined, which storing drops. */
function asStored(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value ?? null));
}

/** Whether an answer that was on time would now be late, or its mark worth less. */
function losesCredit(before: Assignment, after: Assignment, log: Log): boolean {
  if (log.submissions.length === 0) return false;
  const later = standingsFrom(after, log);
  return standingsFrom(before, log).some((old, i) => {
    const current = later[i];
    if (!current || after.problems[i].dropped || after.problems[i].fullCredit) return false;
    // Of written answers only the last stands, and it may yet earn anything.
    const earning = isWritten(before.problems[i])
      ? old.attempts.slice(-1)
      : old.attempts.filter(({ credit }) => credit > 0);
    const becomesLate = [...earning, ...old.pending].some(({ at }) => at <= old.due && at > current.due);
    const isMarkedDown =
      old.mark && pointsOfMark(after.problems[i], old.mark) < pointsOfMark(before.problems[i], old.mark);
    return becomesLate || isMarkedDown;
  });
}

/** An extension to a date stays where it is, so a later due time can leave it with no effect. */
function isOvertaken(before: Assignment, after: Assignment, { events }: Log): boolean {
  const extension = eventsOfType(events, 'extension').at(-1);
  if (!extension?.due || extension.length) return false;
  return before.due < extension.due && extension.due <= after.due;
}
