import { command } from '../../src/chat/command.js';
import { describeStatus } from '../../src/course/lms/status.js';

export default command({
  name: 'lms status',
  description: 'See what has arrived in your LMS, what waits and what failed',
  example: 'lms status',
  access: 'instructor',
  options: {},
  handle: (_, context) => describeStatus(context),
});
