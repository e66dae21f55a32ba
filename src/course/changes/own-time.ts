// What students do to their own deadlines.
import { writeTime } from '../../notation/time/time.js';
import { badInput, Refusal } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { eventsOfType } from '../../store/events.js';
import type { Student } from '../../store/students.js';
import { type Deadlines, deadlinesOf } from '../grading/deadlines.js';
import { slipDaysFor } from '../grading/slip-days.js';
import { findAssignment } from '../lookup/assignments.js';
import { type Draft, defineChange } from './draft.js';

export interface Own {
  id: string;
  student: Student;
}

export const spendSlipDays = defineChange({
  hidesScores: true,
  make(draft, { id, student, days }: Own & { days: number }): void {
    const { store, asker } = draft;
    const assignment = findAssignment(draft, id);
    const events = store.events.bearingOn(student.id, assignment.key);
    if (asker.delivery && eventsOfType(events, 'slip').some(({ delivery }) => delivery === asker.delivery)) return;
    const deadlines = deadlinesOf(assignment, events);
    requireOpen(draft, assignment, deadlines, 'slip days can no longer be spent on it');
    const { usable, whyNoMore } = slipDaysFor(draft, assignment, student.id, deadlines);
    if (days > usable)
      throw badInput(`${whyNoMore} Nothing was spent.`, {
        wellTyped: true,
      });
    draft.record(assignment, student, { type: 'slip', days, delivery: asker.delivery });
    if (deadlinesOf(assignment, store.events.bearingOn(student.id, assignment.key)).due === deadlines.due)
      throw badInput('Your time limit ends first, so a slip day would gain you nothing. None was spent.', {
        wellTyped: true,
      });
  },
});

export const start = defineChange({
  hidesScores: true,
  /** Gives whether this started the clock. */
  make(draft, { id, student }: Own): boolean {
    const assignment = findAssignment(draft, id);
    const deadlines = deadlinesOf(assignment, draft.store.events.bearingOn(student.id, assignment.key));
    if (assignment.timeLimit === undefined || deadlines.started !== undefined || student.trial) return false;
    requireOpen(draft, assignment, deadlines, 'it can no longer be started');
    draft.record(assignment, student, { type: 'start' });
    return true;
  },
});

function requireOpen({ now }: Draft, { id, zone }: StoredAssignment, { closes }: Deadlines, so: string): void {
  if (now > closes) throw new Refusal('closed', `${id} closed on ${writeTime(closes, zone)} (${zone}), so ${so}.`);
}
