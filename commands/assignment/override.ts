import { command } from '../../src/chat/command.js';
import { optional, prose, word } from '../../src/chat/options.js';
import { stamp } from '../../src/course/context.js';
import { recordScores } from '../../src/course/grading/scoring.js';
import { describeStudent, findAssignment, findOrAddStudent, findProblem } from '../../src/course/lookup.js';
import { readDecimal } from '../../src/notation/numbers/number.js';
import { keyOf } from '../../src/notation/text/clean.js';
import { pointsOf } from '../../src/problems/assignment.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { points } from '../../src/reply/phrases.js';
import { ASSIGNMENT, PROBLEM, STUDENT } from '../course-options.js';

export default command({
  name: 'assignment override',
  description: 'Set one student’s points on a problem, with a reason that they will see',
  example: 'assignment override hw1 0012345 2 7.5 right method, slip in copying',
  access: 'staff',
  options: {
    id: ASSIGNMENT,
    student: STUDENT,
    problem: PROBLEM,
    points: word('The points, or clear'),
    reason: optional(prose('Why; needed unless you are clearing')),
  },
  positional: ['id', 'student', 'problem', 'points', 'reason'],
  async handle({ id, student: typed, problem, points: written, reason = '' }, context) {
    const { store } = context;
    const most = pointsOf(findProblem(findAssignment(context, id), problem));
    // "7/10" and "70%" would otherwise be read as 0.7 points.
    const value =
      keyOf(written) === 'clear' ? null : /^[\d.,]{1,12}$/.test(written) ? readDecimal(written) : Number.NaN;
    if (value !== null && !(value <= most))
      throw badInput(`The points must be a plain number from 0 to ${points(most)}, or clear.`);
    if (value !== null && !reason) throw badInput('Add a reason after the points. The student will see it.');
    const student = await findOrAddStudent(context, typed);
    return store.write(() => {
      const assignment = findAssignment(context, id);
      store.events.add(
        { assignment: assignment.key, student: student.id },
        { ...stamp(context), type: 'override', problem, points: value, reason },
      );
      const score = recordScores(store, assignment, student.id)[problem - 1].score ?? 0;
      const effect =
        value === null ? 'The override is cleared, so their submissions count again.' : 'It stands until you clear it.';
      return {
        blocks: [
          headline(`${describeStudent(student)} has ${points(score)} of ${points(most)} on problem ${problem}.`),
          text(effect),
        ],
        data: { score },
      };
    });
  },
});
