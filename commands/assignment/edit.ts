import { command } from '../../src/chat/command.js';
import { optional, word } from '../../src/chat/options.js';
import { edit } from '../../src/course/assignments/editing.js';
import { ALL_ASSIGNMENTS } from '../../src/course/record/buttons.js';
import { change } from '../../src/course/record/change.js';
import { timeAfter } from '../../src/course/record/due-times.js';
import { describeDeadlines } from '../../src/course/record/due-wording.js';
import { findAssignment, refuseIfDeck } from '../../src/course/record/find-assignment.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { keyOf } from '../../src/notation/text/clean.js';
import { readLength, readMoment, writeTime } from '../../src/notation/time/time.js';
import type { Assignment } from '../../src/problems/assignment.js';
import { badInput, within } from '../../src/refusal.js';
import { headline } from '../../src/reply/blocks.js';
import { askWithForm } from '../../src/reply/offer.js';
import type { Form } from '../../src/reply/reply.js';
import { ASSIGNMENT, CONFIRM } from '../course-options.js';

const TYPED = 'yyyy-MM-dd HH:mm';

export default command({
  name: 'assignment edit',
  description: 'Move an assignment’s due time, with its late window, or its opening time',
  example: 'assignment edit hw1 due:2027-01-24 23:59',
  access: 'instructor',
  options: {
    id: ASSIGNMENT,
    due: optional(word('The new due time')),
    opens: optional(word('The new opening time, or now')),
    confirm: CONFIRM,
  },
  async handle(options, context) {
    const assignment = findAssignment(context, options.id);
    refuseIfDeck(assignment, 'it has no times to move');
    if (!options.due && !options.opens) throw askWithForm('Give the new time, as due: or opens:.', formOf(assignment));
    const due = options.due ? within('due', () => readDue(options.due as string, assignment, context.now)) : undefined;
    const opens = options.opens ? within('opens', () => readOpens(options.opens as string, assignment)) : undefined;
    const { result, plan } = await change(context, edit, { id: assignment.id, due, opens }, options.confirm);
    return withPlan(
      {
        blocks: [headline(`${result.id} is updated.`), describeDeadlines(result, context.now)],
        buttons: [ALL_ASSIGNMENTS],
        data: { id: result.id, due: new Date(result.due).toISOString() },
      },
      plan,
    );
  },
});

function readDue(typed: string, { due, zone }: Assignment, now: number): number {
  const length = readLength(typed);
  if (!length) return readMoment(typed, zone).end;
  const [later, fromNow] = [due, now].map((start) => writeTime(timeAfter(start, zone, length), zone, TYPED));
  throw badInput(
    `That could count from the present due time, giving ${later}, or from now, giving ${fromNow}. Give the date.`,
  );
}

function readOpens(typed: string, { zone }: Assignment): number | null {
  return ['now', 'clear', 'none'].includes(keyOf(typed)) ? null : readMoment(typed, zone).start;
}

function formOf({ id, due, opens, zone }: Assignment): Form {
  return {
    command: 'assignment edit',
    options: { id },
    title: `Dates of ${id}`,
    fields: [
      { name: 'due', label: 'Due', help: `In ${zone} time`, type: 'line', value: writeTime(due, zone, TYPED) },
      {
        name: 'opens',
        label: 'Opens',
        help: 'A time, or now',
        type: 'line',
        value: opens === undefined ? undefined : writeTime(opens, zone, TYPED),
      },
    ],
  };
}
