import { command } from '../../src/chat/command.js';
import { isDropped, needsEnrolment, ownRow } from '../../src/course/homework/own-work.js';
import { describeTotal } from '../../src/course/homework/score-table.js';
import { isInExam } from '../../src/course/homework/sittings.js';
import { REVISE } from '../../src/course/practice/revision-wording.js';
import { assignmentMenu, main, notifyButton, problemButton } from '../../src/course/record/buttons.js';
import { describeDeadlines } from '../../src/course/record/due-wording.js';
import { totalScore } from '../../src/course/record/scoring.js';
import { slipDaysLeft } from '../../src/course/record/slip-balance.js';
import { askedOf, standingsOf } from '../../src/course/record/standings.js';
import { totalPoints } from '../../src/problems/assignment.js';
import { headline, table, text } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';
import type { Button } from '../../src/reply/reply.js';

const MOST_BUTTONS = 7;
/** More closed assignments than this go in a table. */
const MOST_CLOSED_IN_FULL = 3;
const DROPPED =
  'You are no longer on this course’s roster. You can read your work, but add nothing. If this is a mistake, ask the course staff.';

export default command({
  name: 'hw list',
  description: 'See your assignments, deadlines and progress',
  example: 'hw list',
  access: 'anyone',
  options: {},
  async handle(_, context) {
    const { store, course, user, now } = context;
    const student = ownRow(context)?.id;
    const entries = store.assignments.published(course.id).map((assignment) => {
      const standings = standingsOf(store, assignment, student, now);
      const [own] = standings;
      const score = totalScore(standings);
      const tried = standings.filter(({ attempts }) => attempts.length > 0).length;
      const result = own.excused ? 'excused' : describeTotal(assignment, standings);
      return {
        assignment,
        own,
        score,
        tried,
        asked: askedOf(standings).length,
        result,
        closed: now > own.closes,
        open: now >= (assignment.opens ?? now) && now <= own.closes,
      };
    });
    entries.sort((a, b) => Number(b.open) - Number(a.open));
    // A term's decks may all be published ahead, and have nothing to show until their lectures.
    const listed = entries.filter(({ asked }) => asked > 0);
    const closed = listed.filter((entry) => entry.closed);
    const tabled = closed.length > MOST_CLOSED_IN_FULL ? closed : [];
    const open = listed.filter((entry) => entry.open).slice(0, MOST_BUTTONS);
    const opened = listed.filter((entry) => entry.open || entry.closed).map(({ assignment }) => assignment);

    const mustEnrol = needsEnrolment(context) && !(await context.isKnownStaff());
    const slipDays = slipDaysLeft(context, student) || (course.slipDays > 0 ? 0 : undefined);
    const buttons: Button[] = [
      ...(mustEnrol ? [{ label: 'Enrol', command: 'enroll', options: {} }] : []),
      ...open.map(({ assignment }) => problemButton(`Open ${assignment.id}`, 'hw show', assignment)),
      ...(isInExam(context) ? [] : [REVISE, { label: 'Practise', command: 'practice', options: {} }]),
      notifyButton(store.contacts.of(course.id, user.id).wants === null),
    ];
    return {
      blocks: [
        ...(mustEnrol ? [text('Enrol first, with the code from your instructor.')] : []),
        ...(isDropped(context) ? [text(DROPPED)] : []),
        ...(listed.length === 0
          ? [text('No assignment has been published yet. Meanwhile, try ', { command: 'practice' })]
          : []),
        ...listed
          .filter((entry) => !tabled.includes(entry))
          .flatMap(({ assignment, own, result, tried, asked }) => [
            headline(`${assignment.id}: ${assignment.title}`),
            describeDeadlines(assignment, now, own),
            text(
              own.excused
                ? 'You are excused.'
                : `${result[0].toUpperCase()}${result.slice(1)}; ${tried} of ${asked} problems tried.`,
            ),
          ]),
        ...(tabled.length > 0
          ? [
              table(
                ['closed', 'score'],
                tabled.toReversed().map(({ assignment, result }) => [assignment.id, result]),
              ),
            ]
          : []),
        ...(slipDays === undefined ? [] : [text(`You have ${plural(slipDays, 'slip day')} left.`)]),
      ],
      buttons: [main(buttons[0]), ...buttons.slice(1)],
      menus:
        opened.length > open.length
          ? [
              assignmentMenu(
                'Any assignment',
                'hw show',
                'assignment',
                opened.sort((a, b) => a.due - b.due),
              ),
            ]
          : [],
      data: {
        assignments: entries.map(({ assignment, own, score }) => ({
          id: assignment.id,
          title: assignment.title,
          due: assignment.live ? null : new Date(own.due).toISOString(),
          score,
          points: totalPoints(assignment),
        })),
        slipDaysLeft: slipDays,
      },
    };
  },
});
