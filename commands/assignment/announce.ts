import { command } from '../../src/chat/command.js';
import { announce } from '../../src/course/assignments/publishing.js';
import { change } from '../../src/course/record/change.js';
import { headline, text } from '../../src/reply/blocks.js';
import { ASSIGNMENT } from '../course-options.js';
import { warningAboutChannel } from './announcing.js';

export default command({
  name: 'assignment announce',
  description: 'Post an assignment’s announcement again, in this channel',
  example: 'assignment announce hw1',
  access: 'instructor',
  options: { id: ASSIGNMENT },
  async handle({ id }, context) {
    const { result: assignment } = await change(context, announce, id);
    const warning = await warningAboutChannel(assignment.id, context);
    if (warning) return { tone: 'warning', blocks: [warning], data: { id: assignment.id } };
    const when = context.now < (assignment.opens ?? 0) ? 'when it opens' : 'in a moment';
    return {
      blocks: [headline(`${assignment.id} will be announced here ${when}.`), text('Its later notices come here too.')],
      data: { id: assignment.id },
    };
  },
});
