import { command } from '../../src/chat/command.js';
import { essay, optional, typed } from '../../src/chat/options.js';
import { askForAnswer } from '../../src/course/homework/result.js';
import { submit } from '../../src/course/homework/submit.js';
import { findOpenQuestion, receiptOfVote } from '../../src/course/live/answering.js';
import { linksAsLabels } from '../../src/notation/text/clean.js';

export default command({
  name: 'live answer',
  description: 'Answer the question that is open in the lecture',
  example: 'live answer b',
  access: 'anyone',
  isAnswer: true,
  positional: ['answer'],
  options: { answer: essay(optional(typed('Your answer; leave it out to get a form', String))) },
  async handle({ answer }, context) {
    const own = await findOpenQuestion(context);
    if (!answer?.trim()) throw await askForAnswer(context, own);
    return receiptOfVote(context, own, await submit(context, own, linksAsLabels(answer)));
  },
});
