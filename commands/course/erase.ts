import { command } from '../../src/chat/command.js';
import { erase } from '../../src/course/people/erase.js';
import { change, scrub } from '../../src/course/record/change.js';
import { describePlan } from '../../src/course/record/plan-wording.js';
import { headline, text } from '../../src/reply/blocks.js';
import { CONFIRM, STUDENT } from '../course-options.js';

const AGAIN = 'To clear them, make a backup with witness backup, and restore from it.';
const TRACES = {
  done: 'It is gone from the database file.',
  'disk full': `Warning: the disk is full, so the database file could not be rewritten, and traces may stay in it. ${AGAIN}`,
  'in use':
    'Warning: another program has the database open, so traces may stay in its log file until that closes and the bot restarts.',
  failed: `Warning: the database file could not be rewritten, so traces may stay in it. ${AGAIN}`,
};

export default command({
  name: 'course erase',
  description: 'Delete one person’s data for good, from this term and archived ones',
  example: 'course erase 0012345 confirm:true',
  access: 'instructor',
  options: { student: STUDENT, confirm: CONFIRM },
  async handle({ student, confirm }, context) {
    const { result: backups, plan } = await change(context, erase, student, confirm);
    const scrubbed = await scrub(context).catch(() => 'failed' as const);
    const isSwept = await context.store.files.sweep().then(
      () => true,
      () => false,
    );
    return {
      blocks: [
        headline('Their data is erased.'),
        ...describePlan(plan).blocks,
        text(TRACES[scrubbed]),
        ...(isSwept
          ? []
          : [text('Warning: their files could not be removed just now. The bot tries again within an hour.')]),
        ...backups.map((path) =>
          text(
            `Warning: the copy made before an upgrade or a restore, ${path}, still holds them. Delete it once you no longer need it.`,
          ),
        ),
        text('Your own backups and downloads still hold it, and a roster that lists them would add their name again.'),
      ],
    };
  },
});
