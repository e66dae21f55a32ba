import { command } from '../../src/chat/command.js';
import { issueCodes } from '../../src/course/people/roster-import.js';
import { change } from '../../src/course/record/change.js';
import { headline, text } from '../../src/reply/blocks.js';
import { csvFile } from '../../src/reply/csv.js';
import { plural } from '../../src/reply/phrases.js';

export default command({
  name: 'course codes',
  description: 'Download an enrolment code for each student who has not enrolled, for mail merge',
  example: 'course codes',
  access: 'instructor',
  options: {},
  async handle(_, context) {
    const { result: waiting } = await change(context, issueCodes, null);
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
