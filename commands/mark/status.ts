import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import { ALL_ASSIGNMENTS, assignmentMenu, main, staffButton } from '../../src/course/record/buttons.js';
import { findAssignment } from '../../src/course/record/find-assignment.js';
import { staffLabel } from '../../src/problems/assignment.js';
import { isWritten } from '../../src/problems/recipes.js';
import { headline, table, text } from '../../src/reply/blocks.js';
import type { Reply } from '../../src/reply/reply.js';
import type { StoredAssignment } from '../../src/store/assignments.js';
import type { MarkingCount } from '../../src/store/marking.js';
import type { Store } from '../../src/store/store.js';
import { ASSIGNMENT } from '../course-options.js';

export default command({
  name: 'mark status',
  description: 'See how many written answers are marked and waiting, by problem and marker',
  example: 'mark status hw1',
  access: 'staff',
  positional: ['id'],
  options: { id: optional(ASSIGNMENT) },
  handle({ id }, context) {
    const { store, course } = context;
    const assignments = id
      ? [findAssignment(context, id)]
      : store.assignments.published(course.id).filter(({ problems }) => problems.some(isWritten));
    const counts = assignments.map(({ key }) => store.marking.counts(key));
    if (assignments.length === 1) return statusOf(store, assignments[0], counts[0]);
    const data = tally(counts.flat());
    const rows = assignments.map((assignment, i) => [assignment.id, ...Object.values(tally(counts[i]))]);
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

function tally(counts: MarkingCount[]): { marked: number; waiting: number } {
  const sum = (isMarked: boolean): number =>
    counts.reduce((total, { marker, count }) => total + ((marker !== null) === isMarked ? count : 0), 0);
  return { marked: sum(true), waiting: sum(false) };
}

function statusOf(store: Store, assignment: StoredAssignment, counts: MarkingCount[]): Reply {
  const data = tally(counts);
  const problems = assignment.problems.flatMap((problem) =>
    isWritten(problem)
      ? [{ label: staffLabel(problem), ...tally(counts.filter((row) => row.problem === problem.id)) }]
      : [],
  );
  const markers = [...new Set(counts.flatMap(({ marker }) => marker ?? []))].map((marker) => {
    const name = store.names.of(assignment.course, marker);
    return `${name} ${tally(counts.filter((row) => row.marker === marker)).marked}`;
  });
  const waiting = problems.filter((problem) => problem.waiting > 0);
  const choices = waiting.map(({ label, waiting: count }) => ({
    value: label,
    label: `Problem ${label}`,
    description: `${count} waiting`,
  }));
  const buttons = [
    ...waiting
      .slice(0, 1)
      .map(({ label }) => staffButton(`Mark problem ${label}`, 'mark next', assignment, { problem: label })),
    ...(data.marked > 0 && !assignment.marksReleased
      ? [staffButton('Release the marks', 'assignment release', assignment)]
      : []),
    ALL_ASSIGNMENTS,
  ];
  return {
    blocks: [
      headline(`${assignment.id}: ${data.marked} marked, ${data.waiting} waiting.`),
      problems.length > 0
        ? table(['problem', 'marked', 'waiting'], problems.map(Object.values))
        : text('It has no written problem.'),
      ...(markers.length > 0
        ? [
            text(`By marker: ${markers.join(', ')}.`),
            text(assignment.marksReleased ? 'The marks are released.' : 'Students cannot see the marks yet.'),
          ]
        : []),
    ],
    buttons: [main(buttons[0]), ...buttons.slice(1)],
    menus:
      waiting.length > 1
        ? [
            {
              prompt: 'Mark a problem',
              command: 'mark next',
              options: { id: assignment.id },
              option: 'problem',
              choices,
            },
          ]
        : [],
    data,
  };
}
