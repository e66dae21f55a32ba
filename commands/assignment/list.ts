import { command } from '../../src/chat/command.js';
import { exampleNames } from '../../src/course/changes/upload.js';
import { describeDeadlines } from '../../src/course/views/assignment.js';
import { headline, text } from '../../src/reply/blocks.js';

export default command({
  name: 'assignment list',
  description: 'List the assignments, drafts included, and the ready examples',
  example: 'assignment list',
  access: 'staff',
  options: {},
  handle(_, { store, course, now }) {
    const assignments = store.assignments.all(course.id);
    return {
      blocks: [
        ...assignments.flatMap((assignment) => [
          headline(`${assignment.id}: ${assignment.title} (${assignment.published ? 'published' : 'draft'})`),
          describeDeadlines(assignment, now),
        ]),
        text(
          `${assignments.length === 0 ? 'There are no assignments yet. ' : ''}The ready examples are ${exampleNames().join(', ')}. Add one like `,
          { command: 'assignment upload primality' },
        ),
      ],
      data: { assignments: assignments.map(({ id, title, published }) => ({ id, title, published })) },
    };
  },
});
