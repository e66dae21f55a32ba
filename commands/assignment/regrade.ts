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
  options: {
    id: ASSIGNMENT,
    apply: flag('Make the changes'),
    raiseonly: flag('Let nobody’s score fall'),
    confirm: CONFIRM,
  },
  async handle({ id, apply, raiseonly, confirm }, context) {
    const { confirmation } = context;
    const assignment = findAssignment(context, id);
    const { spared, ...args } = await findCorrections(context, assignment, raiseonly);
    const hasWork =
      args.corrections.length > 0 || context.store.staleAnswers.of(assignment.key).some((one) => !one.unreadable);
    const applies = apply === true || confirmation?.agreedTo !== undefined;
    const previewed = applies ? undefined : await preview(context, regrade, args);
    const { plan } = previewed ?? (await change(context, regrade, args, confirm));

    const applyButton = async (): Promise<Button> => {
      const held = await previewed?.hold();
      return held
        ? { ...held, label: 'Apply' }
        : staffButton('Apply', 'assignment regrade', assignment, {
            apply: 'true',
            ...(raiseonly && { raiseonly: 'true' }),
          });
    };
    const blocks = [
      headline(
        `${plural(plan.scores.length, 'student’s score', 'students’ scores')} ${applies ? 'changed' : 'would change'}.`,
      ),
      text(
        'Overrides are left alone. Edits to points, dates and dropped problems need no regrade: they apply at once.',
      ),
      ...(spared > 0
        ? [text(`${plural(spared, 'answer keeps', 'answers keep')} credit that a full regrade would take.`)]
        : []),
    ];
    const buttons = [...(!applies && hasWork ? [await applyButton()] : []), ALL_ASSIGNMENTS];
    return withPlan({ blocks, buttons, data: { changed: plan.scores.length, applied: applies } }, plan);
  },
});
