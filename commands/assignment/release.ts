import { command } from '../../src/chat/command.js';
import { flag } from '../../src/chat/options.js';
import { looseEndsOf, withLooseEnds } from '../../src/course/grades/loose-ends.js';
import { release } from '../../src/course/grades/release.js';
import { ALL_ASSIGNMENTS } from '../../src/course/record/buttons.js';
import { change } from '../../src/course/record/change.js';
import { findAssignment } from '../../src/course/record/find-assignment.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { headline } from '../../src/reply/blocks.js';
import { ASSIGNMENT, CONFIRM } from '../course-options.js';

export default command({
  name: 'assignment release',
  description: 'Show students their marks or held results, or open the solutions to those who have finished',
  example: 'assignment release hw1',
  access: 'instructor',
  options: { id: ASSIGNMENT, solutions: flag('Release the solutions, and not the marks'), confirm: CONFIRM },
  async handle({ id, solutions = false, confirm }, context) {
    const { result, plan } = await change(context, release, { id, solutions }, confirm);
    const news = `The ${solutions ? 'solutions to' : 'marks for'} ${result.assignment.id} ${result.wasReleased ? 'were already' : 'are'} released.`;
    const reply = withPlan(
      { blocks: [headline(news)], buttons: [ALL_ASSIGNMENTS], data: { id: result.assignment.id } },
      plan,
    );
    return withLooseEnds(reply, await looseEndsOf(context.store, [findAssignment(context, id)]));
  },
});
