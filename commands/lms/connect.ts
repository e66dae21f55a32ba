import { command } from '../../src/chat/command.js';
import { type Option, optional, typed } from '../../src/chat/options.js';
import { ownerOfKey, privateKeyOf, settingsOf } from '../../src/course/lms/calls.js';
import { withLaunches, withoutLaunches } from '../../src/course/lms/instructions.js';
import { CODE_DAYS, connectLms } from '../../src/course/lms/link.js';
import { completeRegistration, moodleCourse } from '../../src/course/lms/lti/registration.js';
import { change } from '../../src/course/record/change.js';
import type { Context } from '../../src/course/record/context.js';
import { describePlan } from '../../src/course/record/plan-wording.js';
import { plainSpaces, trimMarks, unwrapSlack } from '../../src/notation/text/clean.js';
import { badInput } from '../../src/refusal.js';
import { code, headline, text } from '../../src/reply/blocks.js';
import type { Reply } from '../../src/reply/reply.js';
import { CONFIRM, serial } from '../course-options.js';

/** Kept letter for letter, since an id may hold any mark. */
function pasted(description: string): Option<string | undefined> {
  return optional(
    typed(description, (given) => {
      const value = trimMarks(unwrapSlack(plainSpaces(given)).trim(), '"“”`<>');
      if (!/^\S{1,500}$/.test(value)) throw badInput('Paste it as the LMS shows it, with no spaces.');
      return value;
    }),
  );
}

export default command({
  name: 'lms connect',
  description: 'Link this course to your LMS, or see what to enter there',
  example: 'lms connect',
  access: 'instructor',
  options: {
    issuer: pasted('The LMS’s issuer, or Platform ID: for Moodle, its address'),
    client: pasted('The client ID that the LMS gave the tool'),
    deployment: pasted('The deployment ID that the LMS gave the tool'),
    auth: pasted('The authentication request URL, if the LMS is not Moodle or Canvas'),
    token: pasted('The access token URL, if the LMS is not Moodle or Canvas'),
    keys: pasted('The LMS’s public keyset URL, if it is not Moodle or Canvas'),
    course: optional(serial('Moodle’s number for the course, if the bot has no public address')),
    tool: optional(serial('Moodle’s number for the tool, if the bot has no public address')),
    confirm: CONFIRM,
  },
  async handle({ confirm, ...options }, context) {
    const { hosts, publicUrl } = await settingsOf(context);
    if (Object.values(options).every((value) => value === undefined)) return instructions(context);
    const { issuer, client, course, tool, deployment = tool?.toString(), ...addresses } = options;
    if (!issuer || !client || !deployment)
      throw badInput('Give issuer:, client: and deployment: together.', { suggestion: 'lms connect' });
    const registration = completeRegistration({ issuer, client, deployment, ...addresses }, hosts);
    if (course === undefined && !publicUrl)
      throw badInput('The bot has no PUBLIC_URL, so no LMS can launch it. For Moodle, add course: and its number.', {
        suggestion: 'lms connect',
      });
    if (course !== undefined && publicUrl)
      throw badInput(
        'This bot has a public address, so leave out course:. You choose the course by opening the activity.',
      );
    if (course !== undefined && tool === undefined && !/^\d{1,12}$/.test(deployment))
      throw badInput('Without a launch this works only on Moodle, whose deployment ID is the tool’s number.');

    const lmsCourse = course === undefined ? undefined : moodleCourse(registration, course, tool ?? Number(deployment));
    const { result, plan } = await change(context, connectLms, { registration, lmsCourse }, confirm);
    const reply = result ? askForCode(result) : connectedByNumbers();
    return { ...reply, blocks: [...reply.blocks, ...describePlan(plan).blocks] };
  },
});

async function instructions(context: Context): Promise<Reply> {
  const { store, course } = context;
  const { hosts, publicUrl } = await settingsOf(context);
  const { publicPem } = await import('../../src/course/lms/lti/keys.js');
  const reply = publicUrl
    ? withLaunches(publicUrl)
    : withoutLaunches(publicPem(await privateKeyOf(store, ownerOfKey(course.server))));
  const warning = 'Warning: the bot may call no LMS yet. Ask whoever runs it to put yours in LMS_HOSTS.';
  return { ...reply, blocks: [...reply.blocks, ...(hosts.length === 0 ? [text(warning)] : [])] };
}

function askForCode(oneTime: string): Reply {
  return {
    blocks: [
      headline('Now open the activity in your LMS’s course, as a teacher, and enter this code.'),
      code(oneTime),
      text(`It works once, within ${CODE_DAYS} days. Then use `, { command: 'lms sync' }, '.'),
    ],
    data: { code: oneTime },
  };
}

function connectedByNumbers(): Reply {
  return {
    blocks: [
      headline('Connected, by Moodle’s own addresses rather than the standard’s.'),
      text(
        'Nothing has been asked of Moodle yet. To try the link and read the class, use ',
        { command: 'lms sync' },
        '.',
      ),
    ],
  };
}
