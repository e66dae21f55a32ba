import { command } from '../../src/chat/command.js';
import { optional, prose, typed } from '../../src/chat/options.js';
import { readZone } from '../../src/notation/time/time.js';
import { headline, text } from '../../src/reply/blocks.js';

export default command({
  name: 'course setup',
  description: 'Set or show the course’s name and time zone',
  example: 'course setup Randomized Algorithms timezone:America/New_York',
  access: 'staff',
  positional: ['name'],
  options: {
    name: optional(prose('The course’s name')),
    timezone: optional(typed('For assignments that name none, such as Europe/Paris', readZone)),
  },
  async handle(options, { store, course }) {
    // People also type the zone after the name, bare or as "zone:".
    const [, before, trailing] =
      /^(.*?)\s*\b(?:(?:zone|tz): ?)?((?:America|Europe|Asia|Africa|Australia|Pacific|Atlantic|Indian|Etc)\/\S+|UTC)$/is.exec(
        options.name ?? '',
      ) ?? [];
    const chosen = {
      name: trailing ? before || undefined : options.name,
      zone: options.timezone ?? (trailing && readZone(trailing)),
    };
    await store.write(() => store.courses.describe(course.id, chosen.name, chosen.zone));
    const [name, zone] = [chosen.name ?? course.name, chosen.zone ?? course.zone];
    return {
      blocks: [
        headline(name ?? 'The course has no name yet.'),
        text(
          zone
            ? `Its time zone is ${zone}. Assignments already uploaded keep their own.`
            : 'It has no time zone, so each assignment must name one.',
        ),
      ],
      data: { name, timezone: zone },
    };
  },
});
