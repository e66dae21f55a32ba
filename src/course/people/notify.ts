import type { Contact } from '../../store/contacts.js';
import { scheduleFor } from '../record/schedule.js';
import { defineChange } from '../record/transaction.js';

export const notify = defineChange({
  hidesScores: true,
  isRoutine: true,
  make(
    { store, course, asker: { user }, now },
    { wants, closed }: { wants: Contact['wants']; closed?: boolean },
  ): void {
    // Asking again is how someone says that they have opened their direct messages.
    store.contacts.update(course.id, user.id, wants ? { wants, closed: closed ? 1 : 0 } : { wants });
    scheduleFor(store, course.id, user.id, now);
  },
});
