import { command } from '../../src/chat/command.js';
import { choice, optional, word } from '../../src/chat/options.js';
import { setStaff } from '../../src/course/people/staff.js';
import { change } from '../../src/course/record/change.js';
import type { Context } from '../../src/course/record/context.js';
import { accountIn } from '../../src/course/record/find-student.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import type { Menu, Reply } from '../../src/reply/reply.js';
import { CONFIRM } from '../course-options.js';

const ROLES = ['instructor', 'assistant'] as const;

export default command({
  name: 'course staff',
  description: 'List the staff, or add or remove a person, a role or a user group',
  example: 'course staff add @assistant role:assistant',
  access: 'instructor',
  positional: ['action', 'member'],
  options: {
    action: optional(choice('What to do', ['list', 'add', 'remove'])),
    member: { ...optional(word('A mention of a person, a role or a user group')), picks: 'person or role' },
    role: optional(choice('An instructor, by default, can do everything', ROLES)),
    confirm: CONFIRM,
  },
  async handle({ action = 'list', member: typed, role, confirm }, context) {
    if (action === 'list' && !typed) return staffList('The staff', context);
    const listed = context.store.staff.of(context.course.id);
    const member = typed && (listed.some((entry) => entry.member === typed) ? typed : accountIn(context, typed));
    if (!member || action === 'list') throw badInput('Say add or remove, and mention the person or role with @.');
    const isNewRole = action === 'add' && member.startsWith('&');
    const fault = isNewRole && (await context.can.messenger?.whyCannotList?.(member.slice(1)));
    if (fault) throw badInput(`I cannot see who is in that group. ${fault}.`, { wellTyped: true });
    // Adding an assistant again must not promote them by default.
    const chosen = role ?? listed.find((entry) => entry.member === member)?.role ?? 'instructor';
    const { plan } = await change(context, setStaff, { member, role: action === 'add' ? chosen : null }, confirm);
    return withPlan(staffList(action === 'add' ? `Added, as an ${chosen}.` : 'Removed.', context), plan);
  },
});

function staffList(title: string, { store, course }: Context): Reply {
  const staff = store.staff.of(course.id);
  const menu = (role: string): Menu => ({
    prompt: `Add an ${role}`,
    command: 'course staff',
    options: { action: 'add', role },
    option: 'member',
    choices: 'people',
  });
  return {
    blocks: [
      headline(title),
      text('The administrators are instructors.'),
      ...staff.map(({ member, role }) => text({ person: member }, `: ${role}`)),
    ],
    menus: ROLES.map(menu),
    data: {
      staff: staff.map(({ member }) => member),
      roles: Object.fromEntries(staff.map(({ member, role }) => [member, role])),
    },
  };
}
