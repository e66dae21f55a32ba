import { command } from '../../src/chat/command.js';
import { disconnectLms } from '../../src/course/lms/link.js';
import { change } from '../../src/course/record/change.js';
import { describePlan } from '../../src/course/record/plan-wording.js';
import { headline, text } from '../../src/reply/blocks.js';
import { CONFIRM } from '../course-options.js';

export default command({
  name: 'lms disconnect',
  description: 'Stop the link to your LMS, and keep the roster',
  example: 'lms disconnect',
  access: 'instructor',
  options: { confirm: CONFIRM },
  async handle({ confirm }, context) {
    const { plan } = await change(context, disconnectLms, null, confirm);
    return {
      blocks: [
        headline('The LMS is disconnected.'),
        ...describePlan(plan).blocks,
        text('The roster stays, and so do the grades that the LMS has.'),
      ],
    };
  },
});
