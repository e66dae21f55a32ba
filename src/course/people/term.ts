// A term's settings, its end, and the undoing of that.
import { writeTime } from '../../notation/time/time.js';
import { badInput } from '../../refusal.js';
import { plural, someOf } from '../../reply/phrases.js';
import type { Course } from '../../store/courses.js';
import { describeStudent } from '../record/find-student.js';
import { lastClose } from '../record/standings.js';
import { defineChange, type Transaction } from '../record/transaction.js';

export const setUp = defineChange({
  isLarge: ({ slipDays }: { slipDays?: number }) => slipDays !== undefined,
  make(tx, { name, zone, slipDays }: { name?: string; zone?: string; slipDays?: number }): Course {
    const { store, course } = tx;
    const next = {
      ...course,
      name: name ?? course.name,
      zone: zone ?? course.zone,
      slipDays: slipDays ?? course.slipDays,
    };
    if (next.slipDays < course.slipDays) {
      const over = store.students.all(course.id).filter(({ id }) => store.events.slipDaysSpent(id) > next.slipDays);
      if (over.length > 0)
        tx.say(`These have already spent more slip days, and keep them: ${someOf(over.map(describeStudent))}.`);
    }
    store.courses.save(next);
    return next;
  },
});

function contentsOf({ store }: Transaction, { id }: Course): string {
  const students = store.students.all(id).filter(({ trial }) => !trial);
  return `${plural(store.assignments.all(id).length, 'assignment')} and ${plural(students.length, 'student')}`;
}

export const archive = defineChange({
  isLarge: true,
  make(tx, _: null): void {
    const { store, course, now } = tx;
    const published = store.assignments.published(course.id);
    const open = published.filter((assignment) => now <= lastClose(store, assignment)).map(({ id }) => id);
    const unmarked = published.reduce((sum, { key }) => sum + store.marking.waiting(key), 0);
    const appeals = store.appeals.unanswered(course.id).length;
    tx.ask(
      [
        `The term’s ${contentsOf(tx, course)}, with all grades, go out of reach of every command, exports for your LMS included. While the new term is still empty, you can undo this with `,
        { command: 'course restore' },
      ],
      'always',
    );
    if (open.length > 0) tx.say(`Warning: this closes work that is still open: ${someOf(open)}.`);
    if (unmarked > 0) tx.say(`Warning: ${plural(unmarked, 'written answer is', 'written answers are')} unmarked.`);
    if (appeals > 0) tx.say(`Warning: ${plural(appeals, 'appeal is', 'appeals are')} unanswered.`);
    for (const { key } of published) tx.log({ assignment: key }, { type: 'note', text: 'archived the term' });
    store.courses.archive(course.id, now);
  },
});

export const restore = defineChange({
  isLarge: true,
  make(tx, _: null): void {
    const { store, course } = tx;
    const [earlier] = store.courses.archived(course.server);
    if (!earlier) throw badInput('There is no archived term to restore.', { wellTyped: true });
    const isEmpty = !course.gradebooks && store.assignments.all(course.id).length === 0;
    if (!isEmpty)
      throw badInput(
        `The new term already has ${contentsOf(tx, course)}, so the old one cannot come back. Its grades are in the database’s scores view.`,
        { wellTyped: true },
      );
    const archived = writeTime(earlier.archivedAt ?? 0, earlier.zone ?? 'UTC');
    tx.ask(
      `The term archived on ${archived} comes back, with its ${contentsOf(tx, earlier)}, in place of the empty one. The staff stay as they are now.`,
      'always',
    );
    for (const { key } of store.assignments.published(earlier.id))
      tx.log({ assignment: key }, { type: 'note', text: 'restored the term' });
    store.courses.restore(earlier.id, course.id);
  },
});
