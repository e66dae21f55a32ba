import { command } from '../src/chat/command.js';
import { word } from '../src/chat/options.js';
import { link, standardCode } from '../src/course/roster/enrolment.js';
import { badInput } from '../src/refusal.js';
import { headline, text } from '../src/reply/blocks.js';

export default command({
  name: 'enroll',
  description: 'Link your account to your place on the roster',
  example: 'enroll ABCD-EFGH-JKMN',
  access: 'anyone',
  options: { code: word('The code from your instructor') },
  async handle({ code }, context) {
    const { store, course, user } = context;
    if (!course.gradebooks)
      throw badInput('This course has no roster, so there is no need to enrol.', { suggestion: 'hw list' });
    const student = await store.write(() => {
      const own = store.students.byAccount(course.id, user.id);
      if (own && own.listed !== null)
        throw badInput(`You are already enrolled, as ${own.name}. If that is wrong, ask the course staff.`, {
          suggestion: 'hw list',
        });
      const row = store.students.byCode(course.id, standardCode(code));
      if (!row?.listed || row.account !== null)
        throw badInput('That code is wrong, or has been used. Check it, or ask the course staff for a new one.');
      link(context, row, user.id);
      return row;
    });
    return {
      blocks: [headline(`You are enrolled as ${student.name}.`), text('Any work that you have done is kept.')],
      buttons: [{ label: 'My assignments', command: 'hw list', options: {} }],
      data: { name: student.name },
    };
  },
});
