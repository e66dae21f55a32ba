import { command } from '../../src/chat/command.js';
import { reveal } from '../../src/course/live/lecturing.js';
import { CONFIRM } from '../course-options.js';
import { WHICH_QUESTION } from './live-options.js';

export default command({
  name: 'live reveal',
  description: 'Post the right answer and the tally, and show each student their result',
  example: 'live reveal',
  access: 'staff',
  positional: ['id', 'problem'],
  options: { ...WHICH_QUESTION, confirm: CONFIRM },
  handle: ({ id, problem: label, confirm }, context) => reveal(context, { id, label }, confirm),
});
