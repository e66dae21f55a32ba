// A notice is checked, and its words chosen, just before it is sent. So none is stale.

import { totalPoints } from '../../problems/assignment.js';
import { headline, text } from '../../reply/blocks.js';
import { staffText } from '../../reply/math/staff-text.js';
import { plural, points } from '../../reply/phrases.js';
import type { Reply } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { StoredNotice } from '../../store/notices.js';
import type { Store } from '../../store/store.js';
import { deadlinesOf } from '../grading/deadlines.js';
import { hasTriedAll, totalScore } from '../grading/scoring.js';
import { standingsOf } from '../grading/standings.js';
import { describeDeadlines } from '../views/assignment.js';
import { main, notifyButton, problemButton } from '../views/buttons.js';
import { closesOf } from './schedule.js';

/** What to send, or when to look again. Undefined cancels it. */
export type Wording = Reply | { later: number } | undefined;

const DIGEST_EVERY_MS = 3_600_000;

export function wordNotice(store: Store, notice: StoredNotice, now: number): Wording {
  const assignment = store.assignments.byKey(notice.assignment);
  const { course, account, news } = notice;
  if (!account) return assignment.channel === null ? undefined : forChannel(assignment, notice, now);

  const { wants, closed, digestAt } = store.contacts.of(course, account);
  const isWanted = news.type === 'appeal answered' || wants === (news.type === 'digest' ? 'staff' : 'student');
  if (closed || !isWanted) return undefined;
  const nextDigest = (digestAt ?? Number.NEGATIVE_INFINITY) + DIGEST_EVERY_MS;
  if (news.type === 'digest' && now < nextDigest) return { later: nextDigest };
  const wording =
    news.type === 'digest' ? forStaff(store, assignment, notice, now) : forStudent(store, assignment, notice, now);
  if (!wording || 'later' in wording) return wording;
  return { ...wording, buttons: [...(wording.buttons ?? []), notifyButton(wants === null)] };
}

/** It holds no name and no grade. */
function forChannel(assignment: StoredAssignment, { news }: StoredNotice, now: number): Wording {
  const { title, description, problems, due, opens = now } = assignment;
  const notify = [notifyButton(true), notifyButton(false)];
  const buttons = [main(problemButton('Open my problems', 'hw show', assignment)), ...notify];
  if (news.type === 'marks released')
    return {
      blocks: [headline(`The marks for ${title} are out.`)],
      buttons: [main(problemButton('See my score', 'hw score', assignment)), ...notify],
    };
  if (now < opens) return { later: opens };
  if (news.type === 'due soon') {
    if (news.due !== due || now > due || assignment.reminders === false) return undefined;
    return { blocks: [headline(`${title} is due soon.`), describeDeadlines(assignment, now)], buttons };
  }
  if (now > deadlinesOf(assignment).closes) return undefined;
  const size = `${plural(problems.length, 'problem')}, worth ${plural(totalPoints(assignment), 'point')}.`;
  return {
    blocks: [
      headline(`New assignment: ${title}`),
      ...(description ? staffText(description) : []),
      text(size),
      describeDeadlines(assignment, now),
    ],
    buttons,
  };
}

function forStudent(store: Store, assignment: StoredAssignment, notice: StoredNotice, now: number): Wording {
  const { course, account, news } = notice;
  const { title, opens = now } = assignment;
  const student = store.students.byAccount(course, account ?? '');
  // A link may have been corrected since, and the news is then someone else's.
  if (notice.student && notice.student !== student?.id) return undefined;
  const standings = standingsOf(store, assignment, student?.id);
  const [first] = standings;
  const deadline = describeDeadlines(assignment, now, first);
  const open = [main(problemButton('Open my problems', 'hw show', assignment))];
  const seeScore = [main(problemButton('See my score', 'hw score', assignment))];

  switch (news.type) {
    case 'reminder': {
      const isInClass = store.courses.byId(course)?.gradebooks ? student?.listed === 1 : !student?.trial;
      if (
        !isInClass ||
        first.excused ||
        news.due !== first.due ||
        now > first.due ||
        hasTriedAll(assignment, standings)
      )
        return undefined;
      if (now < opens) return { later: opens };
      return {
        blocks: [headline(`${title} is due soon, and you have not tried every problem.`), deadline],
        buttons: open,
      };
    }
    case 'deadline':
      return now > first.closes
        ? undefined
        : { blocks: [headline(`Your deadline for ${title} has changed.`), deadline], buttons: open };
    case 'override': {
      const override = standings[news.problem - 1]?.override;
      const ruling = override
        ? `set your score to ${points(override.points)}: ${override.reason}`
        : 'cleared their override, so your answers count again.';
      return {
        blocks: [headline(`${title}, problem ${news.problem}`), text(`Staff have ${ruling}`)],
        buttons: seeScore,
      };
    }
    case 'marked':
    case 'regraded': {
      if (news.type === 'marked' && !standings.some(({ mark }) => mark)) return undefined;
      const score = `Your score is ${points(totalScore(standings))} of ${points(totalPoints(assignment))}.`;
      return { blocks: [headline(`Your work on ${title} has been ${news.type}.`), text(score)], buttons: seeScore };
    }
    case 'appeal answered': {
      const appeal = store.appeals.byId(news.appeal);
      if (!appeal?.response || appeal.student !== student?.id) return undefined;
      return {
        blocks: [
          headline(`Your appeal on ${title}, problem ${appeal.problem}, is answered.`),
          ...staffText(appeal.response),
        ],
        buttons: seeScore,
      };
    }
    default:
      return undefined;
  }
}

/** Counts alone, since someone who was staff by a platform's role may have lost it. */
function forStaff(store: Store, assignment: StoredAssignment, { course, news }: StoredNotice, now: number): Wording {
  const closes = news.type === 'digest' ? news.closes : undefined;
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
