import { command } from '../../src/chat/command.js';
import { packAssignment } from '../../src/course/assignments/stored-files.js';
import { findAssignment } from '../../src/course/record/find-assignment.js';
import { headline, text } from '../../src/reply/blocks.js';
import { ASSIGNMENT } from '../course-options.js';

export default command({
  name: 'assignment download',
  description: 'Get an assignment’s file as it stands, to edit and upload again',
  example: 'assignment download hw1',
  access: 'instructor',
  options: { id: ASSIGNMENT },
  async handle({ id }, context) {
    const assignment = findAssignment(context, id);
    return {
      blocks: [
        headline(`This is ${assignment.id} as it stands.`),
        text('It has the present dates, and any answers. The comments in your own file were not kept.'),
      ],
      files: [await packAssignment(context, assignment)],
      data: { id: assignment.id },
    };
  },
});
