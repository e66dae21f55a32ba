import { command } from '../../src/chat/command.js';
import { prose } from '../../src/chat/options.js';
import { findOwnProblem } from '../../src/course/lookup.js';
import { headline, text } from '../../src/reply/blocks.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'hw appeal',
  description: 'Ask the staff to look at a problem again',
  example: 'hw appeal hw1 2 I typed the value and the base the wrong way round',
  access: 'anyone',
  options: { assignment: ASSIGNMENT, problem: PROBLEM, message: prose('What the staff should know') },
  async handle({ message, ...options }, context) {
    const { assignment, slot } = await findOwnProblem(context, options);
    const appeal = await context.store.write(() =>
      context.store.appeals.open(slot, context.user.id, context.now, message),
    );
    return {
      blocks: [
        headline(`Your appeal on problem ${slot.problem} is with the staff.`),
        text('Their answer will appear in ', { command: `hw score ${assignment.id}` }),
      ],
      data: { appeal },
    };
  },
});
