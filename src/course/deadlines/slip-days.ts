import { badInput } from '../../refusal.js';
import { plural } from '../../reply/phrases.js';
import { eventsOfType } from '../../store/events.js';
import type { Student } from '../../store/students.js';
import { deadlinesOf } from '../record/due-times.js';
import { findAssignment } from '../record/find-assignment.js';
import { findOrAddStudent } from '../record/find-student.js';
import { slipDaysFor, slipDaysLeft } from '../record/slip-balance.js';
import { defineChange } from '../record/transaction.js';
import type { Own } from './clocks.js';
import { requireOpen } from './clocks.js';

export const spendSlipDays = defineChange({
  hidesScores: true,
  isRoutine: true,
  make(tx, { id, student, days }: Own & { days: number }): void {
    const { store, asker } = tx;
    const assignment = findAssignment(tx, id);
    const events = store.events.bearingOn(student.id, assignment.key);
    if (asker.delivery && eventsOfType(events, 'slip').some(({ delivery }) => delivery === asker.delivery)) return;
    const deadlines = deadlinesOf(assignment, events);
    requireOpen(tx, assignment, deadlines, 'slip days can no longer be spent on it');
    const { usable, whyNoMore } = slipDaysFor(tx, assignment, student.id, deadlines);
    if (days > usable)
      throw badInput(`${whyNoMore} Nothing was spent.`, {
        wellTyped: true,
      });
    tx.record(assignment, student, { type: 'slip', days, delivery: asker.delivery });
    if (deadlinesOf(assignment, store.events.bearingOn(student.id, assignment.key)).due === deadlines.due)
      throw badInput('Your time limit ends first, so a slip day would gain you nothing. None was spent.', {
        wellTyped: true,
      });
  },
});

export const giveSlipDays = defineChange({
  make(tx, { student: typed, days }: { student: string; days: number }): Student {
    const student = findOrAddStudent(tx, typed);
    tx.forbidOwn(student);
    const left = slipDaysLeft(tx, student.id);
    if (left + days < 0)
      throw badInput(`They have only ${plural(left, 'slip day')} left to take.`, { wellTyped: true });
    tx.log({ student: student.id }, { type: 'slip days given', days });
    return student;
  },
});
