import { command } from '../../src/chat/command.js';
import { historyOf } from '../../src/course/homework/own-history.js';
import { findOwnProblem } from '../../src/course/homework/own-work.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'hw history',
  description: 'See each of your earlier answers to a problem, with its time and feedback',
  example: 'hw history hw1 2',
  access: 'anyone',
  options: { assignment: ASSIGNMENT, problem: PROBLEM },
  async handle(options, context) {
    return historyOf(context, await findOwnProblem(context, options));
  },
});
