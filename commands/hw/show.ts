import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import type { Context } from '../../src/course/context.js';
import { instanceFor } from '../../src/course/grading/dealing.js';
import { standingOf, standingsOf } from '../../src/course/grading/scoring.js';
import { findOpened, findOwnProblem, requireEnrolment } from '../../src/course/lookup.js';
import { describeDeadlines, scoreTable } from '../../src/course/views/assignment.js';
import { describeStanding, problemButton, problemButtons } from '../../src/course/views/problem.js';
import { statementOf } from '../../src/course/views/statement.js';
import { headline, text } from '../../src/reply/blocks.js';
import type { Reply } from '../../src/reply/reply.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

const PROBLEM_BUTTONS = 20;

export default command({
  name: 'hw show',
  description: 'Open your own copy of a problem, or list an assignment’s problems',
  example: 'hw show hw1 2',
  access: 'anyone',
  positional: ['assignment', 'problem'],
  options: { assignment: ASSIGNMENT, problem: optional(PROBLEM) },
  async handle({ assignment: id, problem: number }, context) {
    if (number === undefined) return overview(id, context);
    const { store, jobs, user, now } = context;
    const { assignment, problem, slot } = await findOwnProblem(context, { assignment: id, problem: number });
    const { exercise } = await instanceFor(store, jobs, slot, user.id);
    const { blocks, pictures } = await statementOf(exercise, context);
    const standing = standingOf(store, assignment, slot.student, number);
    return {
      blocks: [
        headline(`${assignment.title}: problem ${number} of ${assignment.problems.length}`),
        ...(problem.note ? [text(problem.note)] : []),
        ...blocks,
        text(describeStanding(assignment, number, standing)),
        describeDeadlines(assignment, now, standing),
      ],
      pictures,
      buttons: problemButtons(assignment, number, standing, now),
      data: { kind: exercise.kind, given: exercise.given, points: problem.points, attemptsLeft: standing.attemptsLeft },
    };
  },
});

async function overview(id: string, context: Context): Promise<Reply> {
  const { store, course, user, now } = context;
  const assignment = findOpened(context, id);
  await requireEnrolment(context);
  const standings = standingsOf(store, assignment, store.students.byAccount(course.id, user.id)?.id);
  const buttons = assignment.problems
    .slice(0, PROBLEM_BUTTONS)
    .map((_, i) => problemButton(`Problem ${i + 1}`, 'hw show', assignment, i + 1));
  return {
    blocks: [
      headline(assignment.title),
      describeDeadlines(assignment, now, standings[0]),
      scoreTable(assignment, standings),
    ],
    buttons: [...buttons, problemButton('My score', 'hw score', assignment)],
    data: { problems: assignment.problems.map(({ kind, points }) => ({ kind, points })) },
  };
}
