import { command } from '../../src/chat/command.js';
import { optional, word } from '../../src/chat/options.js';
import { reviseNext } from '../../src/course/practice/revision.js';

export default command({
  name: 'revise next',
  description: 'Get an ungraded problem, on what you have missed most',
  example: 'revise next',
  access: 'anyone',
  positional: ['topic'],
  options: { topic: optional(word('Keep to one topic; leave it out to mix them')) },
  handle: ({ topic }, context) => reviseNext(context, topic),
});
