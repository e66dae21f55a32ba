import { command } from '../../src/chat/command.js';
import { flag } from '../../src/chat/options.js';
import { nextToMark } from '../../src/course/marking/next-answer.js';
import { findWritten } from '../../src/course/marking/queue.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'mark next',
  description: 'Take an unmarked written answer, with no name on it',
  example: 'mark next hw1 3',
  access: 'staff',
  options: { id: ASSIGNMENT, problem: PROBLEM, skip: flag('Put back the answer in hand, and take another') },
  handle({ id, problem, skip }, context) {
    const written = findWritten(context, id, problem);
    return nextToMark(context, written.assignment, written.problem, skip);
  },
});
