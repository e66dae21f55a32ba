import type { Recipe } from './exercise.js';

export interface Problem extends Recipe {
  points: number;
  /** Null is unlimited. */
  attempts: number | null;
  note?: string;
  title?: string;
  /** In place of the kind's own. */
  hint?: string;
  /** Whether students may practise on variants of a custom problem while it is open. */
  practice?: boolean;
  /** For a written problem. */
  rubric?: { points: number; for: string }[];
  dropped: boolean;
  fullCredit: boolean;
}

/** Times are in milliseconds. `due` and `until` are the last that count. */
export interface Assignment {
  id: string;
  title: string;
  description?: string;
  zone: string;
  opens?: number;
  due: number;
  late?: { penalty: number; per: 'day' | 'hour'; until: number };
  guarded: boolean;
  /** In milliseconds, from a student's start. */
  timeLimit?: number;
  /** The most that a student may spend on it. */
  slipDays?: number;
  /** False stops the channel's reminder. */
  reminders?: boolean;
  problems: Problem[];
}

export function pointsOf(problem: Problem): number {
  return problem.dropped ? 0 : problem.points;
}

/** What a problem is worth to a student who has not tried it. */
export function freePoints(problem: Problem): number | null {
  return problem.fullCredit && !problem.dropped ? problem.points : null;
}

/** Adds points without the crumbs that floats leave. */
export function total(values: readonly (number | null)[]): number {
  return Number(values.reduce<number>((sum, value) => sum + (value ?? 0), 0).toFixed(6));
}

export function totalPoints(assignment: Assignment): number {
  return total(assignment.problems.map(pointsOf));
}
