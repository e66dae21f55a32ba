import { command } from '../../src/chat/command.js';
import { optional, prose, typed } from '../../src/chat/options.js';
import { setUp } from '../../src/course/people/term.js';
import { change } from '../../src/course/record/change.js';
import { describePlan } from '../../src/course/record/plan-wording.js';
import { readZone } from '../../src/notation/time/time.js';
import { headline, text } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';
import { amount } from '../course-options.js';

const REGIONS = 'America|Europe|Asia|Africa|Australia|Pacific|Atlantic|Indian|Etc';
/** People also type the zone after the name, bare or as "zone:". */
const NAME_THEN_ZONE = new RegExp(String.raw`^(.*?)\s*\b(?:(?:zone|tz): ?)?((?:${REGIONS})/\S+|UTC)$`, 'is');

export default command({
  name: 'course setup',
  description: 'Set or show the course’s name, time zone and slip days',
  example: 'course setup Randomized Algorithms timezone:America/New_York',
  access: 'instructor',
  positional: ['name'],
  options: {
    name: optional(prose('The course’s name')),
    timezone: optional(typed('For assignments that name none, such as Europe/Paris', readZone)),
    slipdays: optional(amount('Late days that each student may spend in the term', 0, 100)),
  },
  async handle(options, context) {
    const [, before, trailing] = NAME_THEN_ZONE.exec(options.name ?? '') ?? [];
    const { result, plan } = await change(context, setUp, {
      name: trailing ? before || undefined : options.name,
      zone: options.timezone ?? (trailing && readZone(trailing)),
      slipDays: options.slipdays,
    });
    const { name, zone, slipDays } = result;
    return {
      blocks: [
        headline(name ?? 'The course has no name yet.'),
        text(
          zone
            ? `Its time zone is ${zone}. Assignments already uploaded keep their own.`
            : 'It has no time zone, so each assignment must name one.',
        ),
        text(slipDays > 0 ? `Each student has ${plural(slipDays, 'slip day')} for the term.` : 'It has no slip days.'),
        ...describePlan(plan).blocks,
      ],
      buttons: [{ label: 'Check the set-up', command: 'course check', options: {} }],
      data: { name, timezone: zone, slipDays: slipDays > 0 ? slipDays : options.slipdays },
    };
  },
});
