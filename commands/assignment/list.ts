import { command } from '../../src/chat/command.js';
import { archivedAssignments } from '../../src/course/assignments/copying.js';
import { exampleNames } from '../../src/course/assignments/examples.js';
import { assignmentMenu } from '../../src/course/record/buttons.js';
import { deadlinesOf } from '../../src/course/record/due-times.js';
import { describeDeadlines } from '../../src/course/record/due-wording.js';
import { lastClose } from '../../src/course/record/standings.js';
import { shorten } from '../../src/notation/text/clean.js';
import { writeTime } from '../../src/notation/time/time.js';
import { headline, table, text } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';
import type { Button } from '../../src/reply/reply.js';

/** Counting a large class takes a few milliseconds for each assignment. */
const MOST_COUNTED = 5;

export default command({
  name: 'assignment list',
  description: 'See the drafts, open work, appeals and marking, and the ready examples',
  example: 'assignment list',
  access: 'staff',
  options: {},
  handle(_, { store, course, now }) {
    const assignments = store.assignments.all(course.id);
    const drafts = assignments.filter(({ published }) => !published);
    const published = assignments.filter((assignment) => assignment.published);
    const open = published.filter((assignment) => now <= lastClose(store, assignment));
    const closed = published.filter((assignment) => !open.includes(assignment));
    const archived = archivedAssignments(store, course);
    const appeals = store.appeals.unanswered(course.id).length;
    const unmarked = published.reduce((sum, { key }) => sum + store.marking.waiting(key), 0);

    const waiting: Button[] = [
      ...(appeals > 0 ? [{ label: `Appeals (${appeals})`, command: 'assignment appeals', options: {} }] : []),
      ...(unmarked > 0 ? [{ label: `Marking (${unmarked})`, command: 'mark status', options: {} }] : []),
    ];
    return {
      blocks: [
        ...(waiting.length > 0
          ? [
              text(
                `Waiting for staff: ${plural(appeals, 'appeal')}, and ${plural(unmarked, 'written answer')} to mark.`,
              ),
            ]
          : []),
        ...drafts.flatMap((draft) => [headline(`${draft.id}: ${draft.title} (draft)`), describeDeadlines(draft, now)]),
        ...open.flatMap((assignment, i) => [
          headline(`${assignment.id}: ${assignment.title} (published)`),
          describeDeadlines(assignment, now),
          ...(i < MOST_COUNTED
            ? [text(`${plural(store.standings.countWorkers(assignment.key), 'student has', 'students have')} started.`)]
            : []),
        ]),
        ...(closed.length > 0
          ? [
              table(
                ['closed', 'was due'],
                closed.toReversed().map((one) => [one.id, writeTime(deadlinesOf(one).due, one.zone, 'd LLL')]),
              ),
            ]
          : []),
        ...(archived.length > 0
          ? [
              table(
                ['archived', 'title', 'term'],
                archived.map(({ name, term, assignment }) => [name, shorten(assignment.title, 30), shorten(term, 20)]),
              ),
              text('Set one again like ', { command: `assignment upload copy:${archived[0].name} due:2 weeks` }),
            ]
          : []),
        text(
          `${assignments.length === 0 ? 'There are no assignments yet. ' : ''}The ready examples are ${exampleNames().join(', ')}. Add one like `,
          {
            command: 'assignment upload primality',
          },
        ),
      ],
      buttons: [
        ...waiting,
        { label: 'Upload', command: 'assignment upload', options: {} },
        { label: 'Import a sheet', command: 'assignment import', options: {} },
      ],
      menus: [
        ...(drafts.length > 0 ? [assignmentMenu('Preview a draft', 'assignment preview', 'id', drafts)] : []),
        ...(published.length > 0 ? [assignmentMenu('See progress', 'assignment progress', 'id', published)] : []),
      ],
      data: {
        assignments: assignments.map(({ id, title, published }) => ({ id, title, published })),
        archived: archived.map(({ name, term, assignment }) => ({ id: name, title: assignment.title, term })),
      },
    };
  },
});
