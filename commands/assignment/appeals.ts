import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import { ALL_ASSIGNMENTS, MOST_IN_MENU, main } from '../../src/course/record/buttons.js';
import { findAssignment } from '../../src/course/record/find-assignment.js';
import { describeStudent } from '../../src/course/record/find-student.js';
import { numberOf, problemWithId } from '../../src/problems/assignment.js';
import { headline, text } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';
import type { StoredAssignment } from '../../src/store/assignments.js';
import type { Student } from '../../src/store/students.js';
import { ASSIGNMENT } from '../course-options.js';

const MOST_BUTTONS = 5;

export default command({
  name: 'assignment appeals',
  description: 'List the appeals that are waiting for an answer',
  example: 'assignment appeals',
  access: 'staff',
  positional: ['id'],
  options: { id: optional(ASSIGNMENT) },
  handle({ id }, context) {
    const { store, course } = context;
    const assignments = id === undefined ? store.assignments.all(course.id) : [findAssignment(context, id)];
    const byKey = new Map(assignments.map((assignment) => [assignment.key, assignment]));
    const appeals = store.appeals
      .unanswered(course.id)
      .filter(({ assignment }) => byKey.has(assignment))
      .map((appeal) => {
        const assignment = byKey.get(appeal.assignment) as StoredAssignment;
        const problem = problemWithId(assignment, appeal.problem);
        return {
          id: appeal.id,
          assignment: assignment.id,
          problem: numberOf(problem),
          label: problem.label,
          student: describeStudent(store.students.byId(appeal.student) as Student),
          message: appeal.message,
        };
      });
    const about = (appeal: (typeof appeals)[number]): string =>
      `${appeal.student}, on ${appeal.assignment} problem ${appeal.label}`;
    const resolve = 'assignment resolve';
    const buttons = appeals.slice(0, MOST_BUTTONS).map((appeal) => ({
      label: `Answer appeal ${appeal.id}`,
      command: resolve,
      options: { appeal: `${appeal.id}` },
    }));
    const choices = appeals
      .slice(0, MOST_IN_MENU)
      .map((appeal) => ({ value: `${appeal.id}`, label: `Appeal ${appeal.id}`, description: about(appeal) }));
    return {
      blocks: [
        headline(`${plural(appeals.length, 'open appeal')}.`),
        ...appeals.map((appeal) => text(`Appeal ${appeal.id}, from ${about(appeal)}: ${appeal.message}`)),
      ],
      buttons: [...buttons.slice(0, 1).map(main), ...buttons.slice(1), ALL_ASSIGNMENTS],
      menus:
        appeals.length > MOST_BUTTONS
          ? [{ prompt: 'Answer an appeal', command: resolve, options: {}, option: 'appeal', choices }]
          : [],
      data: { appeals },
    };
  },
});
