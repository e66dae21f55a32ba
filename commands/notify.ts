import { command } from '../src/chat/command.js';
import { choice, optional } from '../src/chat/options.js';
import { ownRow } from '../src/course/homework/own-work.js';
import { notify } from '../src/course/people/notify.js';
import { MY_ASSIGNMENTS, notifyButton } from '../src/course/record/buttons.js';
import { change } from '../src/course/record/change.js';
import { type Context, isStaff } from '../src/course/record/context.js';
import { headline, text } from '../src/reply/blocks.js';

const WHAT = {
  student:
    'I will write a day before your work is due if a problem is untried, and when you get an extension, an override or a mark.',
  staff: 'I will write about new appeals, and about written answers waiting at a close, at most once an hour.',
  nothing: 'I will write only to answer an appeal of yours.',
};

export default command({
  name: 'notify',
  description: 'Turn direct messages about your work on or off',
  example: 'notify on',
  access: 'anyone',
  positional: ['state'],
  options: { state: optional(choice('Leave it out to see which it is', ['on', 'off'])) },
  async handle({ state }, context) {
    const { store, course, user } = context;
    const wanted = state === 'on' ? await audienceOf(context) : null;
    const greeting = wanted && {
      blocks: [headline('Notices are on.'), text(WHAT[wanted])],
      buttons: [notifyButton(false)],
    };
    const trial = greeting ? await context.can.messenger?.send('user', greeting) : undefined;
    const failed = trial && 'fault' in trial ? trial : undefined;
    if (state) await change(context, notify, { wants: wanted, closed: failed?.closed });
    const { wants, closed } = store.contacts.of(course.id, user.id);
    const warnings = [
      ...(failed ? [text(`I could not send you a direct message. ${failed.fault}.`)] : []),
      ...(closed
        ? [
            text('Your direct messages were closed when I last tried. Open them, and then use ', {
              command: 'notify on',
            }),
          ]
        : []),
    ];
    return {
      tone: failed && 'warning',
      blocks: [headline(`Notices are ${wants ? 'on' : 'off'}.`), text(WHAT[wants ?? 'nothing']), ...warnings],
      buttons: [notifyButton(!wants || Boolean(closed)), MY_ASSIGNMENTS],
      data: { notify: wants !== null },
    };
  },
});

/** Staff who are enrolled on the roster have deadlines of their own, which matter more. */
async function audienceOf(context: Context): Promise<'student' | 'staff'> {
  const row = ownRow(context);
  if (row?.listed) return 'student';
  // A student's own row settles it, without the platform being asked.
  return (await (row && !row.trial ? context.isKnownStaff() : isStaff(context))) ? 'staff' : 'student';
}
