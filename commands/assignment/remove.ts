import { command } from '../../src/chat/command.js';
import { findAssignment } from '../../src/course/lookup.js';
import { badInput } from '../../src/refusal.js';
import { headline } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';
import { ASSIGNMENT } from '../course-options.js';

export default command({
  name: 'assignment remove',
  description: 'Delete an assignment that nobody has worked on',
  example: 'assignment remove hw1',
  access: 'staff',
  options: { id: ASSIGNMENT },
  handle({ id }, context) {
    const { store } = context;
    return store.write(() => {
      const assignment = findAssignment(context, id);
      const workers = store.standings.workers(assignment.key).length;
      if (workers > 0)
        throw badInput(
          `${assignment.id} has work from ${plural(workers, 'student')}, so it stays. To make it count for nothing, mark its problems “dropped: true” and upload it again.`,
          { wellTyped: true },
        );
      store.assignments.remove(assignment.key);
      return { blocks: [headline(`${assignment.id} is removed.`)] };
    });
  },
});
