import { command } from '../../src/chat/command.js';
import { addAttempts, addAttemptsForAll } from '../../src/course/grades/rulings.js';
import { change } from '../../src/course/record/change.js';
import { who } from '../../src/course/record/find-student.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { keyOf } from '../../src/notation/text/clean.js';
import { text } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';
import { ASSIGNMENT, amount, CONFIRM, PROBLEM, STUDENT } from '../course-options.js';

export default command({
  name: 'assignment attempts',
  description: 'Give one student, or everyone, more attempts at a problem',
  example: 'assignment attempts hw1 0012345 2 1',
  access: 'staff',
  options: {
    id: ASSIGNMENT,
    student: { ...STUDENT, description: 'A student, or everyone' },
    problem: PROBLEM,
    count: amount('How many more', 1, 100),
    confirm: CONFIRM,
  },
  async handle({ confirm, ...options }, context) {
    if (keyOf(options.student) === 'everyone') {
      const { result: assignment, plan } = await change(context, addAttemptsForAll, options, confirm);
      const news = `Everyone has ${plural(options.count, 'more attempt')} on ${assignment.id} problem ${options.problem}.`;
      return withPlan({ blocks: [text(news)], data: { added: options.count } }, plan);
    }
    const { result, plan } = await change(context, addAttempts, options, confirm);
    const { attemptsLeft } = result;
    const left = ` has ${plural(attemptsLeft ?? 0, 'attempt')} left on ${result.assignment.id} problem ${options.problem}.`;
    return withPlan({ blocks: [text(who(result.student), left)], data: { attemptsLeft } }, plan);
  },
});
