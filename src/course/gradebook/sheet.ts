import { freePoints, total } from '../../problems/assignment.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Store } from '../../store/store.js';
import type { Student } from '../../store/students.js';
import { eachStudent } from '../each-student.js';
import { deadlinesOf } from '../grading/deadlines.js';

/** Null is no work, which is not the same as zero. */
export interface Marks {
  problems: (number | null)[];
  total: number | null;
  /** Whether any of the total is their own, rather than given to everyone. */
  hasWork: boolean;
  excused: boolean;
  /** An answer is waiting for its mark or its grade, so the total is too low. */
  unfinished: boolean;
  closed: boolean;
}

export interface SheetRow {
  student: Student;
  /** One for each assignment. */
  marks: Marks[];
}

export async function readSheet(
  store: Store,
  course: number,
  assignments: StoredAssignment[],
  now: number,
): Promise<SheetRow[]> {
  const pending = assignments.map(({ key }) => new Set(store.submissions.pendingIn(key)));
  const rows: SheetRow[] = [];
  await eachStudent(store, course, (student) => {
    const ownTerms = store.standings.ownTerms(student.id);
    const marks = assignments.map((assignment, i): Marks => {
      const { closes, excused } = ownTerms.get(assignment.key) ?? {
        closes: deadlinesOf(assignment).closes,
        excused: false,
      };
      const stored = excused ? [] : store.standings.of(student.id, assignment.key);
      const problems = assignment.problems.map((problem) => (excused ? null : freePoints(problem)));
      for (const { problem, score } of stored) problems[problem - 1] = score;
      const isUnmarked = stored.some(({ answer, marker }) => answer !== null && marker === null);
      return {
        problems,
        total: problems.some((score) => score !== null) ? total(problems) : null,
        hasWork: stored.length > 0,
        excused,
        unfinished: isUnmarked || (!excused && pending[i].has(student.id)),
        closed: now > closes,
      };
    });
    rows.push({ student, marks });
  });
  return rows;
}
