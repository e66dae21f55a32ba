import { command } from '../../src/chat/command.js';
import { change } from '../../src/course/changes/change.js';
import { plainExport } from '../../src/course/gradebook/export.js';
import { readSheet } from '../../src/course/gradebook/sheet.js';
import { withPlan } from '../../src/course/views/plan.js';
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
    const { plan } = await change(context, 'archive', null, confirm);
    await grader.recover();
    const assignments = store.assignments.published(course.id);
    const { file } = await plainExport(
      'grades-final.csv',
      assignments,
      await readSheet(store, course.id, assignments, now),
    );
    const blocks = [
      headline('The term is archived, and a new course has begun.'),
      text('The final grades are attached. They also stay in the database, in the scores view.'),
    ];
    return withPlan({ blocks, files: [file] }, plan);
  },
});
