import { command } from '../src/chat/command.js';
import { choice, optional, prose } from '../src/chat/options.js';
import { lmsExport, plainExport } from '../src/course/gradebook/export.js';
import { readSheet } from '../src/course/gradebook/sheet.js';
import { findAssignment } from '../src/course/lookup.js';
import { badInput } from '../src/refusal.js';
import { headline, text } from '../src/reply/blocks.js';
import { csvFile } from '../src/reply/csv.js';
import { plural } from '../src/reply/phrases.js';
import { ASSIGNMENT } from './course-options.js';

const FORMATS = ['csv', 'canvas', 'moodle', 'blackboard', 'brightspace'] as const;

export default command({
  name: 'grades',
  description: 'Download the grades, as plain CSV or ready for your LMS',
  example: 'grades hw1 format:canvas',
  access: 'staff',
  positional: ['assignment', 'format'],
  options: {
    assignment: optional(ASSIGNMENT),
    format: optional(choice('The file’s layout; csv by default', FORMATS)),
    column: optional(prose('The LMS column to fill, if its title differs from the assignment’s')),
  },
  async handle(options, context) {
    const { store, course } = context;
    const typed = options.assignment;
    const formatAlone =
      typed && !options.format && !store.assignments.named(course.id, typed)
        ? FORMATS.find((name) => name === typed.toLowerCase())
        : undefined;
    const format = options.format ?? formatAlone ?? 'csv';
    const chosen = typed && !formatAlone ? findAssignment(context, typed) : undefined;
    const assignments = chosen ? [chosen] : store.assignments.published(course.id);
    if (options.column && assignments.length !== 1) throw badInput('column: fills one column, so name one assignment.');

    const sheet = await readSheet(store, course.id, assignments);
    const { header, rows, students, notes } =
      format === 'csv'
        ? plainExport(
            assignments,
            sheet.filter(
              ({ student, marks }) =>
                student.listed !== null || !course.gradebooks || marks.some(({ total }) => total !== null),
            ),
          )
        : lmsExport(assignments, sheet, {
            lms: format,
            headers: course.gradebooks?.[format] ?? [],
            column: options.column,
            hasRoster: course.gradebooks !== null,
          });
    const counts = assignments.map(({ id, key }, i) => {
      const pending = store.submissions.pendingIn(key);
      const waiting =
        pending > 0
          ? ` Warning: ${plural(pending, 'answer is', 'answers are')} still being graded; download again in a minute.`
          : '';
      return `${id}: ${plural(students.filter(({ marks }) => marks[i].total === null).length, 'student')} with no work, left blank.${waiting}`;
    });
    const file = await csvFile(
      `grades-${chosen?.id ?? 'all'}${format === 'csv' ? '' : `-${format}`}.csv`,
      header,
      rows,
      { bom: format !== 'canvas' && format !== 'brightspace', quoted: format === 'blackboard' },
    );
    return {
      blocks: [
        headline(`Grades for ${plural(students.length, 'student')}, on ${plural(assignments.length, 'assignment')}.`),
        ...[...counts, ...notes].map((line) => text(line)),
      ],
      files: [file],
      data: { students: students.length, format },
    };
  },
});
