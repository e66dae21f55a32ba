import { command } from '../../src/chat/command.js';
import { choice, optional, word } from '../../src/chat/options.js';
import { accountIn } from '../../src/course/lookup.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';

export default command({
  name: 'course staff',
  description: 'List the staff, or add or remove a person or a Discord role',
  example: 'course staff add @assistant',
  access: 'staff',
  positional: ['action', 'member'],
  options: {
    action: optional(choice('What to do', ['list', 'add', 'remove'])),
    member: optional(word('A mention of a person or a role')),
  },
  async handle({ action = 'list', member: typed }, context) {
    const { store, course } = context;
    const before = store.courses.staff(course.id);
    if (action !== 'list' || typed) {
      const member = typed && (before.includes(typed) ? typed : accountIn(context, typed));
      if (!member || action === 'list') throw badInput('Say add or remove, and mention the person or role with @.');
      if (action === 'remove' && !before.includes(member))
        throw badInput('They are not on the staff list. Administrators are always staff.', {
          suggestion: 'course staff',
        });
      await store.write(() => store.courses.setStaff(course.id, member, action === 'add'));
    }
    const staff = store.courses.staff(course.id);
    const named = staff.map((member) => (member.startsWith('&') ? `role ${member}` : member)).join(', ');
    return {
      blocks: [
        headline(action === 'list' ? 'The staff' : action === 'add' ? 'Added.' : 'Removed.'),
        text(`Staff are the administrators${named ? `, and ${named}` : ''}.`),
      ],
      data: { staff },
    };
  },
});
