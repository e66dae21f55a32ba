import { command } from '../../src/chat/command.js';
import { essay, flag, optional, orFile, typed } from '../../src/chat/options.js';
import { findOwnProblem } from '../../src/course/homework/own-work.js';
import { framedBy, practise } from '../../src/course/practice/round.js';
import { homeworkSource } from '../../src/course/practice/sources.js';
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
    const source = await homeworkSource(context, found);
    const round = {
      ...framedBy(problemInvocation('hw practice', assignment, problem), source.name),
      place: `homework ${assignment.key} ${problem.id}`,
      source,
      back: problemButton('Back to my problem', 'hw show', assignment, problem),
    };
    return practise(context, round, { answer, solution });
  },
});
