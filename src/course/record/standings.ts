// Standings worked out from the stored log, and stored in their turn.
import { isDeepStrictEqual } from 'node:util';
import type { Problem } from '../../problems/assignment.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { StoredStanding } from '../../store/standings.js';
import type { Store } from '../../store/store.js';
import { deadlinesOf } from './due-times.js';
import { isWritten, type Log, type Standing, standingFrom, standingsFrom } from './scoring.js';

/** All of it, as staff see it; with `problem`, the submissions to that one alone. */
export function logOf(store: Store, { key }: StoredAssignment, student: number | undefined, problem?: number): Log {
  if (student === undefined) return { submissions: [], events: [] };
  return {
    submissions: store.submissions.of(student, key, problem),
    events: store.events.bearingOn(student, key),
    trial: store.students.isTrial(student),
  };
}

function withoutHeldMarks({ marksReleased }: StoredAssignment, log: Log): Log {
  return marksReleased ? log : { ...log, events: log.events.filter(({ type }) => type !== 'mark') };
}

/** As the student may see it. */
export function standingOf(
  store: Store,
  assignment: StoredAssignment,
  student: number | undefined,
  problem: number,
): Standing {
  return standingFrom(assignment, problem, withoutHeldMarks(assignment, logOf(store, assignment, student, problem)));
}

/** As the student may see them. */
export function standingsOf(store: Store, assignment: StoredAssignment, student: number | undefined): Standing[] {
  return standingsFrom(assignment, withoutHeldMarks(assignment, logOf(store, assignment, student)));
}

/** With the marks that are not yet released. */
export function fullStandingsOf(store: Store, assignment: StoredAssignment, student: number): Standing[] {
  return standingsFrom(assignment, logOf(store, assignment, student));
}

/**
 * For the grader, when an answer is graded, and for rescoring. Call it inside the write that changed the log.
 * Given what is `stored` already, it writes only if that differs.
 */
export function recordStanding(
  store: Store,
  assignment: StoredAssignment,
  student: number,
  problem: number,
  standing: Standing,
  stored?: StoredStanding[],
): void {
  const slot = { assignment: assignment.key, student, problem };
  const row = rowFor(assignment.problems[problem - 1], problem, standing);
  if (
    stored &&
    isDeepStrictEqual(
      row,
      stored.find((earlier) => earlier.problem === problem),
    )
  )
    return;
  if (row) store.standings.set(slot, row);
  else store.standings.clear(slot);
}

/** None if there is no work that counts. */
function rowFor(
  definition: Problem,
  problem: number,
  { score, attempts, override, mark, trial, excused }: Standing,
): StoredStanding | undefined {
  if (trial || (attempts.length === 0 && !override)) return undefined;
  const isSettled = definition.dropped || definition.fullCredit || excused || override;
  const isInQueue = isWritten(definition) && (mark || !isSettled);
  return {
    problem,
    score,
    attempts: attempts.length,
    answer: isInQueue ? (attempts.at(-1)?.id ?? null) : null,
    marker: mark?.actor ?? null,
  };
}

/** When the last student's work closes. */
export function lastClose(store: Store, assignment: StoredAssignment): number {
  return Math.max(deadlinesOf(assignment).closes, store.standings.lastOwnClose(assignment.key));
}

/** Timed work is hidden from someone who has not started it for as long as anyone can still sit it. */
export function isHidden(
  store: Store,
  assignment: StoredAssignment,
  { timeLimit, started, closes, trial }: Standing,
  now: number,
): boolean {
  if (timeLimit === undefined || started !== undefined || trial) return false;
  return now <= (assignment.solutionsReleased ? closes : lastClose(store, assignment));
}
