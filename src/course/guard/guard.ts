import { Refusal } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Store } from '../../store/store.js';
import type { Context } from '../context.js';
import { deadlinesOf } from '../grading/deadlines.js';
import { isOpen, standingOf } from '../grading/scoring.js';

/** The published assignments that someone can still submit to. */
function liveAssignments(store: Store, course: number, now: number): StoredAssignment[] {
  return store.assignments.published(course).filter((assignment) => {
    const extended = (student: number): boolean => now <= standingOf(store, assignment, student, 1).closes;
    return (
      now <= deadlinesOf(assignment).closes || store.events.studentsWith(assignment.key, 'extension').some(extended)
    );
  });
}

/** Whether any student can still submit an instance with one of these subjects. */
export function isHeld(
  store: Store,
  live: readonly StoredAssignment[],
  subjects: readonly string[],
  now: number,
): boolean {
  return live.some((assignment) =>
    subjects
      .flatMap((subject) => store.instances.holders(assignment.key, subject))
      .some(({ problem, student }) => {
        if (assignment.problems[problem - 1].dropped) return false;
        return student === null || isOpen(standingOf(store, assignment, student, problem), now);
      }),
  );
}

export function guardedAssignments(store: Store, course: number, now: number): StoredAssignment[] {
  return liveAssignments(store, course, now).filter((assignment) => assignment.guarded);
}

export function guardRefusal(): Refusal {
  return new Refusal(
    'guarded',
    'That is part of homework that is still open in this course, so I will not work it out. Try other numbers, or practise on a problem like it.',
    { suggestion: 'practice' },
  );
}

/** Whether anyone can still submit such an instance, even where queries about it are allowed. */
export function isHomework(subjects: readonly string[], { store, course, now }: Context): boolean {
  return isHeld(store, liveAssignments(store, course.id, now), subjects, now);
}
