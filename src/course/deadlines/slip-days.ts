import { badInput } from '../../refusal.js';
import { eventsOfType } from '../../store/events.js';
import { deadlinesOf } from '../record/due-times.js';
import { findAssignment } from '../record/find-assignment.js';
import { slipDaysFor } from '../record/slip-balance.js';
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
