import { command } from '../../src/chat/command.js';
import { findOpened, ownRow } from '../../src/course/homework/own-work.js';
import { pinnedPages } from '../../src/course/homework/pinned-pages.js';
import { describeTotal, scoreNotes, scoreTable } from '../../src/course/homework/score-table.js';
import { MY_ASSIGNMENTS, main, problemButton } from '../../src/course/record/buttons.js';
import { describeDeadlines } from '../../src/course/record/due-wording.js';
import { totalScore } from '../../src/course/record/scoring.js';
import { askedOf, isHidden, standingsOf } from '../../src/course/record/standings.js';
import { problemWithId, totalPoints } from '../../src/problems/assignment.js';
import { headline, text } from '../../src/reply/blocks.js';
import { staffText } from '../../src/reply/prose.js';
import { ASSIGNMENT } from '../course-options.js';

export default command({
  name: 'hw score',
  description: 'See your score by problem, with attempts, penalties, marks and answers to your appeals',
  example: 'hw score hw1',
  access: 'anyone',
  options: { assignment: ASSIGNMENT },
  async handle({ assignment: id }, context) {
    const { store, now } = context;
    const assignment = await findOpened(context, id);
    const student = ownRow(context);
    const standings = standingsOf(store, assignment, student?.id, now);
    const appeals = student ? store.appeals.of(student.id, assignment.key) : [];
    const [score, possible] = [totalScore(standings), totalPoints(assignment)];
    return {
      blocks: [
        headline(`${assignment.title}: ${describeTotal(assignment, standings)}`),
        scoreTable(standings, isHidden(store, assignment, standings[0], now)),
        ...scoreNotes(assignment, standings),
        ...appeals.flatMap(({ problem, response }) =>
          response === null
            ? text(`Your appeal on problem ${problemWithId(assignment, problem).label} is waiting for staff.`)
            : staffText(
                `Your appeal on problem ${problemWithId(assignment, problem).label} was answered: ${response}`,
                assignment.preamble,
              ),
        ),
        describeDeadlines(assignment, now, standings[0]),
      ],
      files: await pinnedPages(context, standings),
      buttons: [main(problemButton('All problems', 'hw show', assignment)), MY_ASSIGNMENTS],
      data: {
        score,
        points: possible,
        problems: askedOf(standings).map((standing) => ({
          score: standing.score,
          attempts: standing.attempts.length,
          attemptsLeft: standing.attemptsLeft,
          label: standing.problem.label,
        })),
      },
    };
  },
});
