import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import { describeStudent, findAssignment } from '../../src/course/lookup.js';
import { headline, text } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';
import type { Student } from '../../src/store/students.js';
import { ASSIGNMENT } from '../course-options.js';

export default command({
  name: 'assignment appeals',
  description: 'List the appeals that are waiting for an answer',
  example: 'assignment appeals',
  access: 'staff',
  positional: ['id'],
  options: { id: optional(ASSIGNMENT) },
  handle({ id }, context) {
    const { store, course } = context;
    const only = id === undefined ? undefined : findAssignment(context, id).key;
    const appeals = store.appeals
      .unanswered(course.id)
      .filter(({ assignment }) => assignment === (only ?? assignment))
      .map((appeal) => ({
        id: appeal.id,
        assignment: store.assignments.byKey(appeal.assignment).id,
        problem: appeal.problem,
        student: describeStudent(store.students.byId(appeal.student) as Student),
        message: appeal.message,
      }));
    return {
      blocks: [
        headline(`${plural(appeals.length, 'open appeal')}.`),
        ...appeals.map((appeal) =>
          text(
            `Appeal ${appeal.id}, from ${appeal.student}, on ${appeal.assignment} problem ${appeal.problem}: ${appeal.message}`,
          ),
        ),
      ],
      buttons: appeals.slice(0, 5).map((appeal) => ({
        label: `Answer appeal ${appeal.id}`,
        command: 'assignment resolve',
        options: { appeal: `${appeal.id}` },
      })),
      data: { appeals },
    };
  },
});
