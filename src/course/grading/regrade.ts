import type { Marked } from '../../problems/exercise.js';
import { exerciseOf } from '../../problems/recipes.js';
import { Refusal } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Correction } from '../changes/scores.js';
import type { Context } from '../context.js';
import { eachStudent } from '../each-student.js';
import { type Attempt, isWritten } from './scoring.js';
import { fullStandingsOf } from './standings.js';

/** Grades every counted answer again. One that no longer reads, or whose instance is lost, keeps its credit. */
export async function findCorrections(
  context: Context,
  assignment: StoredAssignment,
): Promise<{ corrections: Correction[]; kept: number }> {
  const { store, grader, course } = context;
  const corrections: Correction[] = [];
  let kept = 0;

  const markAgain = async ({ problem, instance, answer }: Attempt): Promise<Marked | undefined> => {
    const stored = instance === null ? undefined : store.instances.byId(instance);
    if (!stored) return undefined;
    const exercise = exerciseOf(assignment.problems[problem - 1], stored.exercise);
    return grader.batches.mark(exercise, answer).catch((error) => {
      if (error instanceof Refusal && error.kind !== 'internal') return undefined;
      throw error;
    });
  };
  await eachStudent(store, course.id, async (student) => {
    const attempts = fullStandingsOf(store, assignment, student.id)
      .flatMap((standing) => standing.attempts)
      .filter(({ problem }) => !isWritten(assignment.problems[problem - 1]));
    for (const [i, marked] of (await Promise.all(attempts.map(markAgain))).entries()) {
      if (!marked) kept++;
      else if (marked.credit !== attempts[i].credit)
        corrections.push({ submission: attempts[i].id, grade: { credit: marked.credit, fault: marked.fault } });
    }
  });
  return { corrections, kept };
}
