import { command } from '../../src/chat/command.js';
import { optional, prose, word } from '../../src/chat/options.js';
import { override } from '../../src/course/grades/rulings.js';
import { change } from '../../src/course/record/change.js';
import { who } from '../../src/course/record/find-student.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { readDecimal } from '../../src/notation/numbers/number.js';
import { keyOf } from '../../src/notation/text/clean.js';
import { pointsOf } from '../../src/problems/assignment.js';
import { text } from '../../src/reply/blocks.js';
import { points } from '../../src/reply/phrases.js';
import { ASSIGNMENT, isPlainNumber, PROBLEM, STUDENT } from '../course-options.js';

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
  async handle({ points: written, reason = '', ...options }, context) {
    const number = isPlainNumber(written) ? readDecimal(written) : Number.NaN;
    const value = keyOf(written) === 'clear' ? null : number;
    const { result, plan } = await change(context, override, { ...options, value, reason });
    const { student, problem } = result;
    const [score, most] = [result.score ?? 0, pointsOf(problem)];
    const effect =
      value === null ? 'The override is cleared, so their submissions count again.' : 'It stands until you clear it.';
    const blocks = [
      text(who(student), ` has ${points(score)} of ${points(most)} on problem ${options.problem}. ${effect}`),
    ];
    return withPlan({ blocks, data: { score } }, plan);
  },
});
