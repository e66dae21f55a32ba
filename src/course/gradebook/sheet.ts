import { freePoints, total } from '../../problems/assignment.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Store } from '../../store/store.js';
import type { Student } from '../../store/students.js';

/** Null is no work, which is not the same as zero. */
export interface Marks {
  problems: (number | null)[];
  total: number | null;
}

export interface SheetRow {
  student: Student;
  /** One for each assignment. */
  marks: Marks[];
}

const ROWS_A_TURN = 50;

/** Visits a course's students a few at a time, letting other requests run in between. */
export async function eachStudent(
  store: Store,
  course: number,
  visit: (student: Student) => void | Promise<void>,
): Promise<void> {
  for (
    let page = store.students.page(course, 0, ROWS_A_TURN);
    page.length > 0;
    page = store.students.page(course, page[page.length - 1].id, ROWS_A_TURN)
  ) {
    for (const student of page) await visit(student);
    await new Promise(setImmediate);
  }
}

export async function readSheet(store: Store, course: number, assignments: StoredAssignment[]): Promise<SheetRow[]> {
  const rows: SheetRow[] = [];
  await eachStudent(store, course, (student) => {
    const marks = assignments.map((assignment) => {
      const scores = new Map(store.standings.of(student.id, assignment.key));
      const problems = assignment.problems.map((problem, i) => scores.get(i + 1) ?? freePoints(problem));
      return { problems, total: problems.some((score) => score !== null) ? total(problems) : null };
    });
    rows.push({ student, marks });
  });
  return rows;
}
