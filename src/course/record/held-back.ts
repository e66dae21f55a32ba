// What students may not see yet: the marks on written answers, and every result where feedback is held. Their standing
// is worked out from a log that lacks those, so no view of it can give one away.

import type { Problem } from '../../problems/assignment.js';
import { isInPlay } from '../../problems/deck.js';
import { isWritten } from '../../problems/recipes.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Action } from '../../store/events.js';
import type { Submission } from '../../store/submissions.js';
import { type Deadlines, deadlinesOf } from './due-times.js';
import { type Log, type Standing, standingFrom } from './scoring.js';

const RESULTS: Action['type'][] = ['mark', 'regrade', 'override', 'fall'];

/** Whether a student with these deadlines cannot yet see what their answers to it have earned. */
export function isHeldBack(assignment: StoredAssignment, problem: Problem, own: Deadlines, now: number): boolean {
  if (problem.question) return problem.question.revealed === undefined;
  if (assignment.feedback !== 'held') return isWritten(problem) && !assignment.marksReleased;
  return !assignment.marksReleased || isOnOwnTime(assignment, own, now);
}

/** Whoever has a clock, or more time than the class, sits it as the others did, even after the release. */
function isOnOwnTime(assignment: StoredAssignment, { closes, timeLimit }: Deadlines, now: number): boolean {
  return now <= closes && (timeLimit !== undefined || closes > deadlinesOf(assignment).closes);
}

export function shownStanding(
  assignment: StoredAssignment,
  problem: Problem,
  log: Log,
  now: number,
  deadlines = deadlinesOf(assignment, log.events),
): Standing {
  const from = (shown: Log): Standing => standingFrom(assignment, problem.id, shown, deadlines);
  const isHeld = isHeldBack(assignment, problem, deadlines, now);
  if (assignment.feedback !== 'held') return from(isHeld ? without(log, ['mark']) : log);
  // Staff who answer with the class may well be on the projector.
  if (log.trial && !isInPlay(problem, now)) return from(log);
  if (isHeld) return from({ ...without(log, RESULTS), submissions: log.submissions.map(withoutVerdict), isHeld });
  return assignment.live ? from(log) : withNoSecondTry(from(log));
}

function without(log: Log, types: Action['type'][]): Log {
  return { ...log, events: log.events.filter(({ type }) => !types.includes(type)) };
}

function withoutVerdict(submission: Submission): Submission {
  return { ...submission, credit: null, condition: null, feedback: null };
}

/** The release may come before the class's close. An answer whose verdict shows is then final. */
function withNoSecondTry(standing: Standing): Standing {
  const used = standing.attempts.length;
  return { ...standing, attemptsAllowed: Math.max(1, used), attemptsLeft: used > 0 ? 0 : 1 };
}
