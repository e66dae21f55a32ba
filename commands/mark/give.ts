import { command } from '../../src/chat/command.js';
import { essay, optional, prose } from '../../src/chat/options.js';
import { signed } from '../../src/course/homework/written-wording.js';
import { nextToMark } from '../../src/course/marking/answer-reply.js';
import { markForm } from '../../src/course/marking/mark-form.js';
import { giveMark } from '../../src/course/marking/marks.js';
import { findAnswer } from '../../src/course/marking/queue.js';
import { markData } from '../../src/course/marking/review.js';
import { main, staffButton } from '../../src/course/record/buttons.js';
import { change } from '../../src/course/record/change.js';
import { describePlan } from '../../src/course/record/plan-wording.js';
import { staffLabel } from '../../src/problems/assignment.js';
import { badInput } from '../../src/refusal.js';
import { text } from '../../src/reply/blocks.js';
import { askWithForm } from '../../src/reply/offer.js';
import { plural, points } from '../../src/reply/phrases.js';
import type { Reply } from '../../src/reply/reply.js';
import type { StoredMark } from '../../src/store/marking.js';
import { serial } from '../course-options.js';
import { EXTRA_POINTS, PINS, REUSE, TICKS } from './mark-options.js';

export default command({
  name: 'mark give',
  description: 'Mark the written answer in hand, or mark one again',
  example: 'mark give rubric:1,3 comment:Where are the inverses?',
  access: 'staff',
  options: {
    rubric: TICKS,
    points: EXTRA_POINTS,
    comment: essay(optional(prose('For the student'))),
    answer: optional(serial('Its number, if it is not the one in hand')),
    reuse: REUSE,
    pins: essay(PINS),
  },
  async handle({ rubric: ticks, points: extra, comment = '', answer: number, reuse, pins }, context) {
    const { store, user } = context;
    // By the time of a Confirm, the marker may have another answer in hand.
    const agreed = context.confirmation?.agreedTo?.args as { answer: number } | undefined;
    const answer = findAnswer(context, user.id, agreed?.answer ?? number);
    const { submission, assignment, problem } = answer;
    const { id } = submission;
    if (ticks === undefined && extra === undefined)
      throw askWithForm(
        'Give the rubric’s items that apply, as rubric:1,3, or the points, as points:7.',
        await markForm(context, answer),
      );
    const pages = pins?.length ? (await context.pages.of(id)).pages.length : 0;
    if (pins?.some(({ page }) => page > pages))
      throw badInput(`Answer ${id} has ${plural(pages, 'page')}, and a pin is past them.`, { wellTyped: true });
    const { plan } = await change(context, giveMark, {
      answer: id,
      ticks: ticks ?? [],
      points: extra ?? 0,
      comment,
      reuse,
      pins,
    });

    const mark = markData(store, answer, store.marking.markOf(id) as StoredMark);
    const terms = [...mark.rubric.map((item) => problem.rubric?.[item - 1]?.points ?? 0), ...(extra ? [extra] : [])];
    const sum = terms.length > 1 || terms[0] !== mark.points ? terms.map(signed).join(' ') : '';
    const given: Reply = {
      blocks: [
        text(`Answer ${id} has ${points(mark.points)} of ${points(problem.points)}${sum && ` (${sum})`}.`),
        ...describePlan(plan).blocks,
      ],
      buttons: [main(staffButton('Next answer', 'mark next', assignment, { problem: staffLabel(problem) }))],
      data: { points: mark.points, answer: id, ...(context.can.html && { mark }) },
    };
    // A script, or the desk, asks for its next answer itself.
    if (context.can.data) return given;
    // The mark is made, so a failure to show the next answer must not be reported as its failure.
    const next = await nextToMark(context, answer).catch(() => undefined);
    if (!next) return given;
    const again = { label: `Change answer ${id}`, command: 'mark give', options: { answer: `${id}` } };
    return {
      ...next,
      blocks: [...given.blocks, ...next.blocks],
      buttons: [...(next.buttons ?? []), again],
      data: given.data,
    };
  },
});
