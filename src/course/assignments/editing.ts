// Adding an assignment, and editing one.

import { isDeepStrictEqual } from 'node:util';
import { writeTime } from '../../notation/time/time.js';
import type { Assignment } from '../../problems/assignment.js';
import { changesInstance } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
import { definitionOf, type StoredAssignment } from '../../store/assignments.js';
import type { StoredFile } from '../../store/files/files.js';
import { findAssignment } from '../record/find-assignment.js';
import { announceAtOpening, opensAnew, scheduleAssignment } from '../record/schedule.js';
import { defineChange, type Transaction } from '../record/transaction.js';
import { withEditedDates, withEditsKept } from './dates.js';
import {
  describeEdit,
  describeRewording,
  editsBearingOn,
  hasNewKey,
  isSameDefinition,
  pairedProblems,
} from './differences.js';
import { warnOfEdit } from './edit-warnings.js';
import { withRubricsCarried } from './rubric-edit.js';
import { safeEdit } from './safe-edit.js';
import { replaceFiles } from './stored-files.js';

export const upload = defineChange({
  isLarge: true,
  /** `subjects` are for the guard, by problem, where the instance is the same for all. */
  make(
    tx,
    { assignment, subjects, files }: { assignment: Assignment; subjects: string[][]; files: StoredFile[] },
  ): StoredAssignment {
    const earlier = tx.store.assignments.named(tx.course.id, assignment.id);
    const saved = earlier
      ? replace(tx, earlier, withEditsKept(tx, earlier, assignment), 'uploaded again')
      : add(tx, assignment);
    // A withdrawn problem keeps its old instance, and needs no guard.
    const kept = saved.problems.map((problem, i): [number, string[]] => [
      problem.id,
      changesInstance(problem, assignment.problems[i]) ? [] : subjects[i],
    ]);
    tx.store.guards.setShared(saved.key, kept);
    const hasWithdrawn = saved.problems.some(
      (problem, i) => problem.authored && !isDeepStrictEqual(problem.authored, assignment.problems[i].authored),
    );
    replaceFiles(tx.store, saved, files, hasWithdrawn);
    return saved;
  },
});

export const edit = defineChange({
  isLarge: true,
  make(tx, { id, due, opens }: { id: string; due?: number; opens?: number | null }): StoredAssignment {
    const before = findAssignment(tx, id);
    return replace(tx, before, withEditedDates(definitionOf(before), { due, opens }), 'edited');
  },
});

function add(tx: Transaction, assignment: Assignment): StoredAssignment {
  const { store, course } = tx;
  const saved = store.assignments.save(course.id, assignment);
  tx.log({ assignment: saved.key }, { type: 'note', text: 'uploaded' });
  // Their accommodations give some students their own closing time from the start.
  tx.affects(saved, store.events.accommodated(course.id));
  return saved;
}

function replace(tx: Transaction, before: StoredAssignment, uploaded: Assignment, verb: string): StoredAssignment {
  const { store, course, now } = tx;
  if (uploaded.opens !== undefined && uploaded.opens > uploaded.due)
    throw badInput(
      `It would open on ${writeTime(uploaded.opens, uploaded.zone)}, after it is due. Give both opens: and due:.`,
    );
  if (!uploaded.partners && store.partners.groupsOf(before.key).length > 0)
    throw badInput('Students have formed groups, whose written work needs “partners”. Put that key back.', {
      wellTyped: true,
    });
  const onRecord = store.assignments.problemsOnRecord(before.key);
  for (const { id, question } of before.problems) if (question?.rounds.length) onRecord.add(id);
  if (before.live !== uploaded.live && (before.published || onRecord.size > 0))
    throw badInput(
      `${before.id} is ${before.live ? 'a deck' : 'homework'} that students may have seen, so “live” cannot change. Give the file another id.`,
      { wellTyped: true },
    );
  const after = withRubricsCarried(tx, before, safeEdit(before, { ...uploaded, id: before.id }, onRecord));
  for (const [old, edited] of pairedProblems(before, after)) {
    if (changesInstance(old, edited)) store.assignments.clearTrials(before.key, old.id);
    if (edited && hasNewKey(old, edited)) store.staleAnswers.addAll(before, old.id);
  }

  const edits = describeEdit(definitionOf(before), after);
  if (edits.length > 0) tx.say(`What changes: ${edits.join('; ')}.`);
  tx.reason = (label) => `staff changed ${editsBearingOn(label, edits).join('; ') || 'the assignment'}`;
  const logged = [...edits, ...describeRewording(before, after)].join('; ') || 'no change to scoring';
  tx.log({ assignment: before.key }, { type: 'note', text: `${verb} (${logged})` });
  warnOfEdit(tx, before, after, onRecord);
  tx.affects(
    before,
    isSameDefinition(definitionOf(before), after) ? [] : store.students.all(course.id).map(({ id }) => id),
  );

  const saved = store.assignments.save(course.id, after);
  if (opensAnew(store, before, saved, now)) announceAtOpening(store, saved, now);
  scheduleAssignment(store, saved, now);
  return saved;
}
