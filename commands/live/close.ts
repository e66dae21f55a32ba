import { command } from '../../src/chat/command.js';
import { close } from '../../src/course/live/lecturing.js';
import { WHICH_QUESTION } from './live-options.js';

export default command({
  name: 'live close',
  description: 'Stop the answers to a question, and see the tally in private',
  example: 'live close',
  access: 'staff',
  positional: ['id', 'problem'],
  options: WHICH_QUESTION,
  handle: ({ id, problem: label }, context) => close(context, { id, label }),
});
