import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import { answerFiles } from '../../src/course/grades/answer-files.js';
import { history } from '../../src/course/grades/history.js';
import { remarksOn, scoreTable } from '../../src/course/homework/score-table.js';
import { staffButton } from '../../src/course/record/buttons.js';
import { describeDeadlines } from '../../src/course/record/due-wording.js';
import { findAssignment } from '../../src/course/record/find-assignment.js';
import { findStudent, referenceTo, who } from '../../src/course/record/find-student.js';
import { workSlot } from '../../src/course/record/owners.js';
import { totalScore } from '../../src/course/record/scoring.js';
import { fullStandingsOf } from '../../src/course/record/standings.js';
import { staffLabel, totalPoints } from '../../src/problems/assignment.js';
import { awaitsReveal } from '../../src/problems/deck.js';
import { code, text } from '../../src/reply/blocks.js';
import { points } from '../../src/reply/phrases.js';
import { ASSIGNMENT, STUDENT, serial } from '../course-options.js';

export default command({
  name: 'assignment inspect',
  description: 'See everything behind one student’s grade: problems, answers, penalties and staff actions',
  example: 'assignment inspect hw1 0012345',
  access: 'staff',
  options: {
    id: ASSIGNMENT,
    student: STUDENT,
    answer: optional(serial('Attach the files of this one answer, by its number in the log')),
  },
  async handle({ id, student: typed, answer }, context) {
    const { store, now } = context;
    const [assignment, student] = [findAssignment(context, id), findStudent(context, typed)];
    const standings = fullStandingsOf(store, assignment, student.id);
    const instances = standings.map(({ problem }) => {
      const slot = { assignment: assignment.key, student: student.id, problem: problem.id };
      const instance = store.instances.of(workSlot(store, assignment, slot));
      const values = Object.entries(instance?.exercise.given ?? {}).map(([key, value]) => `${key} = ${value}`);
      return `${staffLabel(problem)}. ${instance ? values.join('; ') || 'opened' : 'not opened'}`;
    });
    const attached = await answerFiles(store, standings, answer);
    const isHeldBack = assignment.live
      ? assignment.problems.some(awaitsReveal)
      : !assignment.marksReleased && standings.some(({ mark }) => mark || assignment.feedback === 'held');
    const [score, possible] = [totalScore(standings), totalPoints(assignment)];
    return {
      blocks: [
        text(who(student), `: ${points(score)} of ${points(possible)} on ${assignment.id}`),
        ...remarksOn(standings[0]),
        ...(isHeldBack
          ? [text('This includes marks or results that the student cannot see until they are released.')]
          : []),
        scoreTable(standings),
        describeDeadlines(assignment, now, standings[0]),
        text(`The log, in ${assignment.zone} time:`),
        code(history(context, assignment, student, standings).join('\n')),
        text('Their problems:'),
        code(...instances),
        ...attached.blocks,
      ],
      files: attached.files,
      buttons: [
        staffButton(
          assignment.live ? 'Excuse' : 'Extend',
          `assignment ${assignment.live ? 'excuse' : 'extend'}`,
          assignment,
          {
            student: referenceTo(student, context.namesAreAccounts),
          },
        ),
        staffButton('Progress', 'assignment progress', assignment),
      ],
      data: { score, points: possible },
    };
  },
});
