import { command } from '../../src/chat/command.js';
import { optional, prose } from '../../src/chat/options.js';
import { findOwnSlot } from '../../src/course/homework/own-work.js';
import { appeal } from '../../src/course/marking/appeals.js';
import { requireAppealsOpen } from '../../src/course/record/appeal-window.js';
import { problemButton, problemInvocation } from '../../src/course/record/buttons.js';
import { change } from '../../src/course/record/change.js';
import { headline, text } from '../../src/reply/blocks.js';
import { askWithForm } from '../../src/reply/offer.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'hw appeal',
  description: 'Ask the staff to look at a problem again',
  example: 'hw appeal hw1 2 I typed the value and the base the wrong way round',
  access: 'anyone',
  positional: ['assignment', 'problem', 'message'],
  options: { assignment: ASSIGNMENT, problem: PROBLEM, message: optional(prose('What the staff should know')) },
  async handle({ message, ...options }, context) {
    const { assignment, problem, slot } = await findOwnSlot(context, options);
    // Nobody should write out an appeal only to hear that it is too late.
    requireAppealsOpen(context.store, slot, context.now);
    if (!message)
      throw askWithForm('Add what the staff should know, after the problem’s number.', {
        ...problemInvocation('hw appeal', assignment, problem),
        title: `Appeal problem ${problem.label}`,
        fields: [{ name: 'message', label: 'What the staff should know', type: 'text' }],
      });
    const { result: number } = await change(context, appeal, { slot, message });
    return {
      blocks: [
        headline(`Your appeal on problem ${problem.label} is with the staff.`),
        text('Their answer will come as a direct message, and appear in ', { command: `hw score ${assignment.id}` }),
      ],
      buttons: [problemButton('All problems', 'hw show', assignment)],
      data: { appeal: number },
    };
  },
});
