// Staff may try homework, and their work then counts nowhere.

import type { Student } from '../../store/students.js';
import type { Transaction } from '../record/transaction.js';
import { defineChange } from '../record/transaction.js';

/** For when someone turns out to have become staff, or ceased to be, by a role on the platform. */
export const setTrial = defineChange({
  hidesScores: true,
  make(tx, { student, trial }: { student: number; trial: boolean }): void {
    const row = tx.store.students.byId(student);
    if (row) markAsTrial(tx, row, trial);
  },
});

export function markAsTrial(tx: Transaction, { id }: Student, trial: boolean): void {
  tx.affectsAllWorkOf(id);
  tx.store.students.setTrial(id, trial);
  tx.log(
    { student: id },
    { type: 'note', text: trial ? 'as staff, their work stopped counting' : 'as a student, their work began to count' },
  );
}
