import { command } from '../../src/chat/command.js';
import { remove } from '../../src/course/assignments/publishing.js';
import { ALL_ASSIGNMENTS } from '../../src/course/record/buttons.js';
import { change } from '../../src/course/record/change.js';
import { headline } from '../../src/reply/blocks.js';
import { ASSIGNMENT, CONFIRM } from '../course-options.js';

export default command({
  name: 'assignment remove',
  description: 'Delete an assignment that nobody has worked on',
  example: 'assignment remove hw1',
  access: 'instructor',
  options: { id: ASSIGNMENT, confirm: CONFIRM },
  async handle({ id, confirm }, context) {
    const { result: removed } = await change(context, remove, id, confirm);
    return { blocks: [headline(`${removed} is removed.`)], buttons: [ALL_ASSIGNMENTS] };
  },
});
