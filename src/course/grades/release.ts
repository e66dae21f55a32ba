// Showing students what was held back.

import { isWritten } from '../../problems/recipes.js';
import { badInput } from '../../refusal.js';
import { plural, someOf } from '../../reply/phrases.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { findPublished } from '../assignments/publishing.js';
import { MARKS_RELEASED } from '../record/appeal-window.js';
import { deadlinesOf } from '../record/due-times.js';
import { refuseIfDeck } from '../record/find-assignment.js';
import { describeStudent } from '../record/find-student.js';
import { lastClose } from '../record/standings.js';
import type { Transaction } from '../record/transaction.js';
import { defineChange } from '../record/transaction.js';

const MOST_NAMED = 20;

export const release = defineChange({
  isLarge: true,
  make(
    tx,
    { id, solutions }: { id: string; solutions: boolean },
  ): { assignment: StoredAssignment; wasReleased: boolean } {
    const assignment = findPublished(tx, id);
    refuseIfDeck(assignment, 'each result and solution comes with its reveal');
    const wasReleased = solutions ? assignment.solutionsReleased : assignment.marksReleased;
    if (!wasReleased) (solutions ? releaseSolutions : releaseMarks)(tx, assignment);
    return { assignment, wasReleased };
  },
});

function releaseSolutions(tx: Transaction, assignment: StoredAssignment): void {
  const { store, now } = tx;
  const working = now <= deadlinesOf(assignment).closes ? 'The class' : 'Students with more time';
  const risk =
    now <= lastClose(store, assignment) ? ` ${working} can still submit, and a classmate could show them.` : '';
  if (assignment.feedback === 'held') askAboutSitters(tx, assignment);
  tx.ask(`The solutions to ${assignment.id} open to everyone who can no longer submit.${risk}`);
  store.assignments.setState({ ...assignment, solutionsReleased: true });
  tx.log({ assignment: assignment.key }, { type: 'note', text: 'released the solutions' });
}

function releaseMarks(tx: Transaction, assignment: StoredAssignment): void {
  const { store, course, now } = tx;
  const isHeld = assignment.feedback === 'held';
  if (!isHeld && !assignment.problems.some(isWritten))
    throw badInput(
      `${assignment.id} has no written problem and holds no feedback, so it has no marks to release. For its solutions, add solutions:true.`,
      { wellTyped: true },
    );
  const marked = store.students
    .all(course.id)
    .filter(({ id }) => store.standings.of(id, assignment.key).some(({ marker }) => isHeld || marker !== null));
  const waiting = store.marking.waiting(assignment.key);
  tx.say(
    `${plural(marked.length, 'student sees', 'students see')} their ${isHeld ? 'results' : 'marks, the rubric and the comments'}.`,
  );
  if (waiting > 0)
    tx.ask(
      `Warning: ${plural(waiting, 'answer is', 'answers are')} still unmarked. Each mark will show as soon as it is given.`,
    );
  if (isHeld) askAboutSitters(tx, assignment, effectOnSitters(assignment, now));
  else if (now <= lastClose(store, assignment))
    tx.ask(
      'Warning: some students can still submit. They could be shown the rubric, and could replace a marked answer.',
    );
  store.assignments.setState({ ...assignment, marksReleased: true });
  tx.log({ assignment: assignment.key }, { type: 'note', text: MARKS_RELEASED });
  for (const student of marked) tx.tell(assignment, student, { type: 'marked' });
  store.deliveries.add({
    course: course.id,
    assignment: assignment.key,
    payload: { type: 'marks released' },
    dueAt: now,
  });
}

/** Even a script must agree, since a classmate could tell them what is right. */
function askAboutSitters(tx: Transaction, assignment: StoredAssignment, effect = ''): void {
  const { store, course, now } = tx;
  const usual = { closes: deadlinesOf(assignment).closes, excused: false };
  const hasRoster = course.gradebooks !== null;
  const names = store.students
    .all(course.id)
    .filter(({ id, trial, listed }) => {
      const { closes, excused } = store.standings.ownCloses(id).get(assignment.key) ?? usual;
      return now <= closes && !excused && !trial && (!hasRoster || listed);
    })
    .map(describeStudent);
  const unknown = !hasRoster && now <= usual.closes ? ['anyone who has not opened it yet'] : [];
  const sitters = [...(names.length > 0 ? [someOf(names, MOST_NAMED)] : []), ...unknown].join(' and ');
  if (!sitters) return;
  tx.ask(`Warning: ${sitters} can still sit ${assignment.id}, and could be told what is right.${effect}`, 'always');
  if (names.length > MOST_NAMED) tx.attach('still-sitting.txt', names);
}

function effectOnSitters(assignment: StoredAssignment, now: number): string {
  return assignment.timeLimit === undefined && now <= deadlinesOf(assignment).closes
    ? ' Unless they have more time than the class, they see each result at once, and can no longer change an answer.'
    : ' Their own results stay held until their work closes.';
}
