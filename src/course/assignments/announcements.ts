// What the channel is told of an assignment. It holds no name and no grade.

import { countProblems, totalPoints } from '../../problems/assignment.js';
import { headline, text } from '../../reply/blocks.js';
import { plural } from '../../reply/phrases.js';
import { staffText } from '../../reply/prose.js';
import { NOTIFY_BUTTONS, openButton } from '../record/buttons.js';
import { deadlinesOf } from '../record/due-times.js';
import { describeDeadlines } from '../record/due-wording.js';
import type { Notices, Wording } from '../record/notices.js';

export const ANNOUNCEMENTS = {
  opened: {
    audience: 'channel',
    word(_, { assignment, now }): Wording {
      const { title, description, opens = now } = assignment;
      if (now < opens) return { later: opens };
      if (now > deadlinesOf(assignment).closes) return undefined;
      return {
        blocks: [
          headline(`New assignment: ${title}`),
          ...staffText(description ?? '', assignment.preamble),
          text(`${plural(countProblems(assignment), 'problem')}, worth ${plural(totalPoints(assignment), 'point')}.`),
          describeDeadlines(assignment, now),
        ],
        buttons: [openButton(assignment), ...NOTIFY_BUTTONS],
      };
    },
  },
  'due soon': {
    audience: 'channel',
    word(news, { assignment, now }): Wording {
      const { title, due, opens = now } = assignment;
      if (now < opens) return { later: opens };
      if (news.due !== due || now > due || assignment.reminders === false) return undefined;
      return {
        blocks: [headline(`${title} is due soon.`), describeDeadlines(assignment, now)],
        buttons: [openButton(assignment), ...NOTIFY_BUTTONS],
      };
    },
  },
} satisfies Partial<Notices>;
