import { isDeepStrictEqual } from 'node:util';
import { problemWithId, staffLabel } from '../../problems/assignment.js';
import { badInput } from '../../refusal.js';
import type { Appeal } from '../../store/appeals.js';
import type { Slot } from '../../store/instances.js';
import type { Store } from '../../store/store.js';
import type { Student } from '../../store/students.js';
import { requireAppealsOpen } from '../record/appeal-window.js';
import { findAppeal } from '../record/find-assignment.js';
import { defineChange, type Transaction } from '../record/transaction.js';
import { type Mark, recordMark } from './marks.js';
import { type Answer, latestAnswer } from './queue.js';

export const appeal = defineChange({
  hidesScores: true,
  isRoutine: true,
  make({ store, course, asker, now }, { slot, message }: { slot: Slot; message: string }): number {
    requireAppealsOpen(store, slot, now);
    for (const account of store.contacts.wanting(course.id, 'staff'))
      store.deliveries.add({
        course: course.id,
        assignment: slot.assignment,
        account,
        payload: { type: 'digest' },
        dueAt: now,
      });
    return store.appeals.open(slot, asker.user.id, now, message);
  },
});

/** The written answer that stands on the problem appealed, if there is one. */
export function answerAppealed(store: Store, open: Appeal): Answer | undefined {
  const assignment = store.assignments.byKey(open.assignment);
  const written = { assignment, problem: problemWithId(assignment, open.problem) };
  const submission = latestAnswer(store, written, open.student);
  return submission && { ...written, submission };
}

export interface Settlement {
  id: number;
  message: string;
  /** A new mark keeps the comments of the old. `answer` is the one that was read, if that is known. */
  mark?: Pick<Mark, 'ticks' | 'points'> & { answer?: number };
}

export const answerAppeal = defineChange({
  /** Gives the new mark's points, if there is one. */
  make(tx, { id, message, mark }: Settlement): number | undefined {
    const { store } = tx;
    const open = findAppeal(tx, id);
    const given = mark && markAgain(tx, open, mark);
    store.appeals.answer(id, message);
    tx.log(open, { type: 'note', text: `answered appeal ${id}: ${message}` });
    const student = store.students.byId(open.student) as Student;
    tx.tell(store.assignments.byKey(open.assignment), student, { type: 'appeal answered', appeal: id }, true);
    return given;
  },
});

/** The form comes filled in with the old mark, and sending that back is no new one. */
function markAgain(
  tx: Transaction,
  open: Appeal,
  { answer: read, ...mark }: NonNullable<Settlement['mark']>,
): number | undefined {
  const { store } = tx;
  const answer = answerAppealed(store, open);
  if (!answer) {
    const label = staffLabel(problemWithId(store.assignments.byKey(open.assignment), open.problem));
    throw badInput(
      `Problem ${label} has no written answer of theirs to mark, so nothing was done. Its score changes by an override.`,
      {
        suggestion: 'help assignment override',
      },
    );
  }
  if ((read ?? answer.submission.id) !== answer.submission.id)
    throw badInput(`The student has since replaced answer ${read}, so nothing was done.`, {
      suggestion: `assignment appeals appeal:${open.id}`,
    });
  const earlier = store.marking.markOf(answer.submission.id);
  if (earlier && isDeepStrictEqual([earlier.ticks, earlier.points], [mark.ticks, mark.points])) return undefined;
  return recordMark(tx, answer, { ...mark, comment: earlier?.comment ?? '' });
}
