import { command } from '../../src/chat/command.js';
import { word } from '../../src/chat/options.js';
import { accountIn, describeStudent, findStudent } from '../../src/course/lookup.js';
import { link } from '../../src/course/roster/enrolment.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { STUDENT } from '../course-options.js';

export default command({
  name: 'course link',
  description: 'Link a roster row to a chat account, without a code',
  example: 'course link 0012345 @student',
  access: 'staff',
  options: { student: STUDENT, account: word('A mention of their account') },
  handle(options, context) {
    const swapped = /^<?@/.test(options.student) && !/^<?@/.test(options.account);
    const [typed, mention] = swapped ? [options.account, options.student] : [options.student, options.account];
    const account = accountIn(context, mention);
    if (!account || account.startsWith('&')) throw badInput('Mention the student’s account with @.');
    return context.store.write(() => {
      const student = findStudent(context, typed);
      if (student.listed === null)
        throw badInput('Name the roster row first, by its student number, login or email, and then the account.');
      if (student.account !== null && student.account !== account)
        throw badInput(`${student.name} is linked to another account. Unlink that first.`, {
          suggestion: 'help course unlink',
        });
      link(context, student, account);
      return {
        blocks: [
          headline(`${describeStudent(student)} is linked to ${account}.`),
          text('All work done from that account now counts for them, with any appeals, extensions and overrides.'),
        ],
      };
    });
  },
});
