// The clock of timed work.
import { writeTime } from '../../notation/time/time.js';
import { Refusal } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Student } from '../../store/students.js';
import { type Deadlines, deadlinesOf } from '../record/due-times.js';
import { findAssignment } from '../record/find-assignment.js';
import { defineChange, type Transaction } from '../record/transaction.js';

export interface Own {
  id: string;
  student: Student;
}

export const start = defineChange({
  hidesScores: true,
  isRoutine: true,
  /** Gives whether this started the clock. */
  make(tx, { id, student }: Own): boolean {
    const assignment = findAssignment(tx, id);
    const deadlines = deadlinesOf(assignment, tx.store.events.bearingOn(student.id, assignment.key));
    if (assignment.timeLimit === undefined || deadlines.started !== undefined || student.trial) return false;
    requireOpen(tx, assignment, deadlines, 'it can no longer be started');
    tx.record(assignment, student, { type: 'start' });
    return true;
  },
});

export function requireOpen(
  { now }: Transaction,
  { id, zone }: StoredAssignment,
  { closes }: Deadlines,
  so: string,
): void {
  if (now > closes) throw new Refusal('closed', `${id} closed on ${writeTime(closes, zone)} (${zone}), so ${so}.`);
}
