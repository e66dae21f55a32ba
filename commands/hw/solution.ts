import { command } from '../../src/chat/command.js';
import { stamp } from '../../src/course/context.js';
import { instanceFor } from '../../src/course/grading/dealing.js';
import { isHomework } from '../../src/course/guard/guard.js';
import { findOwnProblem } from '../../src/course/lookup.js';
import { workedSolution } from '../../src/course/views/problem.js';
import { Refusal } from '../../src/refusal.js';
import { headline } from '../../src/reply/blocks.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'hw solution',
  description: 'See your problem worked out, once nobody can still submit it',
  example: 'hw solution hw1 2',
  access: 'anyone',
  options: { assignment: ASSIGNMENT, problem: PROBLEM },
  async handle(options, context) {
    const { store, jobs, user } = context;
    const { assignment, slot } = await findOwnProblem(context, options);
    const { exercise } = await instanceFor(store, jobs, slot, user.id);
    if (isHomework(await jobs.subjectsOf(exercise), context)) {
      throw new Refusal(
        'closed',
        'The solution opens once nobody can still submit this problem. Practice problems come with solutions at once.',
        { suggestion: `practice ${exercise.kind}` },
      );
    }
    const solution = await jobs.solve(exercise);
    await store.write(() => {
      const seen = store.events
        .of(slot.student, assignment.key)
        .some((event) => event.type === 'solution' && event.problem === slot.problem);
      if (!seen) store.events.add(slot, { ...stamp(context), type: 'solution', problem: slot.problem });
    });
    return {
      blocks: [headline(`Solution to problem ${slot.problem}`), ...workedSolution(solution)],
      data: { answer: solution.answer },
    };
  },
});
