import type { Length } from '../../store/events.js';
import { eventsOfType } from '../../store/events.js';
import type { Student } from '../../store/students.js';
import { findOrAddStudent } from '../record/find-student.js';
import { defineChange } from '../record/transaction.js';

export interface Accommodation {
  extra: Length | null;
  time: number;
}

export const accommodate = defineChange({
  isLarge: true,
  /** What is not given stays as it was. With nothing given, it only looks. */
  make(
    tx,
    { student: typed, ...given }: { student: string } & Partial<Accommodation>,
  ): { student: Student } & Accommodation {
    const student = findOrAddStudent(tx, typed);
    tx.reason = () => 'your accommodation changed, so some work is now later than it was';
    const earlier = eventsOfType(tx.store.events.of(student.id, null), 'accommodation').at(-1);
    const extra = given.extra === undefined ? (earlier?.extra ?? null) : given.extra;
    const time = given.time ?? earlier?.time ?? 1;
    if (given.extra !== undefined || given.time !== undefined) {
      tx.affectsAllWorkOf(student.id);
      tx.log({ student: student.id }, { type: 'accommodation', extra, time });
    }
    return { student, extra, time };
  },
});
