import { freePoints, itemsOf, total } from '../../problems/assignment.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Store } from '../../store/store.js';
import type { Student } from '../../store/students.js';
import { deadlinesOf } from '../record/due-times.js';
import { eachStudent } from '../record/each-student.js';

/** Null is no work, which is not the same as zero. */
export interface Result {
  /** One for each label. */
  problems: (number | null)[];
  total: number | null;
  /** Whether any of the total is their own, rather than given to everyone. */
  hasWork: boolean;
  excused: boolean;
  /** An answer is waiting for its mark or its grade, so the total is too low. */
  unfinished: boolean;
  closed: boolean;
}

export interface GradebookRow {
  student: Student;
  /** One for each assignment. */
  results: Result[];
}

export async function readGradebook(
  store: Store,
  course: number,
  assignments: StoredAssignment[],
  now: number,
): Promise<GradebookRow[]> {
  const keys = assignments.map(({ key }) => key);
  const columns = assignments.map((assignment) => ({
    key: assignment.key,
    closes: deadlinesOf(assignment).closes,
    free: itemsOf(assignment).map(freePoints),
    places: placesIn(assignment),
    pending: new Set(store.submissions.pendingIn(assignment.key)),
  }));
  const rows: GradebookRow[] = [];
  await eachStudent(store, course, (student) => {
    const ownCloses = store.standings.ownCloses(student.id);
    const results = columns.map(({ key, closes, free, pending }): Result => {
      const own = ownCloses.get(key);
      const excused = own?.excused ?? false;
      const problems = excused ? free.map(() => null) : free.slice();
      return {
        problems,
        total: null,
        hasWork: false,
        excused,
        unfinished: !excused && pending.has(student.id),
        closed: now > (own?.closes ?? closes),
      };
    });
    for (const [key, problem, score, isUnmarked] of store.standings.scoresOf(student.id, keys)) {
      const column = keys.indexOf(key);
      const result = results[column];
      if (!result || result.excused) continue;
      result.problems[columns[column].places[problem]] = score;
      result.hasWork = true;
      result.unfinished ||= isUnmarked === 1;
    }
    for (const result of results)
      if (result.problems.some((score) => score !== null)) result.total = total(result.problems);
    rows.push({ student, results });
  });
  return rows;
}

/** By a problem's id, the place of its label. */
function placesIn(assignment: StoredAssignment): Record<number, number> {
  const labels = itemsOf(assignment).map(({ label }) => label);
  return Object.fromEntries(assignment.problems.map(({ id, label }) => [id, labels.indexOf(label)]));
}
