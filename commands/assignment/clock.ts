import { command } from '../../src/chat/command.js';
import { flag, optional } from '../../src/chat/options.js';
import { setClock } from '../../src/course/deadlines/clocks.js';
import { change } from '../../src/course/record/change.js';
import { timeAfter } from '../../src/course/record/due-times.js';
import { describeDeadlines, describeLength } from '../../src/course/record/due-wording.js';
import { who } from '../../src/course/record/find-student.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { fullStandingsOf } from '../../src/course/record/standings.js';
import { badInput } from '../../src/refusal.js';
import { text } from '../../src/reply/blocks.js';
import { ASSIGNMENT, CONFIRM, length, STUDENT } from '../course-options.js';

export default command({
  name: 'assignment clock',
  description: 'Give one student more time on timed work, or a fresh start with new numbers',
  example: 'assignment clock quiz1 0012345 add:15 minutes',
  access: 'staff',
  options: {
    id: ASSIGNMENT,
    student: STUDENT,
    add: optional(length('More time, such as 15 minutes. If theirs has run out, it counts from now')),
    reset: flag('Start them afresh, with new numbers and attempts'),
    confirm: CONFIRM,
  },
  async handle({ id, student: typed, add, reset, confirm }, context) {
    const { store, now } = context;
    if (Boolean(add) === Boolean(reset)) throw badInput('Give either add: with a length, or reset:true.');
    const extra = add && timeAfter(0, 'UTC', add);
    if (extra === 0) throw badInput('That adds no time.');
    const { result, plan } = await change(context, setClock, { id, student: typed, extra }, confirm);
    const { assignment, student } = result;
    const [standing] = fullStandingsOf(store, assignment, student.id);
    const news = add ? ` has ${describeLength(add)} more on ${assignment.id}.` : ` can start ${assignment.id} afresh.`;
    return withPlan(
      {
        blocks: [text(who(student), news), describeDeadlines(assignment, now, standing)],
        data: { due: new Date(standing.due).toISOString(), closes: new Date(standing.closes).toISOString() },
      },
      plan,
    );
  },
});
