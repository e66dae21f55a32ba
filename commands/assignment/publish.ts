import { command } from '../../src/chat/command.js';
import { change } from '../../src/course/changes/change.js';
import { describeDeadlines } from '../../src/course/views/assignment.js';
import { ALL_ASSIGNMENTS, problemButton } from '../../src/course/views/buttons.js';
import { describePlan } from '../../src/course/views/plan.js';
import { headline, text } from '../../src/reply/blocks.js';
import type { Inline } from '../../src/reply/reply.js';
import type { StoredAssignment } from '../../src/store/assignments.js';
import { ASSIGNMENT, CONFIRM } from '../course-options.js';

export default command({
  name: 'assignment publish',
  description: 'Show an assignment to students, and announce it in this channel when it opens',
  example: 'assignment publish hw1',
  access: 'instructor',
  options: { id: ASSIGNMENT, confirm: CONFIRM },
  async handle({ id, confirm }, context) {
    const { result, plan } = await change(context, 'publish', id, confirm);
    const { assignment, wasPublished } = result;
    const blocks = wasPublished
      ? [
          headline(`${assignment.id} is already published.`),
          text('To announce it again, use ', { command: `assignment announce ${assignment.id}` }),
        ]
      : [
          headline(`${assignment.id} is published.`),
          describeDeadlines(assignment, context.now),
          ...describePlan(plan).blocks,
          ...aboutAnnouncement(assignment, context.now).map((parts) => text(...parts)),
        ];
    return {
      blocks,
      buttons: [problemButton('Open my problems', 'hw show', assignment), ALL_ASSIGNMENTS],
      data: { id: assignment.id },
    };
  },
});

function aboutAnnouncement({ id, channel, opens = 0 }: StoredAssignment, now: number): Inline[][] {
  if (channel === null)
    return [
      [
        'This is not a channel, so the class has not been told. In theirs, use ',
        { command: `assignment announce ${id}` },
      ],
    ];
  return now < opens ? [['It will be announced here when it opens.']] : [];
}
