import { command } from '../../src/chat/command.js';
import { reviseOn } from '../../src/course/practice/revision.js';

export default command({
  name: 'revise solution',
  description: 'Give up on your revision problem, and see it worked out',
  example: 'revise solution',
  access: 'anyone',
  options: {},
  handle: (_, context) => reviseOn(context, { solution: true }),
});
