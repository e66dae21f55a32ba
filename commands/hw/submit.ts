import { command } from '../../src/chat/command.js';
import { essay, files, flag, optional, typed } from '../../src/chat/options.js';
import { takeHandIn } from '../../src/course/homework/hand-in.js';
import { findOwnProblem } from '../../src/course/homework/own-work.js';
import { askForAnswer, receiptOf, resultOf } from '../../src/course/homework/result.js';
import { withSentFiles } from '../../src/course/homework/sent-files.js';
import { answerText, submit } from '../../src/course/homework/submit.js';
import { receiptOfVote } from '../../src/course/live/answering.js';
import { LIMITS } from '../../src/limits.js';
import { linksAsLabels, linksSpeltOut } from '../../src/notation/text/clean.js';
import { isWritten } from '../../src/problems/recipes.js';
import { badInput } from '../../src/refusal.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'hw submit',
  description: 'Answer a problem, and have it graded at once; or hand in a written answer',
  example: 'hw submit hw1 2 base: 17; value: 4321',
  access: 'anyone',
  isAnswer: true,
  positional: ['assignment', 'problem', 'answer'],
  options: {
    assignment: ASSIGNMENT,
    problem: PROBLEM,
    answer: essay(optional(typed('Your answer; leave it out to get a form', String))),
    file: optional(files('A text file with your answer; for a written one, a PDF or photograph', LIMITS.writtenFiles)),
    add: flag('Add this to your written answer, instead of replacing it'),
    confirm: flag('Replace a written answer that was on time with a late one'),
  },
  async handle({ answer = '', file: sent, add, confirm, ...options }, context) {
    const own = await findOwnProblem(context, options);
    // The terminal writes dots where the answer belongs.
    if (/^[\s.…]*$/.test(answer) && !sent) throw await askForAnswer(context, own);
    if (isWritten(own.problem))
      return receiptOf(
        context,
        own,
        await takeHandIn(context, own, { typed: linksSpeltOut(answer), files: sent, add, confirmed: confirm }),
      );
    if (add)
      throw badInput('Only a written answer can be added to. Send the whole answer, without add:.', {
        wellTyped: true,
      });
    const submission = await withSentFiles(context, own, sent, async (timed, files) =>
      submit(timed, own, await answerText(context.store, linksAsLabels(answer), files)),
    );
    return (own.problem.question ? receiptOfVote : resultOf)(context, own, submission);
  },
});
