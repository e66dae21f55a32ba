import { command } from '../../src/chat/command.js';
import { count, optional } from '../../src/chat/options.js';
import { findOwnProblem } from '../../src/course/homework/own-work.js';
import { ownPages } from '../../src/course/homework/page-wording.js';
import { LIMITS } from '../../src/limits.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

/** The most files in one chat message. A script gets them all. */
const AT_ONCE = 10;

export default command({
  name: 'hw pages',
  description: 'See the pages of your written answer, as the marker will',
  example: 'hw pages hw1 2',
  access: 'anyone',
  options: {
    assignment: ASSIGNMENT,
    problem: PROBLEM,
    from: optional(count('The first page to show', LIMITS.answerFiles * LIMITS.filePages)),
  },
  async handle({ from = 1, ...options }, context) {
    const own = await findOwnProblem(context, options);
    return ownPages(context, own, from, context.can.data ? Number.POSITIVE_INFINITY : AT_ONCE);
  },
});
