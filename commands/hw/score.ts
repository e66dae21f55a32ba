import { command } from '../../src/chat/command.js';
import { standingsOf, totalScore } from '../../src/course/grading/scoring.js';
import { findOpened } from '../../src/course/lookup.js';
import { describeDeadlines, scoreNotes, scoreTable } from '../../src/course/views/assignment.js';
import { problemButton } from '../../src/course/views/problem.js';
import { totalPoints } from '../../src/problems/assignment.js';
import { headline, text } from '../../src/reply/blocks.js';
import { points } from '../../src/reply/phrases.js';
import { ASSIGNMENT } from '../course-options.js';

export default command({
  name: 'hw score',
  description: 'See your score by problem, with attempts, penalties and answers to your appeals',
  example: 'hw score hw1',
  access: 'anyone',
  options: { assignment: ASSIGNMENT },
  handle({ assignment: id }, context) {
    const { store, course, user, now } = context;
    const assignment = findOpened(context, id);
    const student = store.students.byAccount(course.id, user.id);
    const standings = standingsOf(store, assignment, student?.id);
    const appeals = student ? store.appeals.of(student.id, assignment.key) : [];
    const [score, possible] = [totalScore(standings), totalPoints(assignment)];
    return {
      blocks: [
        headline(`${assignment.title}: ${points(score)} of ${points(possible)} points`),
        scoreTable(assignment, standings),
        ...scoreNotes(assignment, standings),
        ...appeals.map(({ problem, response }) =>
          text(
            `Your appeal on problem ${problem} ${response === null ? 'is waiting for staff.' : `was answered: ${response}`}`,
          ),
        ),
        describeDeadlines(assignment, now, standings[0]),
      ],
      buttons: [problemButton('All problems', 'hw show', assignment)],
      data: {
        score,
        points: possible,
        problems: standings.map((standing) => ({
          score: standing.score,
          attempts: standing.attempts.length,
          attemptsLeft: standing.attemptsLeft,
        })),
      },
    };
  },
});
