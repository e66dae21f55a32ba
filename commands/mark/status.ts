import { type CommandContext, command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import type { AssignmentProgress, StatusData } from '../../src/course/marking/data.js';
import { queueOf } from '../../src/course/marking/queue.js';
import { describeItems, itemsOf, markersOf, progressIn } from '../../src/course/marking/review.js';
import { ALL_ASSIGNMENTS, assignmentMenu, main, staffButton } from '../../src/course/record/buttons.js';
import { findAssignment } from '../../src/course/record/find-assignment.js';
import { type Problem, staffLabel, total } from '../../src/problems/assignment.js';
import { isWritten } from '../../src/problems/recipes.js';
import { headline, table, text } from '../../src/reply/blocks.js';
import { points } from '../../src/reply/phrases.js';
import { unicodeText } from '../../src/reply/prose.js';
import type { Block, Button, Menu, Reply } from '../../src/reply/reply.js';
import type { StoredAssignment } from '../../src/store/assignments.js';
import type { Store } from '../../src/store/store.js';
import { ASSIGNMENT } from '../course-options.js';

export default command({
  name: 'mark status',
  description: 'See what is marked and waiting, each marker’s mean, and each item’s count',
  example: 'mark status hw1',
  access: 'staff',
  positional: ['id'],
  options: { id: optional(ASSIGNMENT) },
  handle({ id }, context) {
    const { store, course } = context;
    const assignments = id
      ? [findAssignment(context, id)]
      : store.assignments.published(course.id).filter(({ problems }) => problems.some(isWritten));
    const progress = assignments.map((assignment) => progressOf(store, assignment));
    const sum = (what: 'marked' | 'waiting'): number => total(progress.map((one) => one[what]));
    const data = { marked: sum('marked'), waiting: sum('waiting'), assignments: progress } satisfies StatusData;
    if (assignments.length === 1) return statusOf(context, assignments[0], data);
    const rows = progress.map((one) => [one.id, one.marked, one.waiting]);
    return {
      blocks: [
        headline(`${data.marked} marked, ${data.waiting} waiting.`),
        ...(rows.length > 0 ? [table(['', 'marked', 'waiting'], rows)] : []),
      ],
      buttons: [ALL_ASSIGNMENTS],
      menus: rows.length > 0 ? [assignmentMenu('Mark an assignment', 'mark status', 'id', assignments)] : [],
      data,
    };
  },
});

function progressOf(store: Store, { key, id, title, marksReleased, problems }: StoredAssignment): AssignmentProgress {
  const counts = store.marking.counts(key);
  return {
    id,
    title,
    released: marksReleased,
    ...progressIn(counts),
    problems: problems.filter(isWritten).map((problem) => ({
      problem: staffLabel(problem),
      title: problem.title && unicodeText(problem.title, problem.preamble),
      ...progressIn(counts.filter((row) => row.problem === problem.id)),
    })),
  };
}

async function statusOf(context: CommandContext, assignment: StoredAssignment, data: StatusData): Promise<Reply> {
  const [{ problems, marked, waiting, released }] = data.assignments;
  const compared = assignment.problems.filter(isWritten).map((problem) => compare(context.store, assignment, problem));
  const menu = (prompt: string, name: string, what: 'marked' | 'waiting', least: number): Menu[] => {
    const choices = problems
      .filter((one) => one[what] > 0)
      .map((one) => ({ value: one.problem, label: `Problem ${one.problem}`, description: `${one[what]} ${what}` }));
    return choices.length < least
      ? []
      : [{ prompt, command: name, options: { id: assignment.id }, option: 'problem', choices }];
  };
  const first = problems.find((one) => one.waiting > 0)?.problem;
  const buttons: Button[] = [
    ...(first ? [staffButton(`Mark problem ${first}`, 'mark next', assignment, { problem: first })] : []),
    ...(marked > 0 && !released ? [staffButton('Release the marks', 'assignment release', assignment)] : []),
    ...((await context.webAddress()) ? [{ label: 'Open the desk', command: 'mark page', options: {} }] : []),
    ALL_ASSIGNMENTS,
  ];
  return {
    blocks: [
      headline(`${assignment.id}: ${marked} marked, ${waiting} waiting.`),
      problems.length > 0
        ? table(
            ['problem', 'marked', 'waiting'],
            problems.map((one) => [one.problem, one.marked, one.waiting]),
          )
        : text('It has no written problem.'),
      ...(marked > 0 ? [text(released ? 'The marks are released.' : 'Students cannot see the marks yet.')] : []),
      ...compared.flatMap(({ blocks }) => blocks),
    ],
    buttons: [main(buttons[0]), ...buttons.slice(1)],
    menus: [
      ...menu('Mark a problem', 'mark next', 'waiting', 2),
      ...menu('Review the marks', 'mark list', 'marked', 1),
    ],
    data: { ...data, problems: problems.map((one, i) => ({ ...one, ...compared[i].data })) },
  };
}

/** How the markers of one problem compare, and how its items were used. */
function compare(store: Store, assignment: StoredAssignment, problem: Problem): { blocks: Block[]; data: object } {
  const written = { assignment, problem };
  const marks = store.marking.marks(queueOf(written));
  const [markers, items] = [markersOf(store, written, marks), itemsOf(written, marks)];
  const blocks = [
    headline(`Problem ${staffLabel(problem)}, out of ${points(problem.points)}:`),
    table(
      ['marker', 'marked', 'mean'],
      markers.map(({ marker, count, mean }) => [marker, count, points(mean)]),
    ),
    ...describeItems(written, items),
  ];
  return { blocks: marks.length > 0 ? blocks : [], data: { markers, items } };
}
