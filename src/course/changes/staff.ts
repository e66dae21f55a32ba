import { badInput } from '../../refusal.js';
import type { StaffRole } from '../../store/staff.js';
import type { Student } from '../../store/students.js';
import { type Draft, defineChange } from './draft.js';

export const setStaff = defineChange({
  isLarge: true,
  /** A null role removes them. */
  make(draft, { member, role }: { member: string; role: StaffRole | null }): void {
    const { store, course } = draft;
    if (role === null && !store.staff.of(course.id).some((listed) => listed.member === member))
      throw badInput('They are not on the staff list. Administrators are always staff.', {
        suggestion: 'course staff',
      });
    store.staff.set(course.id, member, role);
    if (role === null && store.contacts.of(course.id, member).wants === 'staff')
      store.contacts.update(course.id, member, { wants: null });

    const row = store.students.byAccount(course.id, member);
    if (row && row.listed !== null && role)
      draft.say('They are enrolled on the roster, so their own work goes on counting. They can see every solution.');
    if (!row || row.listed !== null || row.trial === (role !== null)) return;
    if (store.links.workOf(row.id, member))
      draft.ask(
        role
          ? 'The work that they have done here stops counting. It is kept.'
          : 'What they tried as staff counts from now on as a student’s work.',
      );
    markAsTrial(draft, row, role !== null);
  },
});

/** For when someone turns out to have become staff, or ceased to be, by a role on the platform. */
export const setTrial = defineChange({
  hidesScores: true,
  make(draft, { student, trial }: { student: number; trial: boolean }): void {
    const row = draft.store.students.byId(student);
    if (row) markAsTrial(draft, row, trial);
  },
});

function markAsTrial(draft: Draft, { id }: Student, trial: boolean): void {
  draft.affectsAllWorkOf(id);
  draft.store.students.setTrial(id, trial);
  draft.log(
    { student: id },
    { type: 'note', text: trial ? 'as staff, their work stopped counting' : 'as a student, their work began to count' },
  );
}
