import { command } from '../../src/chat/command.js';
import { standingOf } from '../../src/course/grading/scoring.js';
import { findOwnProblem } from '../../src/course/lookup.js';
import { problemButtons } from '../../src/course/views/problem.js';
import { kindNamed } from '../../src/problems/index.js';
import { Refusal } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'hw hint',
  description: 'Get a free hint about the method, after a wrong attempt',
  example: 'hw hint hw1 2',
  access: 'anyone',
  options: { assignment: ASSIGNMENT, problem: PROBLEM },
  async handle(options, context) {
    const { assignment, problem, slot } = await findOwnProblem(context, options);
    const standing = standingOf(context.store, assignment, slot.student, slot.problem);
    if (standing.attempts.length === 0 && context.now <= standing.closes) {
      throw new Refusal(
        'closed',
        'The hint opens after a wrong attempt. Until then, you can practise on a problem of the same kind.',
        { suggestion: `practice ${problem.kind}` },
      );
    }
    return {
      blocks: [headline(`Hint for problem ${slot.problem}`), text(kindNamed(problem.kind).hint)],
      buttons: problemButtons(assignment, slot.problem, standing, context.now).filter(
        (button) => button.command !== 'hw hint',
      ),
    };
  },
});
