import { type CommandContext, command } from '../../src/chat/command.js';
import { essay, optional, prose } from '../../src/chat/options.js';
import { findWritten } from '../../src/course/marking/queue.js';
import { withHtml } from '../../src/course/marking/reading.js';
import { describeItems, problemData } from '../../src/course/marking/review.js';
import { type About, addItem, changeItem } from '../../src/course/marking/rubric.js';
import { main, staffButton } from '../../src/course/record/buttons.js';
import { change } from '../../src/course/record/change.js';
import { withPlan } from '../../src/course/record/plan-wording.js';
import { badInput, Refusal } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { askWithForm } from '../../src/reply/offer.js';
import type { Reply } from '../../src/reply/reply.js';
import { ASSIGNMENT, CONFIRM, serial } from '../course-options.js';
import { optionalPoints, WRITTEN_PROBLEM } from './mark-options.js';

export default command({
  name: 'mark rubric',
  description: 'See a written problem’s rubric, add an item, or change one',
  example: 'mark rubric hw1 3 add:Names the identity points:1',
  access: 'staff',
  options: {
    id: ASSIGNMENT,
    problem: WRITTEN_PROBLEM,
    add: essay(optional(prose('What a new item is for'))),
    item: optional(serial('The item to change; for instructors')),
    points: optionalPoints('What the item gives, or takes if it is negative'),
    text: essay(optional(prose('The item’s new words'))),
    confirm: CONFIRM,
  },
  async handle({ add, item, points: worth, text: words, confirm, ...about }, context) {
    if (item !== undefined) {
      if ((await context.role()) !== 'instructor')
        throw new Refusal('denied', 'Only an instructor can change an item. You can add one.');
      if (add !== undefined) throw badInput('Give either add: for a new item, or item: to change one.');
      if (worth === undefined && words === undefined)
        throw badInput(`Say what item ${item} becomes, with points: or text:.`);
      const { plan } = await change(context, changeItem, { ...about, number: item, text: words, worth }, confirm);
      return withPlan(await showRubric(context, about, `Item ${item} is changed.`), plan);
    }
    if (words !== undefined) throw badInput('text: changes the item that item: names. For a new item, use add:.');
    if (add === undefined && worth === undefined)
      return showRubric(context, about, `The rubric of problem ${about.problem}:`);
    if (add === undefined || worth === undefined)
      throw askWithForm('A new item needs both add: and points:.', {
        command: 'mark rubric',
        options: about,
        title: 'Add an item',
        fields: [
          { name: 'add', label: 'What it is for', type: 'line', value: add },
          { name: 'points', label: 'Points', help: 'Negative for a fault.', type: 'line', value: worth?.toString() },
        ],
      });
    const { result: number } = await change(context, addItem, { ...about, text: add, worth });
    const reply = await showRubric(context, about, `That is item ${number}.`);
    return { ...reply, data: { ...reply.data, item: number } };
  },
});

async function showRubric(context: CommandContext, about: About, news: string): Promise<Reply> {
  const written = findWritten(context, about.id, about.problem);
  const data = problemData(context.store, written);
  const button = (label: string, name: string, more = {}): ReturnType<typeof staffButton> =>
    staffButton(label, name, written.assignment, { problem: about.problem, ...more });
  return {
    blocks: [
      headline(news),
      ...(data.items.length > 0 ? describeItems(written, data.items) : [text('It has no items yet.')]),
    ],
    buttons: [main(button('Go on marking', 'mark next')), button('Add an item', 'mark rubric', { points: '1' })],
    data: { ...(context.can.html ? await withHtml(context, written, data) : data) },
  };
}
