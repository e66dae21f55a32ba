import { command } from '../../src/chat/command.js';
import { stamp } from '../../src/course/context.js';
import { findAssignment } from '../../src/course/lookup.js';
import { describeDeadlines } from '../../src/course/views/assignment.js';
import { problemButton } from '../../src/course/views/problem.js';
import { totalPoints } from '../../src/problems/assignment.js';
import { headline, text } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';
import { ASSIGNMENT } from '../course-options.js';

export default command({
  name: 'assignment publish',
  description: 'Show an assignment to students, and announce it in this channel',
  example: 'assignment publish hw1',
  access: 'staff',
  options: { id: ASSIGNMENT },
  async handle({ id }, context) {
    const { store, now } = context;
    const assignment = await store.write(() => {
      const found = findAssignment(context, id);
      store.assignments.publish(found.key);
      if (!found.published)
        store.events.add({ assignment: found.key }, { ...stamp(context), type: 'note', text: 'published' });
      return found;
    });
    if (assignment.published)
      return { blocks: [headline(`${assignment.id} is already published.`)], data: { id: assignment.id } };
    const size = `${plural(assignment.problems.length, 'problem')}, worth ${plural(totalPoints(assignment), 'point')}.`;
    return {
      blocks: [
        headline(`${assignment.id} is published.`),
        ...(now > assignment.due ? [text('Warning: its due time has passed. Upload it again with a later one.')] : []),
      ],
      announcement: {
        blocks: [headline(`New assignment: ${assignment.title}`), text(size), describeDeadlines(assignment, now)],
        buttons: [problemButton('Open my problems', 'hw show', assignment)],
      },
      data: { id: assignment.id },
    };
  },
});
