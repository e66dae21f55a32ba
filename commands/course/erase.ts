import { command } from '../../src/chat/command.js';
import { flag } from '../../src/chat/options.js';
import { accountIn, describeStudent, findStudent } from '../../src/course/lookup.js';
import { isSamePerson } from '../../src/course/roster/merge.js';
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
    const account = accountIn(context, typed);
    const onlyPractised =
      account &&
      store.students.matching(course.id, account, true).length === 0 &&
      store.instances.hasPractised(course.id, account);
    const student = onlyPractised ? undefined : findStudent(context, typed, true);
    if (!confirm)
      throw badInput(
        `This deletes ${student ? describeStudent(student) : account} and all their work, and cannot be undone. Add confirm:true to go ahead.`,
        { wellTyped: true },
      );
    await store.write(() => {
      const rows = student
        ? [student, ...store.students.archived(course.id).filter((row) => isSamePerson(row, student))]
        : [];
      for (const row of rows) store.students.erase(row.id);
      store.instances.forgetPractice(course.id, student?.account ?? account ?? '');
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
