import { command } from '../../src/chat/command.js';
import { flag } from '../../src/chat/options.js';
import { findCorrections, regrade } from '../../src/course/grades/regrade.js';
import { ALL_ASSIGNMENTS, staffButton } from '../../src/course/record/buttons.js';
import { change, preview } from '../../src/course/record/change.js';
import { findAssignment } from '../../src/course/record/find-assignment.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { headline, text } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';
import type { Button } from '../../src/reply/reply.js';
import { ASSIGNMENT, CONFIRM } from '../course-options.js';

export default command({
  name: 'assignment regrade',
  description: 'Grade every stored answer again, and list who would change',
  example: 'assignment regrade hw1 apply:true',
  access: 'instructor',
  options: { id: ASSIGNMENT, apply: flag('Make the changes'), confirm: CONFIRM },
  async handle({ id, apply, confirm }, context) {
    const { confirmation } = context;
    const assignment = findAssignment(context, id);
    const { corrections, kept } = await findCorrections(context, assignment);
    const args = { id: assignment.id, corrections };
    const applies = apply === true || confirmation?.agreedTo !== undefined;
    const previewed = applies ? undefined : await preview(context, regrade, args);
    const { plan } = previewed ?? (await change(context, regrade, args, confirm));

    const applyButton = async (): Promise<Button> => {
      const held = await previewed?.hold();
      return held
        ? { ...held, label: 'Apply' }
        : staffButton('Apply', 'assignment regrade', assignment, { apply: 'true' });
    };
    const blocks = [
      headline(
        `${plural(plan.scores.length, 'student’s score', 'students’ scores')} ${applies ? 'changed' : 'would change'}.`,
      ),
      text(
        'Overrides are left alone. Edits to points, dates and dropped problems need no regrade: they apply at once.',
      ),
      ...(kept > 0 ? [text(`${plural(kept, 'answer')} could not be graded again, and so keep their credit.`)] : []),
    ];
    const buttons = [...(!applies && corrections.length > 0 ? [await applyButton()] : []), ALL_ASSIGNMENTS];
    return withPlan({ blocks, buttons, data: { changed: plan.scores.length, applied: applies } }, plan);
  },
});
