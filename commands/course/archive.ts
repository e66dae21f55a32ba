import { command } from '../../src/chat/command.js';
import { plainExport } from '../../src/course/grades/export.js';
import { readGradebook } from '../../src/course/grades/gradebook.js';
import { archive } from '../../src/course/people/term.js';
import { change } from '../../src/course/record/change.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { headline, text } from '../../src/reply/blocks.js';
import { CONFIRM } from '../course-options.js';

export default command({
  name: 'course archive',
  description: 'Close the term and start afresh, keeping the staff and the time zone',
  example: 'course archive confirm:true',
  access: 'instructor',
  options: { confirm: CONFIRM },
  async handle({ confirm }, context) {
    const { store, grader, course, now } = context;
    const { plan } = await change(context, archive, null, confirm);
    await grader.recover();
    const assignments = store.assignments.published(course.id);
    const { file } = await plainExport(
      'grades-final.csv',
      assignments,
      await readGradebook(store, course.id, assignments, now),
      true,
    );
    const blocks = [
      headline('The term is archived, and a new course has begun.'),
      text('The final grades are attached. They also stay in the database, in the scores view.'),
    ];
    return withPlan({ blocks, files: [file] }, plan);
  },
});
