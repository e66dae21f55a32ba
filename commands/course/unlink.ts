import { command } from '../../src/chat/command.js';
import { stamp } from '../../src/course/context.js';
import { describeStudent, findStudent } from '../../src/course/lookup.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { STUDENT } from '../course-options.js';

export default command({
  name: 'course unlink',
  description: 'Detach a chat account from its roster row, keeping the work',
  example: 'course unlink 0012345',
  access: 'staff',
  options: { student: STUDENT },
  handle({ student: typed }, context) {
    const { store } = context;
    return store.write(() => {
      const student = findStudent(context, typed);
      if (student.listed === null || student.account === null)
        throw badInput(`${student.name} has no link between an account and the roster.`);
      store.students.unlink(student.id);
      store.events.add(
        { student: student.id },
        { ...stamp(context), type: 'note', text: `unlinked from the account ${student.account}` },
      );
      const effect =
        'Their work and used attempts stay on this row, unless that account is linked to another. For their new code, use ';
      return {
        blocks: [headline(`${describeStudent(student)} is unlinked.`), text(effect, { command: 'course codes' })],
      };
    });
  },
});
