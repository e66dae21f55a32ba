import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import { looseEndsOf, withLooseEnds } from '../../src/course/grades/loose-ends.js';
import { ALL_ASSIGNMENTS } from '../../src/course/record/buttons.js';
import { findAssignment } from '../../src/course/record/find-assignment.js';
import { headline } from '../../src/reply/blocks.js';
import { ASSIGNMENT } from '../course-options.js';

export default command({
  name: 'assignment check',
  description: 'List what stands between the record and final grades, and how to settle each',
  example: 'assignment check hw1',
  access: 'staff',
  positional: ['id'],
  options: { id: optional(ASSIGNMENT) },
  async handle({ id }, context) {
    const { store, course } = context;
    const assignments = id ? [findAssignment(context, id)] : store.assignments.published(course.id);
    const looseEnds = await looseEndsOf(store, assignments);
    const where = id ? assignments[0].id : 'The course';
    const verdict = looseEnds.length > 0 ? `${where} has loose ends.` : `${where} has no loose ends.`;
    return withLooseEnds({ blocks: [headline(verdict)], buttons: [ALL_ASSIGNMENTS] }, looseEnds);
  },
});
