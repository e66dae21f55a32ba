import { command } from '../../src/chat/command.js';
import { essay, optional, prose, typed } from '../../src/chat/options.js';
import { signed } from '../../src/course/homework/written-wording.js';
import { giveMark } from '../../src/course/marking/marks.js';
import { markForm, nextToMark } from '../../src/course/marking/next-answer.js';
import { findAnswer } from '../../src/course/marking/queue.js';
import { main, staffButton } from '../../src/course/record/buttons.js';
import { change } from '../../src/course/record/change.js';
import { describePlan } from '../../src/course/record/plan-wording.js';
import { readDecimal } from '../../src/notation/numbers/number.js';
import { staffLabel } from '../../src/problems/assignment.js';
import { badInput } from '../../src/refusal.js';
import { text } from '../../src/reply/blocks.js';
import { askWithForm } from '../../src/reply/offer.js';
import { points } from '../../src/reply/phrases.js';
import { isPlainNumber, readSerial, serial } from '../course-options.js';

export default command({
  name: 'mark give',
  description: 'Mark the written answer in hand, or mark one again',
  example: 'mark give rubric:1,3 comment:Where are the inverses?',
  access: 'staff',
  options: {
    rubric: optional(typed('The items that apply, such as 1,3, or none', readTicks)),
    points: optional(typed('The points, which are added to those of any ticked items', readPoints)),
    comment: essay(optional(prose('For the student'))),
    answer: optional(serial('Its number, if it is not the one in hand')),
  },
  async handle({ rubric, points: beside, comment = '', answer: number }, context) {
    const answer = findAnswer(context, context.user.id, number);
    const { submission, assignment, problem } = answer;
    if (rubric === undefined && beside === undefined)
      throw askWithForm(
        'Give the rubric’s items that apply, as rubric:1,3, or the points, as points:7.',
        await markForm(context, answer),
      );
    const mark = { answer: submission.id, ticks: rubric ?? [], points: beside ?? 0, comment };
    const { result: given, plan } = await change(context, giveMark, mark);

    const terms = [
      ...mark.ticks.map((item) => problem.rubric?.[item - 1].points ?? 0),
      ...(mark.points ? [mark.points] : []),
    ];
    const sum = terms.length > 1 || terms[0] !== given ? terms.map(signed).join(' ') : '';
    const news = text(
      `Answer ${submission.id} has ${points(given)} of ${points(problem.points)}${sum && ` (${sum})`}.`,
    );
    const again = {
      label: `Change answer ${submission.id}`,
      command: 'mark give',
      options: { answer: `${submission.id}` },
    };
    const data = { points: given, answer: submission.id };
    // A script asks for its next answer itself.
    if (!context.can.confirm)
      return {
        blocks: [news, ...describePlan(plan).blocks],
        buttons: [main(staffButton('Next answer', 'mark next', assignment, { problem: staffLabel(problem) }))],
        data,
      };
    const next = await nextToMark(context, assignment, problem);
    return {
      ...next,
      blocks: [news, ...describePlan(plan).blocks, ...next.blocks],
      buttons: [...(next.buttons ?? []), again],
      data,
    };
  },
});

function readTicks(written: string): number[] {
  const items = written.split(/[\s,;]+/).filter((item) => item && !/^(?:none|and)$/i.test(item));
  if (items.length > 100 || !written.trim()) throw badInput('List the items by number, like 1,3, or write none.');
  const ticks = items.map(readSerial);
  if (ticks.some((item) => item < 1)) throw badInput('The items are numbered from 1. For no item, write none.');
  return [...new Set(ticks)].sort((a, b) => a - b);
}

function readPoints(written: string): number {
  if (!isPlainNumber(written.trim())) throw badInput('It must be a plain number, such as 7.5 or -1.');
  return readDecimal(written);
}
