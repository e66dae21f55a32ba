import { command } from '../../src/chat/command.js';
import { optional, word } from '../../src/chat/options.js';
import type { ListData, MarkerData } from '../../src/course/marking/data.js';
import { findWritten, queueOf } from '../../src/course/marking/queue.js';
import { markData, markersOf } from '../../src/course/marking/review.js';
import { itemOf } from '../../src/course/marking/rubric.js';
import { MOST_IN_MENU, staffButton } from '../../src/course/record/buttons.js';
import type { Context } from '../../src/course/record/context.js';
import { accountIn } from '../../src/course/record/find-student.js';
import { quote, shorten } from '../../src/notation/text/clean.js';
import { badInput } from '../../src/refusal.js';
import { headline, table } from '../../src/reply/blocks.js';
import { plural, points, someOf } from '../../src/reply/phrases.js';
import { ASSIGNMENT, serial } from '../course-options.js';
import { WRITTEN_PROBLEM } from './mark-options.js';

const NAME_WIDTH = 14;

export default command({
  name: 'mark list',
  description: 'List the marked answers to a problem, with no names',
  example: 'mark list hw1 3 item:2',
  access: 'staff',
  options: {
    id: ASSIGNMENT,
    problem: WRITTEN_PROBLEM,
    marker: optional(word('Only those that this person marked: a mention, or their name')),
    item: optional(serial('Only those with this item ticked')),
  },
  handle({ id, problem, marker, item }, context) {
    const { store } = context;
    const written = findWritten(context, id, problem);
    if (item !== undefined) itemOf(written, item);
    const marks = store.marking.marks(queueOf(written));
    const markers = markersOf(store, written, marks);
    const account = marker === undefined ? undefined : findMarker(context, marker, markers);
    const answers = marks
      .filter(({ actor, ticks }) => (account ?? actor) === actor && (item === undefined || ticks.includes(item)))
      .map((mark) => markData(store, written, mark));

    const filters = [account && ` by ${store.names.of(context.course.id, account)}`, item && ` with item ${item}`];
    const rows = answers.map((mark) => [
      mark.answer,
      points(mark.points),
      mark.rubric.join(','),
      shorten(mark.marker, NAME_WIDTH),
    ]);
    const choices = answers.slice(-MOST_IN_MENU).map((mark) => ({
      value: `${mark.answer}`,
      label: `Answer ${mark.answer}`,
      description: `${points(mark.points)} from ${mark.marker}`,
    }));
    return {
      blocks: [
        headline(
          `${plural(answers.length, 'answer')} to problem ${problem} marked${filters.filter(Boolean).join('')}.`,
        ),
        ...(rows.length > 0 ? [table(['answer', 'points', 'items', 'marker'], rows)] : []),
      ],
      buttons: [staffButton('Marking status', 'mark status', written.assignment)],
      menus:
        choices.length > 0
          ? [{ prompt: 'Open an answer', command: 'mark show', options: {}, option: 'answer', choices }]
          : [],
      data: { answers, markers } satisfies ListData,
    };
  },
});

/** Their account. Staff who have marked nothing here are found too, and have an empty list. */
function findMarker(context: Context, typed: string, markers: MarkerData[]): string {
  const account = accountIn(context, typed);
  if (account !== undefined && markers.some((known) => known.account === account)) return account;
  const named = markers.filter(({ marker }) => marker.toLowerCase() === typed.replace(/^@/, '').toLowerCase());
  if (named.length === 1) return named[0].account;
  if (named.length > 1) throw badInput(`${named.length} markers are called ${quote(typed)}. Use a mention.`);
  const staff = [context.user.id, ...context.store.staff.of(context.course.id).map(({ member }) => member)];
  if (account !== undefined && (typed.startsWith('<@') || staff.includes(account))) return account;
  const advice =
    markers.length > 0 ? `Its markers: ${someOf(markers.map(({ marker }) => marker))}.` : 'Nobody has yet.';
  throw badInput(`Nobody called ${quote(typed)} has marked this problem. ${advice}`, { wellTyped: true });
}
