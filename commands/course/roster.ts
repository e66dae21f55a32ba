import { command } from '../../src/chat/command.js';
import { file, type Option, optional, word } from '../../src/chat/options.js';
import { describeImport, importRoster, ROSTER_JOBS } from '../../src/course/people/roster-import.js';
import { main } from '../../src/course/record/buttons.js';
import { change } from '../../src/course/record/change.js';
import { text } from '../../src/reply/blocks.js';
import { CONFIRM } from '../course-options.js';

const EXTENSIONS = ['.csv', '.tsv', '.txt', '.lst', '.xlsx', '.xls', '.ods', '.xml', '.html', '.htm'];

function column(what: string): Option<string | undefined> {
  return optional(word(`The column of ${what}: its header, its number, or none`));
}

export default command({
  name: 'course roster',
  description: 'Import or update the roster, as your LMS downloads it',
  example: 'course roster file:roster.csv',
  access: 'instructor',
  options: {
    file: { ...file('A CSV file or spreadsheet, or a download from your LMS'), extensions: EXTENSIONS },
    id: column('student numbers'),
    name: column('whole names'),
    first: column('first names'),
    last: column('last names'),
    email: column('emails'),
    login: column('logins'),
    section: column('sections'),
    confirm: CONFIRM,
  },
  async handle({ file: { bytes }, confirm, ...columns }, context) {
    const chosen = Object.fromEntries(Object.entries(columns).filter(([, header]) => header));
    const { report, ...roster } = await context.remote(ROSTER_JOBS).readRoster(bytes, {
      chosen,
      remembered: context.course.rosterColumns,
    });
    const { result: counts, plan } = await change(context, importRoster, roster, confirm);
    const { blocks, ...reply } = describeImport(roster.people, counts, plan);
    return {
      ...reply,
      blocks: [...blocks, ...report, text('A student who has not enrolled needs their own code to do so.')],
      buttons: [main({ label: 'Get the codes', command: 'course codes', options: {} })],
    };
  },
});
