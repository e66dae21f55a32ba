import { command } from '../../src/chat/command.js';
import { requireAllowed } from '../../src/course/homework/allowed-actions.js';
import { instanceFor } from '../../src/course/homework/dealing.js';
import { findOwnProblem } from '../../src/course/homework/own-work.js';
import { problemButtons } from '../../src/course/homework/problem-buttons.js';
import { problemButton } from '../../src/course/record/buttons.js';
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
    const { store, jobs, user } = context;
    const own = await findOwnProblem(context, options);
    const { assignment, problem, slot } = own;
    await requireAllowed(context, own, 'hint');
    const { exercise } = await instanceFor(store, jobs, slot, user.id);
    const hint = problem.hint ? staffText(problem.hint, problem.preamble) : (await jobs.state(exercise)).hint;
    const onward = (await problemButtons(context, own)).filter((button) => button.command !== 'hw hint');
    return {
      blocks: [
        headline(`Hint for problem ${problem.label}`),
        ...(hint.length > 0 ? hint : [text('This problem has no hint.')]),
      ],
      buttons: onward.toSpliced(1, 0, problemButton('Back', 'hw show', assignment, problem)),
    };
  },
});
