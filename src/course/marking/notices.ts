import { problemWithId } from '../../problems/assignment.js';
import { headline, text } from '../../reply/blocks.js';
import { plural } from '../../reply/phrases.js';
import { staffText } from '../../reply/prose.js';
import { scoreButton } from '../record/buttons.js';
import { deadlinesOf } from '../record/due-times.js';
import type { Notices, Occasion, Wording } from '../record/notices.js';
import { closesOf } from '../record/schedule.js';

const DIGEST_EVERY_MS = 3_600_000;

export const MARKING_NOTICES = {
  digest: { audience: 'staff', word: digest },
  'appeal answered': {
    audience: 'anyone',
    word(news, { store, assignment, student }): Wording {
      const appeal = store.appeals.byId(news.appeal);
      if (!appeal?.response || appeal.student !== student?.id) return undefined;
      return {
        blocks: [
          headline(
            `Your appeal on ${assignment.title}, problem ${problemWithId(assignment, appeal.problem).label}, is answered.`,
          ),
          ...staffText(appeal.response, assignment.preamble),
        ],
        buttons: [scoreButton(assignment)],
      };
    },
  },
} satisfies Partial<Notices>;

/** Counts alone, since someone who was staff by a platform's role may have lost it. */
function digest({ closes }: { closes?: number }, { store, assignment, account, now }: Occasion): Wording {
  const { course } = assignment;
  const next = (store.contacts.of(course, account ?? '').digestAt ?? Number.NEGATIVE_INFINITY) + DIGEST_EVERY_MS;
  if (now < next) return { later: next };
  const appeals = store.appeals.unanswered(course).length;
  const unmarked = store.assignments
    .published(course)
    .filter((other) => now > deadlinesOf(other).closes)
    .map(({ id, key }) => ({ id, count: store.marking.waiting(key) }))
    .filter(({ count }) => count > 0);
  const hasNews =
    closes === undefined
      ? appeals > 0
      : closesOf(store, assignment).includes(closes) && unmarked.some(({ id }) => id === assignment.id);
  if (!hasNews) return undefined;
  return {
    blocks: [
      headline('There is work for the staff.'),
      ...(appeals > 0 ? [text(`${plural(appeals, 'appeal is', 'appeals are')} waiting for an answer.`)] : []),
      ...unmarked.map(({ id, count }) => text(`${id} has closed, with ${plural(count, 'written answer')} to mark.`)),
    ],
    buttons: [
      ...(appeals > 0 ? [{ label: 'Appeals', command: 'assignment appeals', options: {} }] : []),
      ...(unmarked.length > 0 ? [{ label: 'Marking', command: 'mark status', options: {} }] : []),
    ],
  };
}
