import { headline } from '../../reply/blocks.js';
import { openButton } from '../record/buttons.js';
import { describeDeadlines } from '../record/due-wording.js';
import type { Notices, Wording } from '../record/notices.js';
import { hasTriedAll } from '../record/scoring.js';
import { standingsOf } from '../record/standings.js';

export const DEADLINE_NOTICES = {
  reminder: {
    audience: 'student',
    word({ due }, { store, assignment, student, now }): Wording {
      const { title, course, opens = now } = assignment;
      const standings = standingsOf(store, assignment, student?.id, now);
      const [own] = standings;
      const isInClass = store.courses.byId(course)?.gradebooks ? student?.listed === 1 : !student?.trial;
      if (!isInClass || own.excused || due !== own.due || now > due || hasTriedAll(standings)) return undefined;
      if (now < opens) return { later: opens };
      return {
        blocks: [
          headline(`${title} is due soon, and you have not tried every problem.`),
          describeDeadlines(assignment, now, own),
        ],
        buttons: [openButton(assignment)],
      };
    },
  },
  deadline: {
    audience: 'student',
    word(_, { store, assignment, student, now }): Wording {
      const [own] = standingsOf(store, assignment, student?.id, now);
      if (now > own.closes) return undefined;
      return {
        blocks: [
          headline(`Your deadline for ${assignment.title} has changed.`),
          describeDeadlines(assignment, now, own),
        ],
        buttons: [openButton(assignment)],
      };
    },
  },
} satisfies Partial<Notices>;
