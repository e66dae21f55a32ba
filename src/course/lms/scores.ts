// One student's score on its way to the LMS, and whose the grade is that the LMS holds.
import type { StoredDelivery } from '../../store/deliveries.js';
import type { Grade } from './lti/client.js';

/** A delivery's payload. */
export interface Score {
  /** The LMS's course. */
  place: string;
  user: string;
  grade: Grade;
  /** What the LMS held when the plan was made. The instructor has agreed to replace that, and no later edit. */
  replaces: Grade | null;
}

/** What last arrived. */
export interface Posted {
  column: string;
  grade: Grade;
  /** What the LMS made of it, since Moodle cuts a bonus down to the column's maximum. */
  held: Grade;
  at: number;
}

/** An LMS scales a grade to its column, and may round it to two decimals. */
const ROUNDING = 0.0051;

/** Nothing, if it went to a column that has since been deleted. */
export function postedTo(column: string | undefined, delivery?: StoredDelivery<Score>): Posted | undefined {
  const posted: Posted | null = JSON.parse(delivery?.posted ?? 'null');
  return posted && posted.column === column ? posted : undefined;
}

/** Whether what the LMS holds is this grade, or like it is no grade. */
export function holds(held: Grade | null, grade: Grade | null): boolean {
  if (!held || !grade) return held === grade;
  const scale = held.outOf === grade.outOf ? 1 : held.outOf / grade.outOf;
  return Math.abs(held.score - grade.score * scale) < ROUNDING;
}

/** As `holds`, for a score whose arrival was never heard of, and which may have been cut down. */
export function mayHaveArrived(held: Grade | null, grade: Grade): boolean {
  return holds(held, grade) || holds(held, { ...grade, score: Math.min(grade.score, grade.outOf) });
}
