import { command } from '../../src/chat/command.js';
import { orFile, typed } from '../../src/chat/options.js';
import { instanceFor } from '../../src/course/homework/dealing.js';
import { findOwnProblem } from '../../src/course/homework/own-work.js';
import { readAs } from '../../src/course/homework/statement.js';
import { isWritten } from '../../src/problems/recipes.js';
import { Refusal } from '../../src/refusal.js';
import { text } from '../../src/reply/blocks.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'hw check',
  description: 'See how an answer would be read, without grading it',
  example: 'hw check hw1 2 base: 17; value: 4321',
  access: 'anyone',
  options: { assignment: ASSIGNMENT, problem: PROBLEM, answer: orFile(typed('Your answer', String)) },
  async handle({ answer, ...options }, context) {
    const { slot } = await findOwnProblem(context, options);
    const { exercise } = await instanceFor(context.store, context.jobs, slot, context.user.id);
    if (isWritten(exercise))
      return {
        blocks: [text('Staff read a written answer just as you send it. This one has not been submitted.')],
        data: { read: answer },
      };
    const meaning = await context.jobs.meaningOf(exercise, answer).catch((error) => {
      // The command's example is of another kind's answer.
      throw error instanceof Refusal
        ? new Refusal(error.kind, error.message, { ...error.details, wellTyped: true })
        : error;
    });
    return { blocks: [...readAs(meaning), text('It has not been graded or submitted.')], data: { read: meaning } };
  },
});
