import { command } from '../../src/chat/command.js';
import { flag, optional, word } from '../../src/chat/options.js';
import { findOpened, ownStudent, requireListed } from '../../src/course/homework/own-work.js';
import { findWithPartners } from '../../src/course/marking/groups.js';
import { describeGroup, invitePartner, leavePartners } from '../../src/course/marking/partners.js';
import { change } from '../../src/course/record/change.js';
import { accountIn } from '../../src/course/record/find-student.js';
import { describePlan } from '../../src/course/record/plan-wording.js';
import { badInput } from '../../src/refusal.js';
import { headline } from '../../src/reply/blocks.js';
import { ASSIGNMENT } from '../course-options.js';

export default command({
  name: 'hw partner',
  description: 'Invite a partner for the written problems, accept an invitation, or see your group',
  example: 'hw partner hw1 @classmate',
  access: 'anyone',
  positional: ['assignment', 'partner'],
  options: {
    assignment: ASSIGNMENT,
    partner: { ...optional(word('A mention of them. They accept with the same command, naming you')), picks: 'person' },
    leave: flag('Leave your group, and withdraw your invitations'),
    confirm: flag('Join even though your own answer then stops counting'),
  },
  async handle({ assignment: typed, partner, leave, confirm }, context) {
    const assignment = findWithPartners(context, (await findOpened(context, typed)).id);
    const student = await ownStudent(context);
    const own = { id: assignment.id, student };
    if (partner && leave) throw badInput('Give either a partner or leave:true.');
    if (partner || leave) requireListed(context);
    if (leave) await change(context, leavePartners, own);
    if (!partner) return describeGroup(context, assignment, student);

    const account = accountIn(context, partner);
    if (!account || account.startsWith('&')) throw badInput('Mention your partner with @.');
    const { result: hasJoined, plan } = await change(context, invitePartner, { ...own, account }, confirm);
    const group = describeGroup(context, assignment, student);
    const news = headline(hasJoined ? 'You are partners.' : 'They are invited.');
    return { ...group, blocks: [news, ...describePlan(plan).blocks, ...group.blocks] };
  },
});
