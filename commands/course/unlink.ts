import { command } from '../../src/chat/command.js';
import { flag } from '../../src/chat/options.js';
import { unlink } from '../../src/course/people/links.js';
import { change } from '../../src/course/record/change.js';
import { describeStudent } from '../../src/course/record/find-student.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { headline, text } from '../../src/reply/blocks.js';
import { CONFIRM, STUDENT } from '../course-options.js';

export default command({
  name: 'course unlink',
  description: 'Detach a chat account from its roster row, keeping the work',
  example: 'course unlink 0012345',
  access: 'instructor',
  options: {
    student: STUDENT,
    mistake: flag('The account was someone else’s, so its work leaves with it'),
    confirm: CONFIRM,
  },
  async handle({ student, mistake = false, confirm }, context) {
    const { result, plan } = await change(context, unlink, { student, mistake }, confirm);
    const blocks = [
      headline(`${describeStudent(result)} is unlinked.`),
      text('For their new code, use ', { command: 'course codes' }),
    ];
    return withPlan({ blocks }, plan);
  },
});
