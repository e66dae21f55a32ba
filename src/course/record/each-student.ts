import type { Store } from '../../store/store.js';
import type { Student } from '../../store/students.js';

const PAGE = 100;
const TURN_MS = 10;

/** Visits a course's students, staff's trials aside, letting other requests run in between. */
export async function eachStudent(
  store: Store,
  course: number,
  visit: (student: Student) => void | Promise<void>,
): Promise<void> {
  let turnEnds = performance.now() + TURN_MS;
  let page = store.students.page(course, 0, PAGE);
  while (page.length > 0) {
    for (const student of page.filter(({ trial }) => !trial)) {
      await visit(student);
      if (performance.now() < turnEnds) continue;
      await new Promise(setImmediate);
      turnEnds = performance.now() + TURN_MS;
    }
    page = store.students.page(course, page[page.length - 1].id, PAGE);
  }
}
