import { command } from '../../src/chat/command.js';
import { publish } from '../../src/course/assignments/publishing.js';
import { ALL_ASSIGNMENTS, problemButton, staffButton } from '../../src/course/record/buttons.js';
import { change } from '../../src/course/record/change.js';
import { describeDeadlines } from '../../src/course/record/due-wording.js';
import { describePlan } from '../../src/course/record/plan-wording.js';
import { headline, text } from '../../src/reply/blocks.js';
import type { Inline, Reply } from '../../src/reply/reply.js';
import type { StoredAssignment } from '../../src/store/assignments.js';
import { ASSIGNMENT, CONFIRM } from '../course-options.js';
import { warningAboutChannel } from './announcing.js';

export default command({
  name: 'assignment publish',
  description: 'Show an assignment to students, and announce it in this channel when it opens',
  example: 'assignment publish hw1',
  access: 'instructor',
  options: { id: ASSIGNMENT, confirm: CONFIRM },
  async handle({ id, confirm }, context) {
    const { result, plan } = await change(context, publish, id, confirm);
    const { assignment, wasPublished } = result;
    if (assignment.live) return readyToAsk(assignment);
    const warning = wasPublished ? undefined : await warningAboutChannel(assignment.id, context);
    const blocks = wasPublished
      ? [
          headline(`${assignment.id} is already published.`),
          text('To announce it again, use ', { command: `assignment announce ${assignment.id}` }),
        ]
      : [
          headline(`${assignment.id} is published.`),
          describeDeadlines(assignment, context.now),
          ...describePlan(plan).blocks,
          ...(warning ? [warning] : aboutAnnouncement(assignment, context.now).map((parts) => text(...parts))),
        ];
    return {
      blocks,
      tone: warning && 'warning',
      buttons: [problemButton('Open my problems', 'hw show', assignment), ALL_ASSIGNMENTS],
      data: { id: assignment.id },
    };
  },
});

function readyToAsk(deck: StoredAssignment): Reply {
  return {
    blocks: [
      headline(`${deck.id} is published.`),
      text('Students see each question only once it is asked. In the class’s channel, use ', {
        command: `live ask ${deck.id}`,
      }),
    ],
    buttons: [staffButton('Ask the first question here', 'live ask', deck), ALL_ASSIGNMENTS],
    data: { id: deck.id },
  };
}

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
