import { command } from '../../src/chat/command.js';
import { optional, word } from '../../src/chat/options.js';
import { link, requireNewcomer } from '../../src/course/people/links.js';
import { change } from '../../src/course/record/change.js';
import { accountIn, describeStudent, findStudent, isMention } from '../../src/course/record/find-student.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { badInput } from '../../src/refusal.js';
import { text } from '../../src/reply/blocks.js';
import { RefusalWithOffer } from '../../src/reply/offer.js';
import { CONFIRM, STUDENT } from '../course-options.js';

export default command({
  name: 'course link',
  description: 'Link a roster row to a chat account, without a code',
  example: 'course link 0012345 @student',
  access: 'staff',
  positional: ['student', 'account'],
  options: {
    student: STUDENT,
    account: { ...optional(word('A mention of their account')), picks: 'person' },
    confirm: CONFIRM,
  },
  async handle(options, context) {
    if (!options.account) {
      const menu = {
        prompt: 'Their account',
        command: 'course link',
        options: { student: options.student },
        option: 'account',
        choices: 'people' as const,
      };
      throw new RefusalWithOffer(
        'input',
        `Which account is ${describeStudent(findStudent(context, options.student))}? Mention it with @.`,
        { menus: [menu] },
      );
    }
    const isSwapped = isMention(options.student) && !isMention(options.account);
    const [student, mention] = isSwapped ? [options.account, options.student] : [options.student, options.account];
    const account = accountIn(context, mention);
    if (!account || account.startsWith('&')) throw badInput('Mention the student’s account with @.');
    if ((await context.role()) !== 'instructor') requireNewcomer(context, account);
    const { result, plan } = await change(context, link, { student, account }, options.confirm);
    const blocks = [
      text(
        `${describeStudent(result)} is linked to `,
        { person: account },
        '. All work done from that account now counts for them.',
      ),
    ];
    return withPlan({ blocks }, plan);
  },
});
