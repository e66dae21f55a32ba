import { command } from '../../src/chat/command.js';
import { flag } from '../../src/chat/options.js';
import { plainExport } from '../../src/course/gradebook/export.js';
import { readSheet } from '../../src/course/gradebook/sheet.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { csvFile } from '../../src/reply/csv.js';

export default command({
  name: 'course archive',
  description: 'Close the term and start afresh, keeping the staff and the time zone',
  example: 'course archive confirm:true',
  access: 'staff',
  options: { confirm: flag('Really do it') },
  async handle({ confirm }, { store, grader, course, now }) {
    if (!confirm)
      throw badInput(
        'This puts the roster, the assignments and all grades out of reach of every command. Export the grades for your LMS, then add confirm:true.',
        { wellTyped: true },
      );
    await store.write(() => store.courses.archive(course.id, now));
    await grader.recover();
    const assignments = store.assignments.published(course.id);
    const { header, rows } = plainExport(assignments, await readSheet(store, course.id, assignments));
    return {
      blocks: [
        headline('The term is archived, and a new course has begun.'),
        text('The final grades are attached. They also stay in the database, in the scores view.'),
      ],
      files: [await csvFile('grades-final.csv', header, rows)],
    };
  },
});
