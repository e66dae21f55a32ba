import { plural } from '../../reply/phrases.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Deadlines } from './due-times.js';
import type { Scope } from './scope.js';

export function slipDaysLeft({ store, course }: Scope, student: number | undefined): number {
  if (student === undefined) return course.slipDays;
  return Math.max(0, course.slipDays - store.events.slipDaysSpent(student));
}

/** How many more a student can spend on one assignment, and what stops them there. */
export function slipDaysFor(
  scope: Scope,
  { id, slipDays: cap, feedback, marksReleased }: StoredAssignment,
  student: number | undefined,
  { slipDays: spent }: Deadlines,
): { usable: number; whyNoMore: string } {
  const left = slipDaysLeft(scope, student);
  if (scope.course.slipDays === 0 && left === 0)
    return { usable: 0, whyNoMore: 'This course has no slip days. Ask the staff if you need more time.' };
  if (cap === 0) return { usable: 0, whyNoMore: `Slip days cannot be spent on ${id}.` };
  if (feedback === 'held' && marksReleased)
    return { usable: 0, whyNoMore: `The results of ${id} are out, so slip days can no longer be spent on it.` };
  if (cap === undefined || left < cap - spent)
    return { usable: left, whyNoMore: `You have ${plural(left, 'slip day')} left.` };
  return {
    usable: Math.max(0, cap - spent),
    whyNoMore: `${id} takes at most ${plural(cap, 'slip day')}, and you have spent ${spent} on it.`,
  };
}
