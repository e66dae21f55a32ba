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
  const keys = assignments.map(({ key }) => key);
  const columns = assignments.map((assignment) => ({
    key: assignment.key,
    closes: deadlinesOf(assignment).closes,
    free: assignment.problems.map(freePoints),
    pending: new Set(store.submissions.pendingIn(assignment.key)),
  }));
  const rows: SheetRow[] = [];
  await eachStudent(store, course, (student) => {
    const ownTerms = store.standings.ownTerms(student.id);
    const marks = columns.map(({ key, closes, free, pending }): Marks => {
      const own = ownTerms.get(key);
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
      const mark = marks[keys.indexOf(key)];
      if (!mark || mark.excused) continue;
      mark.problems[problem - 1] = score;
      mark.hasWork = true;
      mark.unfinished ||= isUnmarked === 1;
    }
    for (const mark of marks) if (mark.problems.some((score) => score !== null)) mark.total = total(mark.problems);
    rows.push({ student, marks });
  });
  return rows;
}
