import { command } from '../../src/chat/command.js';
import { tiedLink } from '../../src/course/lms/link.js';
import { syncRoster } from '../../src/course/lms/roster.js';
import { describeImport } from '../../src/course/people/roster-import.js';
import { main } from '../../src/course/record/buttons.js';
import { text } from '../../src/reply/blocks.js';
import { CONFIRM } from '../course-options.js';

export default command({
  name: 'lms sync',
  description: 'Bring the roster up to date from your LMS',
  example: 'lms sync',
  access: 'instructor',
  options: { confirm: CONFIRM },
  async handle({ confirm }, context) {
    const { hasLaunches } = tiedLink(context);
    const { title, people, notes, result, plan } = await syncRoster(context, confirm);
    const { blocks, ...reply } = describeImport(people, result, plan);
    const codes = hasLaunches
      ? 'A student who has not enrolled gets their code by opening the activity in the LMS.'
      : 'A student who has not enrolled needs their own code to do so.';
    return {
      ...reply,
      blocks: [...blocks, ...[`Read from “${title}”.`, ...notes, codes].map((line) => text(line))],
      buttons: hasLaunches ? [] : [main({ label: 'Get the codes', command: 'course codes', options: {} })],
    };
  },
});
