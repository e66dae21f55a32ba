import { command } from '../../src/chat/command.js';
import { excuse } from '../../src/course/grades/rulings.js';
import { change } from '../../src/course/record/change.js';
import { who } from '../../src/course/record/find-student.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { text } from '../../src/reply/blocks.js';
import { ASSIGNMENT, CLEAR, STUDENT } from '../course-options.js';

export default command({
  name: 'assignment excuse',
  description: 'Leave one student out of an assignment’s grades, statistics and reminders',
  example: 'assignment excuse hw1 0012345',
  access: 'staff',
  options: { id: ASSIGNMENT, student: STUDENT, clear: CLEAR },
  async handle({ id, student: typed, clear }, context) {
    const { result, plan } = await change(context, excuse, { id, student: typed, excused: !clear });
    const effect = clear
      ? ` is no longer excused from ${result.assignment.id}, so their work counts again.`
      : ` is excused from ${result.assignment.id}. Canvas gets EX, other files leave them out, and any work is kept.`;
    return withPlan({ blocks: [text(who(result.student), effect)], data: { excused: !clear } }, plan);
  },
});
