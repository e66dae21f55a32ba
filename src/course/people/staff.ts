import { badInput } from '../../refusal.js';
import type { StaffRole } from '../../store/staff.js';
import { markAsTrial } from '../homework/trials.js';
import { defineChange } from '../record/transaction.js';

export const setStaff = defineChange({
  isLarge: true,
  /** A null role removes them. */
  make(tx, { member, role }: { member: string; role: StaffRole | null }): void {
    const { store, course } = tx;
    if (role === null && !store.staff.of(course.id).some((listed) => listed.member === member))
      throw badInput('They are not on the staff list. Administrators are always staff.', {
        suggestion: 'course staff',
      });
    store.staff.set(course.id, member, role);
    if (role === null) store.passes.dropAllOf(course.id, member);
    if (role === null && store.contacts.of(course.id, member).wants === 'staff')
      store.contacts.update(course.id, member, { wants: null });

    const row = store.students.byAccount(course.id, member);
    if (row && row.listed !== null && role)
      tx.say('They are enrolled on the roster, so their own work goes on counting. They can see every solution.');
    if (!row || row.listed !== null || row.trial === (role !== null)) return;
    if (store.links.workOf(row.id, member))
      tx.ask(
        role
          ? 'The work that they have done here stops counting. It is kept.'
          : 'What they tried as staff counts from now on as a student’s work.',
      );
    markAsTrial(tx, row, role !== null);
  },
});
