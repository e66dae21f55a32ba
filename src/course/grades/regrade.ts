import { problemWithId } from '../../problems/assignment.js';
import type { Graded } from '../../problems/exercise.js';
import type { Grade } from '../../problems/kind.js';
import { exerciseOf, isWritten } from '../../problems/recipes.js';
import { Refusal } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Student } from '../../store/students.js';
import type { GradingContext } from '../homework/grader.js';
import { eachStudent } from '../record/each-student.js';
import { findAssignment } from '../record/find-assignment.js';
import type { Attempt } from '../record/scoring.js';
import { fullStandingsOf } from '../record/standings.js';
import { defineChange } from '../record/transaction.js';

/** Grades every counted answer again. One that no longer reads, or whose instance is lost, keeps its credit. */
export async function findCorrections(
  context: GradingContext,
  assignment: StoredAssignment,
): Promise<{ corrections: Correction[]; kept: number }> {
  const { store, grader, course } = context;
  const corrections: Correction[] = [];
  let kept = 0;

  const gradeAgain = async ({ problem, instance, answer }: Attempt): Promise<Graded | undefined> => {
    const stored = instance === null ? undefined : store.instances.byId(instance);
    if (!stored) return undefined;
    const exercise = exerciseOf(problemWithId(assignment, problem), stored.exercise);
    if (isWritten(exercise)) return undefined;
    return grader.batches.grade(exercise, answer).catch((error) => {
      if (error instanceof Refusal && error.kind !== 'internal') return undefined;
      throw error;
    });
  };
  await eachStudent(store, course.id, async (student) => {
    const attempts = fullStandingsOf(store, assignment, student.id)
      .flatMap((standing) => standing.attempts)
      .filter(({ problem }) => !isWritten(problemWithId(assignment, problem)));
    for (const [i, graded] of (await Promise.all(attempts.map(gradeAgain))).entries()) {
      if (!graded) kept++;
      else if (graded.credit !== attempts[i].credit)
        corrections.push({ submission: attempts[i].id, grade: { credit: graded.credit, fault: graded.fault } });
    }
  });
  return { corrections, kept };
}

export interface Correction {
  submission: number;
  grade: Grade;
}

export const regrade = defineChange({
  isLarge: true,
  hasPassingArguments: true,
  make(tx, { id, corrections }: { id: string; corrections: Correction[] }): void {
    const assignment = findAssignment(tx, id);
    const regraded = new Set<number>();
    for (const { submission, grade } of corrections) {
      const { student, problem, account } = tx.store.submissions.byId(submission) ?? {};
      if (student === undefined || problem === undefined) continue;
      regraded.add(student);
      tx.log({ assignment: assignment.key, student, account }, { type: 'regrade', problem, submission, grade });
    }
    tx.affects(assignment, [...regraded]);
    if (regraded.size > 0) tx.log({ assignment: assignment.key }, { type: 'note', text: 'regraded the class' });
    for (const id of regraded) tx.tell(assignment, tx.store.students.byId(id) as Student, { type: 'regraded' });
  },
});
