import { command } from '../../src/chat/command.js';
import { essay, flag, optional, orFile, typed } from '../../src/chat/options.js';
import { findOwnProblem } from '../../src/course/homework/own-work.js';
import { homeworkToAvoid } from '../../src/course/practice/dealing.js';
import { practise } from '../../src/course/practice/round.js';
import { problemButton, problemInvocation } from '../../src/course/record/buttons.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'hw practice',
  description: 'Work an ungraded variant of a homework problem, with its solution',
  example: 'hw practice hw1 2',
  access: 'anyone',
  options: {
    assignment: ASSIGNMENT,
    problem: PROBLEM,
    answer: essay(orFile(optional(typed('Your answer to the last variant', String)))),
    solution: flag('Give up, and see the solution'),
  },
  async handle({ answer, solution, ...options }, context) {
    const found = await findOwnProblem(context, options);
    const { assignment, problem } = found;
    const round = {
      topic: `homework ${assignment.key} ${problem.id}`,
      name: `${assignment.id} problem ${problem.label}`,
      recipe: problem,
      invocation: problemInvocation('hw practice', assignment, problem),
      again: () => ({}),
      back: problemButton('Back to my problem', 'hw show', assignment, problem),
      own: await homeworkToAvoid(context, found),
    };
    return practise(context, round, answer, solution);
  },
});
