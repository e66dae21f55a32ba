import { command } from '../../src/chat/command.js';
import { flag, optional } from '../../src/chat/options.js';
import { showAnswer, showOriginals, showPages } from '../../src/course/marking/answer-reply.js';
import { findAnswer, takeInHand } from '../../src/course/marking/queue.js';
import { staffButton } from '../../src/course/record/buttons.js';
import { staffLabel } from '../../src/problems/assignment.js';
import { serial } from '../course-options.js';

export default command({
  name: 'mark show',
  description: 'See a written answer again, with its pages and mark, and take it in hand',
  example: 'mark show 17',
  access: 'staff',
  options: {
    answer: serial('Its number'),
    page: optional(serial('Show only its pages, from this one on, and leave your hand as it is')),
    originals: flag('Show only its files as they were sent, which may say who made them'),
  },
  async handle({ answer: number, page, originals }, context) {
    const answer = findAnswer(context, context.user.id, number);
    if (originals) return showOriginals(context, answer);
    if (page !== undefined) return showPages(context, answer, page);
    await takeInHand(context, answer);
    const reply = await showAnswer(context, answer);
    const about = { problem: staffLabel(answer.problem) };
    const onward = [
      staffButton('All marks', 'mark list', answer.assignment, about),
      staffButton('Next unmarked', 'mark next', answer.assignment, about),
    ];
    return { ...reply, buttons: [...(reply.buttons ?? []), ...onward] };
  },
});
