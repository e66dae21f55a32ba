import { command } from '../../src/chat/command.js';
import { choice, flag, optional } from '../../src/chat/options.js';
import { withLooseEnds } from '../../src/course/grades/loose-ends.js';
import { preparePush, sendGrades } from '../../src/course/lms/grades.js';
import { main } from '../../src/course/record/buttons.js';
import { change } from '../../src/course/record/change.js';
import { findAssignment } from '../../src/course/record/find-assignment.js';
import { describePlan } from '../../src/course/record/plan-wording.js';
import { headline } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';
import { ASSIGNMENT, CONFIRM } from '../course-options.js';

export default command({
  name: 'lms grades',
  description: 'Send an assignment’s grades to your LMS',
  example: 'lms grades hw1',
  access: 'instructor',
  options: {
    assignment: ASSIGNMENT,
    missing: optional(
      choice('For a student with no work: leave them out (the default), or 0 once it has closed', [
        'omit',
        'zero',
      ] as const),
    ),
    overwrite: flag('Also replace the grades that someone set in the LMS'),
    confirm: CONFIRM,
  },
  async handle({ missing = 'omit', overwrite = false, confirm, ...options }, context) {
    const assignment = findAssignment(context, options.assignment);
    const push = await preparePush(context, assignment, { missing, overwrite });
    const { result, plan } = await change(context, sendGrades, push, confirm);
    const { blocks, files } = describePlan(plan);
    const lead =
      result.queued > 0 ? `${plural(result.queued, 'score is', 'scores are')} on the way` : 'Nothing to send';
    return {
      blocks: [headline(`${lead}, for ${assignment.id}.`), ...blocks],
      files,
      buttons: result.queued > 0 ? [main({ label: 'See what has arrived', command: 'lms status', options: {} })] : [],
      // The plan has worded them already.
      data: withLooseEnds({ blocks: [], data: result }, push.looseEnds).data,
    };
  },
});
