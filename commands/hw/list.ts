import { command } from '../../src/chat/command.js';
import { standingsOf, totalScore } from '../../src/course/grading/scoring.js';
import { describeDeadlines } from '../../src/course/views/assignment.js';
import { problemButton } from '../../src/course/views/problem.js';
import { totalPoints } from '../../src/problems/assignment.js';
import { headline, text } from '../../src/reply/blocks.js';
import { points } from '../../src/reply/phrases.js';

export default command({
  name: 'hw list',
  description: 'See your assignments, deadlines and progress',
  example: 'hw list',
  access: 'anyone',
  options: {},
  handle(_, { store, course, user, now }) {
    const student = store.students.byAccount(course.id, user.id);
    const entries = store.assignments.published(course.id).map((assignment) => {
      const standings = standingsOf(store, assignment, student?.id);
      return {
        assignment,
        standings,
        score: totalScore(standings),
        open: now >= (assignment.opens ?? now) && now <= standings[0].closes,
      };
    });
    if (entries.length === 0)
      return {
        blocks: [text('No assignment has been published yet. Meanwhile, try ', { command: 'practice' })],
        data: { assignments: [] },
      };
    entries.sort((a, b) => Number(b.open) - Number(a.open));
    return {
      blocks: entries.flatMap(({ assignment, standings, score }) => [
        headline(`${assignment.id}: ${assignment.title}`),
        describeDeadlines(assignment, now, standings[0]),
        text(
          `${points(score)} of ${points(totalPoints(assignment))} points; ${standings.filter(({ attempts }) => attempts.length > 0).length} of ${standings.length} problems tried.`,
        ),
      ]),
      buttons: entries
        .filter(({ open }) => open)
        .slice(0, 10)
        .map(({ assignment }) => problemButton(`Open ${assignment.id}`, 'hw show', assignment)),
      data: {
        assignments: entries.map(({ assignment, standings, score }) => ({
          id: assignment.id,
          title: assignment.title,
          due: new Date(standings[0].due).toISOString(),
          score,
          points: totalPoints(assignment),
        })),
      },
    };
  },
});
