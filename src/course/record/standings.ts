// Standings worked out from the stored log, and stored in their turn.

import { isDeepStrictEqual } from 'node:util';
import type { Problem } from '../../problems/assignment.js';
import { problemWithId } from '../../problems/assignment.js';
import { isUnasked } from '../../problems/deck.js';
import { isWritten } from '../../problems/recipes.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { eventsOfType } from '../../store/events.js';
import type { StoredStanding } from '../../store/standings.js';
import type { Store } from '../../store/store.js';
import { deadlinesOf } from './due-times.js';
import { shownStanding } from './held-back.js';
import { ownerOf } from './owners.js';
import { type Log, problemsIn, type Standing, standingFrom, standingsFrom } from './scoring.js';

/** All of it, as staff see it, with their group's written work; with `problem`, the submissions to that one alone. */
export function logOf(store: Store, assignment: StoredAssignment, student: number | undefined, problem?: number): Log {
  if (student === undefined) return { submissions: [], events: store.events.bearingOn(0, assignment.key) };
  const { key, problems, partners } = assignment;
  const owner = (one: Problem): number => ownerOf(store, assignment, one, student);
  const group = partners === undefined ? undefined : store.partners.groupOf(student, key);
  const owners = group === undefined ? [student] : [student, group];
  const owns = (row: number, id: number): boolean =>
    group === undefined || owner(problemWithId(assignment, id)) === row;
  const dealt = (): number[] =>
    owners.flatMap((row) => store.instances.problemsOf(row, key).filter((id) => owns(row, id)));
  return {
    submissions: owners.flatMap((row) =>
      store.submissions.of(row, key, problem).filter((one) => one.state !== 'void' && owns(row, one.problem)),
    ),
    events: [
      ...store.events.bearingOn(student, key),
      ...(group ? eventsOfType(store.events.of(group, key), 'mark') : []),
    ],
    ...store.students.statusOf(student),
    dealing:
      problem === undefined && problems.some(({ pick }) => pick) ? { ownerOf: owner, dealt: dealt() } : undefined,
  };
}

/** As the student may see it. */
export function standingOf(
  store: Store,
  assignment: StoredAssignment,
  student: number | undefined,
  problem: number,
  now: number,
): Standing {
  return shownStanding(assignment, problemWithId(assignment, problem), logOf(store, assignment, student, problem), now);
}

/** As the student may see them. */
export function standingsOf(
  store: Store,
  assignment: StoredAssignment,
  student: number | undefined,
  now: number,
): Standing[] {
  const log = logOf(store, assignment, student);
  const deadlines = deadlinesOf(assignment, log.events);
  return problemsIn(assignment, log).map((problem) => shownStanding(assignment, problem, log, now, deadlines));
}

/** Without a deck's questions that are not yet asked, of which a student may know nothing. */
export function askedOf(standings: readonly Standing[]): Standing[] {
  return standings.filter(({ problem, trial }) => trial || !isUnasked(problem));
}

/** As staff see it. */
export function fullStandingOf(store: Store, assignment: StoredAssignment, student: number, problem: number): Standing {
  return standingFrom(assignment, problem, logOf(store, assignment, student, problem));
}

/** As staff see them, with all that is held back. */
export function fullStandingsOf(store: Store, assignment: StoredAssignment, student: number): Standing[] {
  return standingsFrom(assignment, logOf(store, assignment, student));
}

/** When the last student's work closes. */
export function lastClose(store: Store, assignment: StoredAssignment): number {
  if (assignment.live) return deadlinesOf(assignment).closes;
  return Math.max(
    deadlinesOf(assignment).closes,
    store.standings.lastOwnClose(assignment.key),
    store.events.lastResend(assignment.key),
  );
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

/** For the grader, when an answer is graded. Call it inside the write that changed the log. */
export function recordStanding(store: Store, { key }: StoredAssignment, student: number, standing: Standing): void {
  const row = rowFor(standing);
  if (row) store.standings.set({ assignment: key, student }, row);
  else store.standings.clear({ assignment: key, student, problem: standing.problem.id });
}

/** For rescoring: makes what is `stored` agree with all of a student's standings, writing only what differs. */
export function recordStandings(
  store: Store,
  { key }: StoredAssignment,
  student: number,
  standings: Standing[],
  stored: StoredStanding[],
): void {
  const rows = standings.flatMap((standing) => rowFor(standing) ?? []);
  for (const { problem } of stored)
    if (!rows.some((row) => row.problem === problem)) store.standings.clear({ assignment: key, student, problem });
  for (const row of rows) {
    const earlier = stored.find(({ problem }) => problem === row.problem);
    if (!isDeepStrictEqual(row, earlier)) store.standings.set({ assignment: key, student }, row);
  }
}

/** None if there is no work that counts. */
function rowFor(standing: Standing): StoredStanding | undefined {
  const { problem, score, earned, attempts, override, mark, trial, excused, isUnlisted } = standing;
  if (trial || (attempts.length === 0 && !override)) return undefined;
  const isSettled =
    problem.dropped || problem.fullCredit || excused || isUnlisted || (override && override.hides !== 'answer');
  const isInQueue = isWritten(problem) && (mark || !isSettled);
  return {
    problem: problem.id,
    score,
    attempts: attempts.length,
    answer: isInQueue ? (attempts.at(-1)?.id ?? null) : null,
    marker: mark?.actor ?? null,
    beneath: override ? (earned ?? 0) : null,
  };
}
