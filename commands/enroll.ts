import { command } from '../src/chat/command.js';
import { optional, word } from '../src/chat/options.js';
import { enrol } from '../src/course/people/links.js';
import { MY_ASSIGNMENTS, main, notifyButton } from '../src/course/record/buttons.js';
import { change } from '../src/course/record/change.js';
import { badInput } from '../src/refusal.js';
import { headline, text } from '../src/reply/blocks.js';
import { askWithForm } from '../src/reply/offer.js';
import type { Form } from '../src/reply/reply.js';

const FORM: Form = {
  command: 'enroll',
  options: {},
  title: 'Enrol',
  fields: [{ name: 'code', label: 'Your code', help: 'From your instructor, like ABCD-EFGH-JKMN', type: 'line' }],
};

export default command({
  name: 'enroll',
  description: 'Link your account to your place on the roster',
  example: 'enroll ABCD-EFGH-JKMN',
  access: 'anyone',
  positional: ['code'],
  options: { code: optional(word('The code from your instructor')) },
  async handle({ code }, context) {
    if (!context.course.gradebooks)
      throw badInput('This course has no roster, so there is no need to enrol.', { suggestion: 'hw list' });
    if (!code) throw askWithForm('Add the code from your instructor.', FORM);
    // The code is the instructor's word that this is their row.
    const { result: student } = await change(context, enrol, code, true);
    return {
      blocks: [headline(`You are enrolled as ${student.name}.`), text('Any work that you have done is kept.')],
      buttons: [main(MY_ASSIGNMENTS), notifyButton(true)],
      data: { name: student.name },
    };
  },
});
