import { command } from '../src/chat/command.js';
import { choice, optional, prose, typed } from '../src/chat/options.js';
import { plainExport } from '../src/course/grades/export.js';
import { type GradebookRow, readGradebook } from '../src/course/grades/gradebook.js';
import { lmsExport } from '../src/course/grades/lms-export.js';
import { MISSING } from '../src/course/grades/lms-scores.js';
import { looseEndsOf, withLooseEnds } from '../src/course/grades/loose-ends.js';
import { assignmentMenu } from '../src/course/record/buttons.js';
import type { Context } from '../src/course/record/context.js';
import { findAssignment } from '../src/course/record/find-assignment.js';
import { readDecimal } from '../src/notation/numbers/number.js';
import { badInput } from '../src/refusal.js';
import { headline, text } from '../src/reply/blocks.js';
import { plural } from '../src/reply/phrases.js';
import type { StoredAssignment } from '../src/store/assignments.js';
import { ASSIGNMENT, isPlainNumber } from './course-options.js';

const FORMATS = ['csv', 'canvas', 'moodle', 'blackboard', 'brightspace'] as const;

export default command({
  name: 'grades',
  description: 'Download the grades, as plain CSV or ready for your LMS',
  example: 'grades hw1 format:canvas',
  access: 'instructor',
  positional: ['assignment', 'format'],
  options: {
    assignment: optional(ASSIGNMENT),
    format: optional(choice('The file’s layout; csv by default', FORMATS)),
    column: optional(prose('The LMS column to fill, if its title differs from the assignment’s')),
    missing: optional(
      choice('For a student with no work: leave them out (the default), 0 once it has closed, or a blank', MISSING),
    ),
    outof: optional(typed('Scale one assignment to the maximum that your LMS has for it', readMaximum)),
  },
  async handle({ column, missing, outof: outOf, ...options }, context) {
    const { store, course, now } = context;
    const { chosen, format } = readChoices(context, options);
    const assignments = chosen ? [chosen] : store.assignments.published(course.id);
    if ((column || outOf) && assignments.length !== 1)
      throw badInput(`${column ? 'column' : 'outof'}: is for one column, so name one assignment.`);
    if (format === 'csv' && (outOf || (missing && missing !== 'blank')))
      throw badInput(
        `${outOf ? 'outof' : 'missing'}: is for an LMS’s file. The plain one has everyone’s points as they are, and blanks.`,
      );

    const name = `grades-${chosen?.id ?? 'all'}${format === 'csv' ? '' : `-${format}`}.csv`;
    const gradebook = await readGradebook(store, course.id, assignments, now);
    const belongs = ({ student, results }: GradebookRow): boolean =>
      student.listed !== null || !course.gradebooks || results.some(({ total }) => total !== null);
    const everyAssignment = store.assignments.all(course.id);
    const { file, students, notes, hasBlanks } =
      format === 'csv'
        ? { ...(await plainExport(name, assignments, gradebook.filter(belongs), !chosen)), hasBlanks: false }
        : await lmsExport(name, assignments, gradebook, {
            lms: format,
            course,
            everyAssignment,
            missing: missing ?? 'omit',
            column,
            outOf,
          });

    const offersEach = hasBlanks && assignments.length > 1;
    const each = {
      ...assignmentMenu('One assignment, with no blanks', 'grades', 'assignment', assignments),
      options: { format, ...(missing === 'zero' && { missing }) },
    };
    const advice = offersEach ? ['To avoid blanks, export one assignment at a time.'] : [];
    const reply = {
      blocks: [
        headline(`Grades for ${plural(students, 'student')}, on ${plural(assignments.length, 'assignment')}.`),
        ...[
          ...assignments.flatMap((assignment) => cautions(context, assignment)),
          ...staffAmong(gradebook, context),
          ...advice,
          ...notes,
        ].map((line) => text(line)),
      ],
      files: [file],
      menus: offersEach ? [each] : [],
      data: { students, format },
    };
    return withLooseEnds(reply, await looseEndsOf(store, assignments));
  },
});

/** A format may stand where the assignment would, as in `grades canvas`. */
function readChoices(
  context: Context,
  { assignment, format }: { assignment?: string; format?: (typeof FORMATS)[number] },
): { chosen?: StoredAssignment; format: (typeof FORMATS)[number] } {
  if (!assignment) return { format: format ?? 'csv' };
  const asFormat = FORMATS.find((name) => name === assignment.toLowerCase());
  if (asFormat && !format && !context.store.assignments.named(context.course.id, assignment))
    return { format: asFormat };
  return { chosen: findAssignment(context, assignment), format: format ?? 'csv' };
}

function cautions({ store }: Context, { id, key }: StoredAssignment): string[] {
  const pending = store.submissions.pendingIn(key).length;
  return pending > 0
    ? [
        `Warning: on ${id}, ${plural(pending, 'answer is', 'answers are')} still being graded; download again in a minute.`,
      ]
    : [];
}

/** Work that staff did before it was told apart, or before a role made them staff, counts until that is noticed. */
function staffAmong(gradebook: GradebookRow[], { store, course, user }: Context): string[] {
  const accounts = [user.id, ...store.staff.of(course.id).map(({ member }) => member)];
  const names = gradebook.flatMap(({ student }) =>
    student.listed === null && accounts.includes(student.account ?? '') ? [student.name] : [],
  );
  return names.length > 0
    ? [
        `Warning: the earlier work of these staff still counts: ${names.join(', ')}. To set it aside, add them to the staff again.`,
      ]
    : [];
}

function readMaximum(written: string): number {
  const maximum = isPlainNumber(written) ? readDecimal(written) : 0;
  if (maximum <= 0) throw badInput('It must be a plain number above 0, such as 100.');
  return maximum;
}
