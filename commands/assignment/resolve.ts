import { command } from '../../src/chat/command.js';
import { essay, optional, prose } from '../../src/chat/options.js';
import { appealForm, showAppeal } from '../../src/course/marking/appeal-view.js';
import { answerAppeal } from '../../src/course/marking/appeals.js';
import { change } from '../../src/course/record/change.js';
import { findAppeal } from '../../src/course/record/find-assignment.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { headline, text } from '../../src/reply/blocks.js';
import { RefusalWithOffer } from '../../src/reply/offer.js';
import { points } from '../../src/reply/phrases.js';
import { serial } from '../course-options.js';
import { EXTRA_POINTS, TICKS } from '../mark/mark-options.js';

export default command({
  name: 'assignment resolve',
  description: 'Answer an appeal, with a new mark if it is on written work; the student is told',
  example: 'assignment resolve 1 You are right, and I have changed the score',
  access: 'staff',
  positional: ['appeal', 'message'],
  options: {
    appeal: { ...serial('The appeal’s number'), suggests: 'appeals' },
    message: essay(optional(prose('Your answer to the student'))),
    rubric: TICKS,
    points: EXTRA_POINTS,
    answer: optional(serial('The answer that you read; the new mark is refused if it has been replaced')),
  },
  async handle({ appeal: id, message, rubric, points: extra, answer }, context) {
    if (!message) {
      const appeal = findAppeal(context, id);
      const { blocks } = await showAppeal(context, appeal);
      const offer = { blocks, form: appealForm(context, appeal, blocks) };
      throw new RefusalWithOffer('input', 'Add your answer after the appeal’s number.', offer);
    }
    const isMarked = rubric !== undefined || extra !== undefined;
    const mark = isMarked ? { ticks: rubric ?? [], points: extra ?? 0, answer } : undefined;
    const { result: given, plan } = await change(context, answerAppeal, { id, message, mark });
    const outcome =
      given === undefined
        ? text('That changes no score. To change one, see ', { command: 'help assignment override' })
        : text(`The mark is now ${points(given)}.`);
    const reply = {
      blocks: [headline(`Appeal ${id} is answered.`), outcome],
      buttons: [{ label: 'Other appeals', command: 'assignment appeals', options: {} }],
      data: { points: given },
    };
    return withPlan(reply, plan);
  },
});
