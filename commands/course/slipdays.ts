import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import { giveSlipDays } from '../../src/course/deadlines/slip-days.js';
import { change } from '../../src/course/record/change.js';
import { findStudent, who } from '../../src/course/record/find-student.js';
import { slipDaysLeft } from '../../src/course/record/slip-balance.js';
import { text } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';
import { amount, STUDENT } from '../course-options.js';

export default command({
  name: 'course slipdays',
  description: 'Give one student slip days, or give spent ones back; or see how many they have',
  example: 'course slipdays 0012345 add:2',
  access: 'staff',
  options: {
    student: STUDENT,
    add: optional(amount('How many; a negative number takes unspent ones away', -100, 100)),
  },
  async handle({ student: typed, add }, context) {
    const student = add
      ? (await change(context, giveSlipDays, { student: typed, days: add })).result
      : findStudent(context, typed);
    const left = slipDaysLeft(context, student.id);
    return { blocks: [text(who(student), ` has ${plural(left, 'slip day')} left.`)], data: { slipDaysLeft: left } };
  },
});
