import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import { issueCodes } from '../../src/course/people/roster-import.js';
import { change } from '../../src/course/record/change.js';
import { describeStudent } from '../../src/course/record/find-student.js';
import { Refusal } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { csvFile } from '../../src/reply/csv.js';
import { plural } from '../../src/reply/phrases.js';
import { STUDENT } from '../course-options.js';

export default command({
  name: 'course codes',
  description: 'Download an enrolment code for each student who has not enrolled, for mail merge',
  example: 'course codes',
  access: 'staff',
  positional: ['student'],
  options: { student: optional({ ...STUDENT, description: 'One student, in place of all. Assistants must name one' }) },
  async handle({ student }, context) {
    if (student === undefined && (await context.role()) !== 'instructor')
      throw new Refusal('denied', 'Only an instructor can download every code. For one, add student:.');
    const { result: waiting } = await change(context, issueCodes, student);
    const data = { codes: waiting.map(({ name, number, email, code }) => ({ id: number, name, email, code })) };
    if (student !== undefined)
      return {
        blocks: [text(`${describeStudent(waiting[0])} enrols with `, { command: `enroll ${waiting[0].code}` })],
        data,
      };
    const unaddressed = waiting.filter(({ email }) => !email).length;
    const why = `${plural(unaddressed, 'row has', 'rows have')} no email address, since the roster gave none. For a mail merge, import one that has them.`;
    const rows = waiting.map(({ name, number, login, email, code }) => [name, number, login, email, code]);
    return {
      blocks: [
        headline(`${plural(waiting.length, 'student has', 'students have')} yet to enrol.`),
        text(
          'Send each their own code privately. It works once, as ',
          { command: 'enroll CODE' },
          ', and stays the same until it is used.',
        ),
        ...(unaddressed > 0 ? [text(why)] : []),
      ],
      files: [await csvFile('codes.csv', ['Name', 'ID', 'Login', 'Email', 'Code'], rows)],
      data,
    };
  },
});
