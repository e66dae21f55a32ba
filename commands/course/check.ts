import { checkClockByRecord, checkDesk, checkDisk, checkLmsLink, checkMessages } from '../../src/chat/checks.js';
import { type CommandContext, command } from '../../src/chat/command.js';
import type { Check } from '../../src/chat/messenger.js';
import { file, optional } from '../../src/chat/options.js';
import { headline, text } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';

const TRY_A_FORM = { label: 'Try a form with a file', command: 'course check', options: { file: '' } };

export default command({
  name: 'course check',
  description: 'Try what a term needs, from here, and name any setting to change',
  example: 'course check',
  access: 'instructor',
  options: { file: optional(file('Any file, to see that a hand-in would arrive')) },
  async handle({ file: sent }, context) {
    const address = await context.webAddress();
    const hasLms = context.store.lms.of(context.course.id) !== undefined;
    const found = await Promise.all([
      checkPlatform(context),
      // A file that cannot be fetched is refused before the command runs, with the setting to change.
      sent ? [{ name: 'file' }] : [],
      checkDisk(context.store),
      address ? checkDesk(address) : [],
      hasLms ? checkLmsLink(context) : [],
    ]);
    const checks: Check[] = found.flat();
    const faults = checks.filter(({ fault }) => fault).length;
    const { messenger } = context.can;
    const untried = [
      !messenger && 'posts and direct messages, which need a chat platform',
      messenger && !context.channel && 'a post, since this is not a channel',
      messenger && !sent && 'a form with a file, which needs you to send one',
      !address && 'the desk, which is off',
      !hasLms && 'an LMS, since none is connected',
    ].filter(Boolean);
    return {
      tone: faults > 0 ? 'warning' : undefined,
      blocks: [
        headline(faults > 0 ? `${plural(faults, 'thing needs', 'things need')} mending.` : 'All that I tried works.'),
        ...checks.map(({ name, fault }) => text(fault ? `✗ ${name}: ${fault}.` : `✓ ${name}`)),
        ...(untried.length > 0 ? [text(`Not tried: ${untried.join('; ')}.`)] : []),
      ],
      buttons: [...(messenger && !sent ? [TRY_A_FORM] : []), { ...TRY_A_FORM, label: 'Check again', options: {} }],
      data: { checks: checks.map(({ name, fault }) => ({ name, ok: !fault, fault })) },
    };
  },
});

async function checkPlatform({ can, channel, store, course, now }: CommandContext): Promise<Check[]> {
  if (can.messenger) return checkMessages(can.messenger, channel !== undefined);
  return [checkClockByRecord(now, store.events.latestTime(course.id))];
}
