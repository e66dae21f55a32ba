import { command } from '../../src/chat/command.js';
import { file } from '../../src/chat/options.js';
import { mergeRoster } from '../../src/course/roster/merge.js';
import { headline, text } from '../../src/reply/blocks.js';
import { plural, someOf } from '../../src/reply/phrases.js';

export default command({
  name: 'course roster',
  description: 'Import or update the roster, as your LMS downloads it',
  example: 'course roster file:roster.csv',
  access: 'staff',
  options: { file: file('A CSV or xlsx file, or a download from your LMS') },
  async handle({ file: { bytes } }, { store, jobs, course }) {
    const roster = await jobs.readRoster(bytes);
    const { added, changed, unlisted } = await store.write(() => mergeRoster(store, course.id, roster));
    const report = Object.entries({
      Added: added,
      Changed: changed,
      'No longer listed, with their work kept': unlisted,
    });
    return {
      blocks: [
        headline(
          `The roster has ${plural(roster.people.length, 'student')}: ${added.length} added, ${changed.length} changed, ${unlisted.length} no longer listed.`,
        ),
        ...report.flatMap(([title, people]) =>
          people.length > 0
            ? [
                text(
                  `${title}: ${someOf(
                    people.map(({ name }) => name),
                    30,
                  )}`,
                ),
              ]
            : [],
        ),
        ...roster.report,
        text('A student who has not enrolled needs their own code to do so.'),
      ],
      buttons: [{ label: 'Get the codes', command: 'course codes', options: {} }],
      data: {
        students: roster.people.map(({ name, number, email }) => ({ name, id: number, email })),
        added: added.length,
        changed: changed.length,
        unlisted: unlisted.length,
      },
    };
  },
});
