import { command } from '../../src/chat/command.js';
import { instanceFor } from '../../src/course/homework/dealing.js';
import { findOwnProblem } from '../../src/course/homework/own-work.js';
import { problemButtons } from '../../src/course/homework/problem-buttons.js';
import { problemButton } from '../../src/course/record/buttons.js';
import { standingOf } from '../../src/course/record/standings.js';
import { isWritten } from '../../src/problems/recipes.js';
import { Refusal } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { staffText } from '../../src/reply/prose.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'hw hint',
  description: 'Get a free hint about the method, after a wrong attempt',
  example: 'hw hint hw1 2',
  access: 'anyone',
  options: { assignment: ASSIGNMENT, problem: PROBLEM },
  async handle(options, context) {
    const { store, jobs, user, now } = context;
    const { assignment, problem, slot } = await findOwnProblem(context, options);
    const standing = standingOf(store, assignment, slot.student, slot.problem);
    // A written answer is never wrong until it is marked, so its hint cannot wait for that.
    const isEarned = standing.attempts.length > 0 || now > standing.closes || standing.trial || isWritten(problem);
    if (!isEarned)
      throw problem.authored
        ? new Refusal('closed', 'The hint, if there is one, opens after a wrong attempt.')
        : new Refusal(
            'closed',
            'The hint opens after a wrong attempt. Until then, you can practise on a problem of the same kind.',
            {
              suggestion: `hw practice ${assignment.id} ${problem.label}`,
            },
          );
    const { exercise } = await instanceFor(store, jobs, slot, user.id);
    const hint = problem.hint ? staffText(problem.hint, problem.preamble) : (await jobs.state(exercise)).hint;
    const onward = problemButtons(assignment, standing, now).filter((button) => button.command !== 'hw hint');
    return {
      blocks: [
        headline(`Hint for problem ${problem.label}`),
        ...(hint.length > 0 ? hint : [text('This problem has no hint.')]),
      ],
      buttons: onward.toSpliced(1, 0, problemButton('Back', 'hw show', assignment, problem)),
    };
  },
});
