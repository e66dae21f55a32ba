import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import { spendSlipDays } from '../../src/course/deadlines/slip-days.js';
import { findOpened, ownStudent, requireListed } from '../../src/course/homework/own-work.js';
import { main, problemButton, problemInvocation } from '../../src/course/record/buttons.js';
import { change } from '../../src/course/record/change.js';
import { describeDeadlines } from '../../src/course/record/due-wording.js';
import { totalScore } from '../../src/course/record/scoring.js';
import { slipDaysFor, slipDaysLeft } from '../../src/course/record/slip-balance.js';
import { standingsOf } from '../../src/course/record/standings.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { askWithForm } from '../../src/reply/offer.js';
import { plural, points } from '../../src/reply/phrases.js';
import { ASSIGNMENT, amount } from '../course-options.js';

const MOST_CHOICES = 10;

export default command({
  name: 'hw extend',
  description: 'Spend some of your slip days on an assignment',
  example: 'hw extend hw1 1',
  access: 'anyone',
  positional: ['assignment', 'days'],
  options: { assignment: ASSIGNMENT, days: optional(amount('How many more days; they cannot be taken back', 1, 100)) },
  async handle({ assignment: id, days }, context) {
    const { store, now } = context;
    const assignment = await findOpened(context, id);
    const student = await ownStudent(context);
    requireListed(context);
    if (days === undefined) {
      const [standing] = standingsOf(store, assignment, student.id, now);
      const { usable, whyNoMore } = slipDaysFor(context, assignment, student.id, standing);
      if (usable === 0) throw badInput(whyNoMore, { wellTyped: true });
      const choices = Array.from({ length: Math.min(usable, MOST_CHOICES) }, (_, i) => ({
        value: `${i + 1}`,
        label: plural(i + 1, 'day'),
      }));
      throw askWithForm(
        `${whyNoMore} Say how many to spend.`,
        {
          ...problemInvocation('hw extend', assignment),
          title: 'Spend slip days',
          statement: [
            describeDeadlines(assignment, now, standing),
            text(`${whyNoMore} Once spent, they cannot be taken back.`),
          ],
          fields: [{ name: 'days', label: `How many, on ${assignment.id}`, type: 'choice', choices }],
        },
        { suggestion: `hw extend ${assignment.id} 1` },
      );
    }
    await change(context, spendSlipDays, { id: assignment.id, student, days });
    const standings = standingsOf(store, assignment, student.id, now);
    const [standing, left] = [standings[0], slipDaysLeft(context, student.id)];
    const isStillLate = standings.some(({ attempts }) =>
      attempts.some(({ penalty, isReplaced }) => penalty > 0 && !isReplaced),
    );
    return {
      blocks: [
        headline(`You have spent ${plural(days, 'slip day')} on ${assignment.id}, and have ${left} left.`),
        describeDeadlines(assignment, now, standing),
        text(
          `${standing.isHeld ? 'Your results are held' : `Your score is ${points(totalScore(standings))}`}.${isStillLate ? ' Some of your answers are still late.' : ''}`,
        ),
      ],
      buttons: [main(problemButton('All problems', 'hw show', assignment))],
      data: { slipDaysLeft: left, due: new Date(standing.due).toISOString() },
    };
  },
});
