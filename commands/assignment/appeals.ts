import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import { showAppeal } from '../../src/course/marking/appeal-view.js';
import { answerAppealed } from '../../src/course/marking/appeals.js';
import { markData } from '../../src/course/marking/review.js';
import { ALL_ASSIGNMENTS, MOST_IN_MENU, main } from '../../src/course/record/buttons.js';
import { findAppeal, findAssignment } from '../../src/course/record/find-assignment.js';
import { describeStudent } from '../../src/course/record/find-student.js';
import { numberOf, problemWithId } from '../../src/problems/assignment.js';
import { headline, text } from '../../src/reply/blocks.js';
import { plural, points } from '../../src/reply/phrases.js';
import type { Button } from '../../src/reply/reply.js';
import type { Appeal } from '../../src/store/appeals.js';
import type { Store } from '../../src/store/store.js';
import type { Student } from '../../src/store/students.js';
import { ASSIGNMENT, serial } from '../course-options.js';

const MOST_BUTTONS = 5;

interface Listed {
  id: number;
  assignment: string;
  problem: number;
  label: string;
  student: string;
  message: string;
  /** For written work: its number, and its mark. */
  answer?: number;
  points?: number;
  marker?: string;
}

export default command({
  name: 'assignment appeals',
  description: 'List the appeals that are waiting, or open one with its answer and mark',
  example: 'assignment appeals',
  access: 'staff',
  positional: ['id'],
  options: { id: optional(ASSIGNMENT), appeal: optional({ ...serial('The appeal to open'), suggests: 'appeals' }) },
  handle({ id, appeal: number }, context) {
    const { store, course } = context;
    if (number !== undefined) return showAppeal(context, findAppeal(context, number));
    const only = id === undefined ? undefined : findAssignment(context, id).key;
    const appeals = store.appeals
      .unanswered(course.id)
      .filter(({ assignment }) => assignment === (only ?? assignment))
      .map((appeal) => listed(store, appeal));
    const buttons = appeals.slice(0, MOST_BUTTONS).map(buttonFor);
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
          ? [{ prompt: 'Open an appeal', command: 'assignment appeals', options: {}, option: 'appeal', choices }]
          : [],
      data: { appeals },
    };
  },
});

function listed(store: Store, appeal: Appeal): Listed {
  const assignment = store.assignments.byKey(appeal.assignment);
  const problem = problemWithId(assignment, appeal.problem);
  const answer = answerAppealed(store, appeal)?.submission.id;
  const stored = answer === undefined ? undefined : store.marking.markOf(answer);
  const mark = stored && markData(store, { assignment, problem }, stored);
  return {
    id: appeal.id,
    assignment: assignment.id,
    problem: numberOf(problem),
    label: problem.label,
    student: describeStudent(store.students.byId(appeal.student) as Student),
    message: appeal.message,
    answer,
    points: mark?.points,
    marker: mark?.marker,
  };
}

function about({ student, assignment, label, answer, points: given, marker }: Listed): string {
  const mark = given === undefined ? '' : ` (answer ${answer}, marked ${points(given)} by ${marker})`;
  return `${student}, on ${assignment} problem ${label}${mark}`;
}

/** A form can show no pages, so written work is opened first. */
function buttonFor({ id, answer }: Listed): Button {
  const options = { appeal: `${id}` };
  return answer === undefined
    ? { label: `Answer appeal ${id}`, command: 'assignment resolve', options }
    : { label: `Open appeal ${id}`, command: 'assignment appeals', options };
}
