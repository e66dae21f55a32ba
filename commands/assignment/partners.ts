import { command } from '../../src/chat/command.js';
import { flag, optional } from '../../src/chat/options.js';
import { findWithPartners } from '../../src/course/marking/groups.js';
import { mendGroup } from '../../src/course/marking/partners.js';
import { change } from '../../src/course/record/change.js';
import { describeStudent } from '../../src/course/record/find-student.js';
import { studentsBehind } from '../../src/course/record/owners.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';
import type { Student } from '../../src/store/students.js';
import { ASSIGNMENT, CONFIRM, STUDENT } from '../course-options.js';

export default command({
  name: 'assignment partners',
  description: 'List an assignment’s groups, or put a student into one or take them out',
  example: 'assignment partners hw1 0012345 with:0000042',
  access: 'staff',
  positional: ['id', 'student'],
  options: {
    id: ASSIGNMENT,
    student: optional(STUDENT),
    with: optional({ ...STUDENT, description: 'Whose group they join. That one’s answers stand' }),
    leave: flag('Take them out of their group'),
    confirm: CONFIRM,
  },
  async handle({ id, student, with: host, leave, confirm }, context) {
    const { store } = context;
    const assignment = findWithPartners(context, id);
    if (student ? Boolean(host) === Boolean(leave) : host || leave)
      throw badInput('Name a student, and give either with: or leave:true. To list the groups, give neither.');
    const mended = student && (await change(context, mendGroup, { id, student, host }, confirm));
    const groups = store.partners
      .groupsOf(assignment.key)
      .map((group) => studentsBehind(store, store.students.byId(group) as Student).map(describeStudent))
      .filter((names) => names.length > 1);
    const shown = mended ? groups.filter((names) => names.includes(describeStudent(mended.result))) : groups;
    const reply = {
      blocks: [
        headline(`${assignment.id} has ${plural(groups.length, 'group')}.`),
        ...shown.map((names) => text(names.join(', '))),
      ],
      data: { groups },
    };
    return mended ? withPlan(reply, mended.plan) : reply;
  },
});
