// Adding an assignment, and editing one.
import { writeTime } from '../../notation/time/time.js';
import type { Assignment } from '../../problems/assignment.js';
import { changesInstance } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
import { definitionOf, type StoredAssignment } from '../../store/assignments.js';
import { closeAfter } from '../grading/deadlines.js';
import { findAssignment } from '../lookup/assignments.js';
import { announceAtOpening, opensAnew, scheduleAssignment } from '../notices/schedule.js';
import { type Draft, defineChange } from './draft.js';
import { warnOfEdit } from './edit-warnings.js';
import { describeEdit, describeRewording, safeEdit } from './safe-edit.js';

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
  const onRecord = store.assignments.problemsOnRecord(before.key);
  const after = safeEdit(before, { ...uploaded, id: before.id }, onRecord, markedProblems(draft, before));
  for (const [i, old] of before.problems.entries())
    if (changesInstance(old, after.problems[i])) store.assignments.clearTrials(before.key, i + 1);

  const edits = describeEdit(before, after);
  if (edits.length > 0) draft.say(`What changes: ${edits.join('; ')}.`);
  const logged = [...edits, ...describeRewording(before, after)].join('; ') || 'no change to scoring';
  draft.log({ assignment: before.key }, { type: 'note', text: `${verb} (${logged})` });
  warnOfEdit(draft, before, after, onRecord);
  draft.affects(before, edits.length > 0 ? store.students.all(course.id).map(({ id }) => id) : []);

  const saved = store.assignments.save(course.id, after);
  if (opensAnew(store, before, saved, now)) announceAtOpening(store, saved, now);
  scheduleAssignment(store, saved, now);
  return saved;
}

function markedProblems({ store }: Draft, { key }: StoredAssignment): Set<number> {
  return new Set(store.marking.counts(key).flatMap(({ problem, marker }) => (marker === null ? [] : [problem])));
}
