import { command } from '../../src/chat/command.js';
import { findOwnProblem } from '../../src/course/homework/own-work.js';
import { problemButtons } from '../../src/course/homework/problem-buttons.js';
import { revealSolution } from '../../src/course/homework/solutions.js';
import { workedSolution } from '../../src/course/homework/statement.js';
import { problemButton } from '../../src/course/record/buttons.js';
import { headline } from '../../src/reply/blocks.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'hw solution',
  description: 'See your problem worked out, once nobody can still submit it',
  example: 'hw solution hw1 2',
  access: 'anyone',
  options: { assignment: ASSIGNMENT, problem: PROBLEM },
  async handle(options, context) {
    const found = await findOwnProblem(context, options);
    const { assignment, problem } = found;
    const solution = await revealSolution(context, found);
    const onward = (await problemButtons(context, found)).filter((button) => button.command !== 'hw solution');
    return {
      blocks: [
        headline(`Solution to problem ${problem.label}`),
        ...solution.question,
        ...(solution.answer ? [] : [headline('Solution')]),
        ...workedSolution(solution),
      ],
      pictures: solution.pictures,
      buttons: [...onward, problemButton('Back', 'hw show', assignment, problem)],
      data: { answer: solution.answer },
    };
  },
});
