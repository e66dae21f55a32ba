import { command } from '../../src/chat/command.js';
import { optional, prose } from '../../src/chat/options.js';
import { answerAppeal } from '../../src/course/marking/appeals.js';
import { change } from '../../src/course/record/change.js';
import { findAppeal } from '../../src/course/record/find-assignment.js';
import { describeStudent } from '../../src/course/record/find-student.js';
import { problemWithId } from '../../src/problems/assignment.js';
import { headline, text } from '../../src/reply/blocks.js';
import { askWithForm } from '../../src/reply/offer.js';
import type { Student } from '../../src/store/students.js';
import { serial } from '../course-options.js';

export default command({
  name: 'assignment resolve',
  description: 'Answer an appeal; the student is told, and sees the answer with their score',
  example: 'assignment resolve 1 You are right, and I have changed the score',
  access: 'staff',
  positional: ['appeal', 'message'],
  options: {
    appeal: { ...serial('The appeal’s number'), suggests: 'appeals' },
    message: optional(prose('Your answer to the student')),
  },
  async handle({ appeal: id, message }, context) {
    if (!message) {
      const { store } = context;
      const appeal = findAppeal(context, id);
      const assignment = store.assignments.byKey(appeal.assignment);
      const about = `${describeStudent(store.students.byId(appeal.student) as Student)}, on ${assignment.id} problem ${problemWithId(assignment, appeal.problem).label}:`;
      throw askWithForm('Add your answer after the appeal’s number.', {
        command: 'assignment resolve',
        options: { appeal: `${id}` },
        title: `Appeal ${id}`,
        statement: [text(about), text(appeal.message)],
        fields: [{ name: 'message', label: 'Your answer to the student', type: 'text' }],
      });
    }
    await change(context, answerAppeal, { id, message });
    return {
      blocks: [
        headline(`Appeal ${id} is answered.`),
        text('That changes no score. To change one, see ', { command: 'help assignment override' }),
      ],
      buttons: [{ label: 'Other appeals', command: 'assignment appeals', options: {} }],
    };
  },
});
