import { command } from '../../src/chat/command.js';
import { optional, typed } from '../../src/chat/options.js';
import { accommodate } from '../../src/course/deadlines/accommodations.js';
import { change } from '../../src/course/record/change.js';
import { describeLength } from '../../src/course/record/due-wording.js';
import { who } from '../../src/course/record/find-student.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { readDecimal } from '../../src/notation/numbers/number.js';
import { badInput } from '../../src/refusal.js';
import { text } from '../../src/reply/blocks.js';
import { CLEAR, CONFIRM, isPlainNumber, length, STUDENT } from '../course-options.js';

const LARGEST_FACTOR = 10;

export default command({
  name: 'course accommodate',
  description: 'Give one student standing extra time on every assignment, or see what they have',
  example: 'course accommodate 0012345 extra:2 days time:1.5',
  access: 'instructor',
  options: {
    student: STUDENT,
    extra: optional(length('Added to every due time, such as 2 days')),
    time: optional(typed('A factor on time limits, such as 1.5', readFactor)),
    clear: CLEAR,
    confirm: CONFIRM,
  },
  async handle({ student: named, extra: given, time: factor, clear, confirm }, context) {
    if (clear && (given || factor)) throw badInput('Give either clear:true, or extra: and time:.');
    const isNothing = given && Object.values(given).every((count) => count === 0);
    const wanted = clear ? { extra: null, time: 1 } : { extra: isNothing ? null : given, time: factor };
    const { result, plan } = await change(context, accommodate, { student: named, ...wanted }, confirm);
    const { student, extra, time } = result;
    const terms = [
      extra && `${describeLength(extra)} more on every assignment`,
      time !== 1 && `${time} times every time limit`,
    ].filter(Boolean);
    const summary =
      terms.length > 0
        ? ` has ${terms.join(', and ')}. Only they and the staff can see this.`
        : ' has no accommodation.';
    return withPlan(
      { blocks: [text(who(student), summary)], data: { extra: extra && describeLength(extra), time } },
      plan,
    );
  },
});

function readFactor(written: string): number {
  const number = written.replace(/^[x×]|[x×]$/i, '').trim();
  const factor = isPlainNumber(number) ? readDecimal(number) : Number.NaN;
  if (!(factor >= 1 && factor <= LARGEST_FACTOR))
    throw badInput(`It must be a factor from 1 to ${LARGEST_FACTOR}, such as 1.5 for half as long again.`);
  return factor;
}
