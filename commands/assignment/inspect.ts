import { command } from '../../src/chat/command.js';
import { standingsOf, totalScore } from '../../src/course/grading/scoring.js';
import { describeStudent, findAssignment, findStudent } from '../../src/course/lookup.js';
import { describeDeadlines, scoreTable } from '../../src/course/views/assignment.js';
import { history } from '../../src/course/views/history.js';
import { totalPoints } from '../../src/problems/assignment.js';
import { code, headline, text } from '../../src/reply/blocks.js';
import { points } from '../../src/reply/phrases.js';
import { ASSIGNMENT, STUDENT } from '../course-options.js';

export default command({
  name: 'assignment inspect',
  description: 'See everything behind one student’s grade: problems, answers, penalties and staff actions',
  example: 'assignment inspect hw1 0012345',
  access: 'staff',
  options: { id: ASSIGNMENT, student: STUDENT },
  handle({ id, student: typed }, context) {
    const { store, now } = context;
    const [assignment, student] = [findAssignment(context, id), findStudent(context, typed)];
    const standings = standingsOf(store, assignment, student.id);
    const instances = assignment.problems.map((_, i) => {
      const given = store.instances.of({ assignment: assignment.key, student: student.id, problem: i + 1 })?.exercise
        .given;
      return `${i + 1}. ${
        given
          ? Object.entries(given)
              .map(([key, value]) => `${key} = ${value}`)
              .join('; ')
          : 'not opened'
      }`;
    });
    return {
      blocks: [
        headline(
          `${describeStudent(student)}: ${points(totalScore(standings))} of ${points(totalPoints(assignment))} on ${assignment.id}`,
        ),
        scoreTable(assignment, standings),
        describeDeadlines(assignment, now, standings[0]),
        text(`The log, in ${assignment.zone} time:`),
        code(history(store, assignment, student.id, standings).join('\n')),
        text('Their problems:'),
        code(...instances),
      ],
      data: { score: totalScore(standings), points: totalPoints(assignment) },
    };
  },
});
