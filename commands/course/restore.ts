import { command } from '../../src/chat/command.js';
import { restore } from '../../src/course/people/term.js';
import { ALL_ASSIGNMENTS } from '../../src/course/record/buttons.js';
import { change } from '../../src/course/record/change.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { headline } from '../../src/reply/blocks.js';
import { CONFIRM } from '../course-options.js';

export default command({
  name: 'course restore',
  description: 'Bring back the last archived term, while the new one is still empty',
  example: 'course restore confirm:true',
  access: 'instructor',
  options: { confirm: CONFIRM },
  async handle({ confirm }, context) {
    const { plan } = await change(context, restore, null, confirm);
    return withPlan({ blocks: [headline('The term is restored.')], buttons: [ALL_ASSIGNMENTS] }, plan);
  },
});
