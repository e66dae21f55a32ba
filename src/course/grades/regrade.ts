// Grading stored answers again, after a key has been corrected.

import { quote } from '../../notation/text/clean.js';
import type { Assignment } from '../../problems/assignment.js';
import { problemWithId } from '../../problems/assignment.js';
import { awaitsReveal } from '../../problems/deck.js';
import type { Graded } from '../../problems/exercise.js';
import type { Grade } from '../../problems/kind.js';
import { isWritten } from '../../problems/recipes.js';
import { badInput, Refusal } from '../../refusal.js';
import { percent, plural } from '../../reply/phrases.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Student } from '../../store/students.js';
import { answerKeyOf } from '../assignments/differences.js';
import { exerciseIn } from '../homework/dealing.js';
import type { GradingContext } from '../homework/grader.js';
import { eachStudent } from '../record/each-student.js';
import { findAssignment } from '../record/find-assignment.js';
import { describeStudent } from '../record/find-student.js';
import type { Attempt } from '../record/scoring.js';
import { fullStandingsOf } from '../record/standings.js';
import type { Transaction } from '../record/transaction.js';
import { defineChange } from '../record/transaction.js';

const MOST_NAMED = 10;

export interface Correction {
  submission: number;
  grade: Grade;
}

export interface Regrading {
  id: string;
  /** The keys under which these were found. */
  keys: string;
  corrections: Correction[];
  /** Answers that no longer read, or whose instance is lost. They keep their credit. */
  unreadable: { submission: number; credit: number }[];
}

function keysOf({ problems }: Assignment): string {
  return JSON.stringify(problems.map(answerKeyOf));
}

/** Grades every counted answer again. With `raiseOnly`, one that would lose credit keeps it. */
export async function findCorrections(
  context: GradingContext,
  assignment: StoredAssignment,
  raiseOnly = false,
): Promise<Regrading & { spared: number }> {
  const { store, grader, course } = context;
  const found: Regrading = { id: assignment.id, keys: keysOf(assignment), corrections: [], unreadable: [] };
  let spared = 0;

  const gradeAgain = async ({ problem, instance, answer }: Attempt): Promise<Graded | undefined> => {
    const stored = instance === null ? undefined : store.instances.byId(instance);
    const exercise = stored && exerciseIn(assignment, problem, stored.exercise);
    if (!exercise || isWritten(exercise)) return undefined;
    return grader.batches.grade(exercise, answer).catch((error) => {
      if (error instanceof Refusal && error.kind !== 'internal') return undefined;
      throw error;
    });
  };
  await eachStudent(store, course.id, async (student) => {
    const attempts = fullStandingsOf(store, assignment, student.id).flatMap(({ problem, attempts }) =>
      isWritten(problem) ? [] : attempts,
    );
    for (const [i, graded] of (await Promise.all(attempts.map(gradeAgain))).entries()) {
      const { id: submission, credit } = attempts[i];
      if (!graded) found.unreadable.push({ submission, credit });
      else if (raiseOnly && graded.credit < credit) spared++;
      else if (graded.credit !== credit)
        found.corrections.push({ submission, grade: { credit: graded.credit, fault: graded.fault } });
    }
  });
  return { ...found, spared };
}

export const regrade = defineChange({
  isLarge: true,
  hasPassingArguments: true,
  make(tx, { id, keys, corrections, unreadable }: Regrading): void {
    const { store } = tx;
    const assignment = findAssignment(tx, id);
    if (keysOf(assignment) !== keys)
      throw badInput(`${id} was uploaded again meanwhile, so nothing was done. Regrade it again.`, { wellTyped: true });
    const regraded = new Set<number>();
    const told = new Set<number>();
    for (const { submission, grade } of corrections) {
      const { student, problem, account } = store.submissions.byId(submission) ?? {};
      if (student === undefined || problem === undefined) continue;
      regraded.add(student);
      if (!awaitsReveal(problemWithId(assignment, problem))) told.add(student);
      tx.log({ assignment: assignment.key, student, account }, { type: 'regrade', problem, submission, grade });
    }
    tx.reason = () => 'your answer was graded again';
    tx.affects(assignment, [...regraded]);
    if (regraded.size > 0) tx.log({ assignment: assignment.key }, { type: 'note', text: 'regraded the class' });
    for (const id of told) tx.tell(assignment, store.students.byId(id) as Student, { type: 'regraded' });
    nameUnreadable(tx, assignment, unreadable);
    store.staleAnswers.keepOnly(
      assignment.key,
      unreadable.flatMap(({ submission, credit }) => (credit > 0 ? [submission] : [])),
    );
  },
});

function nameUnreadable(tx: Transaction, assignment: StoredAssignment, unreadable: Regrading['unreadable']): void {
  const lines = unreadable.flatMap(({ submission: id, credit }) => {
    const submission = tx.store.submissions.byId(id);
    if (!submission) return [];
    const name = describeStudent(tx.store.students.byId(submission.student) as Student);
    return [
      `${name}, problem ${problemWithId(assignment, submission.problem).label}: ${quote(submission.answer)}, ${percent(credit)}`,
    ];
  });
  if (lines.length === 0) return;
  tx.say([
    `${plural(lines.length, 'answer')} could not be graded again, and so keep their credit: ${lines.slice(0, MOST_NAMED).join('; ')}. Settle each with `,
    { command: 'assignment override' },
  ]);
  if (lines.length > MOST_NAMED) tx.attach('not-regraded.txt', lines);
}
