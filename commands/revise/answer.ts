import { command } from '../../src/chat/command.js';
import { essay, optional, orFile, typed } from '../../src/chat/options.js';
import { reviseOn } from '../../src/course/practice/revision.js';

export default command({
  name: 'revise answer',
  description: 'Answer your revision problem',
  example: 'revise answer 320',
  access: 'anyone',
  positional: ['answer'],
  options: { answer: essay(orFile(optional(typed('Your answer; leave it out to get a form', String)))) },
  handle: ({ answer }, context) => reviseOn(context, { answer }),
});
