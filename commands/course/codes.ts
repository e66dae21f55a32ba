import { command } from '../../src/chat/command.js';
import { newCode } from '../../src/course/roster/enrolment.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { csvFile } from '../../src/reply/csv.js';
import { plural } from '../../src/reply/phrases.js';

export default command({
  name: 'course codes',
  description: 'Download an enrolment code for each student who has not enrolled, for mail merge',
  example: 'course codes',
  access: 'staff',
  options: {},
  async handle(_, { store, course }) {
    if (!course.gradebooks)
      throw badInput('There is no roster, so nobody needs a code.', { suggestion: 'help course roster' });
    const waiting = await store.write(() =>
      store.students
        .all(course.id)
        .filter(({ listed, account }) => listed && account === null)
        .map((student) => {
          const code = student.code ?? newCode();
          store.students.setCode(student.id, code);
          return { ...student, code };
        }),
    );
    const rows = waiting.map(({ name, number, login, email, code }) => [name, number, login, email, code]);
    return {
      blocks: [
        headline(`${plural(waiting.length, 'student has', 'students have')} yet to enrol.`),
        text(
          'Send each their own code privately. It works once, as ',
          { command: 'enroll CODE' },
          ', and stays the same until it is used.',
        ),
      ],
      files: [await csvFile('codes.csv', ['Name', 'ID', 'Login', 'Email', 'Code'], rows)],
      data: { codes: waiting.map(({ name, number, email, code }) => ({ id: number, name, email, code })) },
    };
  },
});
