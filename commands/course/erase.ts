import { command } from '../../src/chat/command.js';
import { flag } from '../../src/chat/options.js';
import { describeStudent, findStudent } from '../../src/course/lookup.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { STUDENT } from '../course-options.js';

export default command({
  name: 'course erase',
  description: 'Delete one person’s data for good, from this term and archived ones',
  example: 'course erase 0012345 confirm:true',
  access: 'staff',
  options: { student: STUDENT, confirm: flag('Really do it') },
  async handle({ student: typed, confirm }, context) {
    const { store, course } = context;
    const student = findStudent(context, typed, true);
    if (!confirm)
      throw badInput(
        `This deletes ${describeStudent(student)} and all their work, and cannot be undone. Add confirm:true to go ahead.`,
        { buttons: [] },
      );
    await store.write(() => {
      const ids = (['account', 'number', 'email'] as const).filter((field) => student[field]);
      const rows = ids.flatMap((field) =>
        store.students.matching(course.id, `${student[field]}`, true).filter((row) => row[field] === student[field]),
      );
      for (const row of [student, ...rows]) store.students.erase(row);
    });
    const scrubbed = store.scrub()
      ? 'It is gone from the database file.'
      : 'Warning: another program has the database open, so traces may stay in its log file until that closes and the bot restarts.';
    return {
      blocks: [
        headline('Their data is erased.'),
        text(
          `${scrubbed} Backups and files that you downloaded still hold it, and a roster that lists them would add their name again.`,
        ),
      ],
    };
  },
});
