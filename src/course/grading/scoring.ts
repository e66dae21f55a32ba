// A student's standing follows from the log alone, so an extension or a regrade needs no other bookkeeping.

import { type Assignment, freePoints, pointsOf, total } from '../../problems/assignment.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { CourseEvent } from '../../store/events.js';
import type { Store } from '../../store/store.js';
import type { Submission } from '../../store/submissions.js';
import { type Deadlines, deadlinesOf, penaltyAt } from './deadlines.js';

export interface Attempt
  extends Pick<Submission, 'id' | 'problem' | 'at' | 'instance' | 'answer' | 'meaning' | 'condition' | 'feedback'> {
  credit: number;
  /** The share of its gain lost to lateness. */
  penalty: number;
  gained: number;
}

export interface Standing extends Deadlines {
  attempts: Attempt[];
  attemptsLeft: number | null;
  pending: Submission[];
  /** Null if there is no work and no override. */
  score: number | null;
  override?: { points: number; reason: string };
}

function extensionIn(events: readonly CourseEvent[]): number | null {
  return events.findLast((event) => event.type === 'extension')?.due ?? null;
}

/** Takes the attempts in the order received. Each adds only its gain in credit, less any late penalty on that gain. */
export function standingFrom(
  assignment: Assignment,
  number: number,
  submissions: readonly Submission[],
  events: readonly CourseEvent[],
): Standing {
  const problem = assignment.problems[number - 1];
  const deadlines = deadlinesOf(assignment, extensionIn(events));
  let best = 0;
  const attempts = submissions
    .filter(({ state }) => state === 'graded')
    .map((stored): Attempt => {
      const submission = withRegrade(stored, events);
      const credit = submission.credit ?? 0;
      // Work past the close is here only if an extension has since been withdrawn.
      const penalty = submission.at > deadlines.closes ? 1 : penaltyAt(assignment, deadlines.due, submission.at);
      const gained = pointsOf(problem) * Math.max(0, credit - best) * (1 - penalty);
      best = Math.max(best, credit);
      const { id, at, instance, answer, meaning, condition, feedback } = submission;
      return { id, problem: number, at, instance, answer, meaning, condition, feedback, credit, penalty, gained };
    });
  const last = events.filter((event) => event.type === 'override').findLast((event) => event.problem === number);
  const override =
    last && last.points !== null
      ? { points: Math.min(last.points, pointsOf(problem)), reason: last.reason }
      : undefined;
  const earned = attempts.length > 0 ? total(attempts.map((attempt) => attempt.gained)) : null;
  return {
    due: deadlines.due,
    closes: deadlines.closes,
    attempts,
    attemptsLeft: problem.attempts === null ? null : Math.max(0, problem.attempts - attempts.length),
    pending: submissions.filter(({ state }) => state === 'pending'),
    score: override?.points ?? freePoints(problem) ?? earned,
    override,
  };
}

function withRegrade(submission: Submission, events: readonly CourseEvent[]): Submission {
  const grade = events
    .filter((event) => event.type === 'regrade')
    .findLast((event) => event.submission === submission.id)?.grade;
  return grade
    ? {
        ...submission,
        credit: grade.credit,
        condition: grade.fault?.condition ?? null,
        feedback: grade.fault?.message ?? null,
      }
    : submission;
}

export function standingOf(store: Store, assignment: StoredAssignment, student: number, problem: number): Standing {
  return standingFrom(
    assignment,
    problem,
    store.submissions.of(student, assignment.key, problem),
    store.events.of(student, assignment.key),
  );
}

/** One for each problem. `extra` events show what they would change, without being stored. */
export function standingsOf(
  store: Store,
  assignment: StoredAssignment,
  student: number | undefined,
  extra: CourseEvent[] = [],
): Standing[] {
  const submissions = student === undefined ? [] : store.submissions.of(student, assignment.key);
  const events = student === undefined ? [] : [...store.events.of(student, assignment.key), ...extra];
  return assignment.problems.map((_, i) =>
    standingFrom(
      assignment,
      i + 1,
      submissions.filter(({ problem }) => problem === i + 1),
      events,
    ),
  );
}

/** Whether there is still time, and an attempt. */
export function isOpen({ closes, attemptsLeft }: Standing, now: number): boolean {
  return now <= closes && attemptsLeft !== 0;
}

export function totalScore(standings: readonly Standing[]): number {
  return total(standings.map((standing) => standing.score));
}

/** Brings the stored scores up to date. Call it inside the write that changed the log. */
export function recordScores(store: Store, assignment: StoredAssignment, student: number): Standing[] {
  const standings = standingsOf(store, assignment, student);
  for (const [i, standing] of standings.entries()) recordScore(store, assignment, student, i + 1, standing);
  return standings;
}

export function recordScore(
  store: Store,
  assignment: StoredAssignment,
  student: number,
  problem: number,
  { score, attempts, override }: Standing,
): void {
  store.standings.set(
    { assignment: assignment.key, student, problem },
    attempts.length > 0 || override ? score : null,
    attempts.length,
  );
}
