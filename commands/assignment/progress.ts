import { command } from '../../src/chat/command.js';
import { type Progress, progressOf } from '../../src/course/grades/statistics.js';
import { ALL_ASSIGNMENTS, staffButton } from '../../src/course/record/buttons.js';
import { findAssignment } from '../../src/course/record/find-assignment.js';
import { writeTime } from '../../src/notation/time/time.js';
import { headline, text } from '../../src/reply/blocks.js';
import { csvFile } from '../../src/reply/csv.js';
import { plural, points, someOf } from '../../src/reply/phrases.js';
import { ASSIGNMENT } from '../course-options.js';

const STAGES = { notStarted: 'Not started', started: 'Started', finished: 'Tried everything' };

export default command({
  name: 'assignment progress',
  description: 'See who has not started, who has, and who has tried everything',
  example: 'assignment progress hw1',
  access: 'staff',
  options: { id: ASSIGNMENT },
  async handle({ id }, context) {
    const assignment = findAssignment(context, id);
    const hasRoster = context.course.gradebooks !== null;
    const rows = await progressOf(context.store, assignment, hasRoster);
    const groups = Object.entries(STAGES).map(([stage, title]) => ({
      stage,
      title,
      names: rows.filter((row) => row.stage === stage).map(({ student }) => student.name),
    }));
    const unenrolled = rows.filter(({ student }) => student.account === null).length;
    const remark = hasRoster
      ? unenrolled > 0 && `${plural(unenrolled, 'student has', 'students have')} not enrolled.`
      : 'With no roster, I know only those who have opened some problem.';
    const dueTimes = new Map(
      [...new Set(rows.map(({ due }) => due))].map((due) => [due, writeTime(due, assignment.zone, 'yyyy-MM-dd HH:mm')]),
    );
    const toRow = ({ student, stage, tried, score, due }: Progress): string[] => [
      ...[student.name, student.number, student.email, student.extra.section ?? ''],
      ...[STAGES[stage], `${tried}`, points(score), dueTimes.get(due) as string],
    ];
    return {
      blocks: [
        headline(`Progress on ${assignment.id}`),
        ...groups.map(({ title, names }) =>
          text(`${title}: ${names.length}${names.length > 0 ? ` (${someOf(names)})` : ''}`),
        ),
        ...(remark ? [text(remark)] : []),
      ],
      files: [
        await csvFile(
          `progress-${assignment.id}.csv`,
          ['Name', 'ID', 'Email', 'Section', 'Progress', 'Problems tried', 'Score', 'Due'],
          rows.map(toRow),
        ),
      ],
      buttons: [
        staffButton('Statistics', 'assignment stats', assignment),
        ...(assignment.live ? [] : [staffButton('Change dates', 'assignment edit', assignment)]),
        ALL_ASSIGNMENTS,
      ],
      menus: [
        {
          prompt: 'Inspect a student',
          command: 'assignment inspect',
          options: { id: assignment.id },
          option: 'student',
          choices: 'people',
        },
      ],
      data: Object.fromEntries(groups.map(({ stage, names }) => [stage, names.length])),
    };
  },
});
