import type { Slot } from '../../store/instances.js';
import type { Student } from '../../store/students.js';
import { findAppeal } from '../record/find-assignment.js';
import { defineChange } from '../record/transaction.js';

export const appeal = defineChange({
  hidesScores: true,
  isRoutine: true,
  make({ store, course, asker, now }, { slot, message }: { slot: Slot; message: string }): number {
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

export const answerAppeal = defineChange({
  make(tx, { id, message }: { id: number; message: string }): void {
    const { store } = tx;
    const open = findAppeal(tx, id);
    store.appeals.answer(id, message);
    tx.log(open, { type: 'note', text: `answered appeal ${id}: ${message}` });
    tx.tell(
      store.assignments.byKey(open.assignment),
      store.students.byId(open.student) as Student,
      {
        type: 'appeal answered',
        appeal: id,
      },
      true,
    );
  },
});
