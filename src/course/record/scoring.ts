// A student's standing follows from the log alone, so an extension or a regrade needs no other bookkeeping.

import { createHash } from 'node:crypto';
import {
  type Assignment,
  freePoints,
  itemsOf,
  type Problem,
  pointsOf,
  problemWithId,
  total,
} from '../../problems/assignment.js';
import { isUnasked, roundOf, takesAnswers } from '../../problems/deck.js';
import { isWritten } from '../../problems/recipes.js';
import { type CourseEvent, type EventOf, eventsOfType } from '../../store/events.js';
import type { Submission } from '../../store/submissions.js';
import { type Deadlines, deadlinesOf, penaltyAt } from './due-times.js';

export interface Attempt
  extends Pick<Submission, 'id' | 'problem' | 'at' | 'instance' | 'answer' | 'meaning' | 'condition' | 'feedback'> {
  credit: number;
  /** What it had before any regrade. */
  firstCredit: number;
  /** The share of its gain lost to lateness. */
  penalty: number;
  gained: number;
  /** Where the last answer counts: this is not that one. */
  isReplaced: boolean;
}

/** One student's entries for one assignment. */
export interface Log {
  /** In the order received. */
  submissions: readonly Submission[];
  events: readonly CourseEvent[];
  /** Staff's own trial, to which deadlines and attempt limits do not apply. */
  trial?: boolean;
  /** Its results have been taken out, as the student may not see them yet. */
  isHeld?: boolean;
  /** The roster has dropped them. */
  isUnlisted?: boolean;
  /** Where there are pools: whose work it is, and the problems that they have been dealt. */
  dealing?: { ownerOf(problem: Problem): number; dealt: number[] };
}

export interface Override {
  points: number;
  reason: string;
  /** What has come since, and which whoever gave it could not have known of. */
  hides?: 'answer' | 'mark' | 'regrade';
}

export interface Standing extends Deadlines {
  problem: Problem;
  attempts: Attempt[];
  attemptsAllowed: number | null;
  attemptsLeft: number | null;
  pending: Submission[];
  /** The feedback is held, so nothing here tells a right answer from a wrong one. Only in a student's view. */
  isHeld: boolean;
  /** Null if there is no work and no override, or the work is unmarked or held. A deck shows what taking part earns. */
  score: number | null;
  /** What the work itself earns, whatever staff have set in its place. */
  earned: number | null;
  override?: Override;
  /** The last time that a score which they could see fell. */
  fall?: EventOf<'fall'>;
  /** The mark on the written answer that stands, which is the last attempt. */
  mark?: EventOf<'mark'>;
  excused: boolean;
  trial: boolean;
  isUnlisted: boolean;
}

export function standingFrom(
  assignment: Assignment,
  id: number,
  log: Log,
  deadlines = deadlinesOf(assignment, log.events),
): Standing {
  const { events, trial = false, isUnlisted = false, isHeld = false } = log;
  const problem = problemWithId(assignment, id);
  const submissions = log.submissions.filter((submission) => submission.problem === id);
  const penaltyOf = ({ at }: Submission): number => {
    if (trial || assignment.live) return 0;
    // Work past the close is here only if a deadline has since been brought forward.
    return at > deadlines.closes ? 1 : penaltyAt(assignment, deadlines.due, at);
  };

  const counted = submissions.filter(({ state }) => state === 'graded' || state === 'written');
  const mark = eventsOfType(events, 'mark').findLast(({ submission }) => submission === counted.at(-1)?.id);
  const credited = counted.map((first) => ({ first, current: withCurrentCredit(first, problem, events, mark) }));
  const sent = attemptsFrom(credited, pointsOf(problem), penaltyOf);
  const isLastCounted = assignment.feedback === 'held' && !isWritten(problem);
  const attempts =
    assignment.live && !trial
      ? countingRounds(sent, problem, assignment.participation ?? 1)
      : isLastCounted
        ? countingOnlyLast(sent, pointsOf(problem), trial ? Infinity : deadlines.closes)
        : sent;
  const isScored = isWritten(problem) ? mark !== undefined : attempts.length > 0 && (!isHeld || assignment.live);
  const earned = isScored ? total(attempts.map(({ gained }) => gained)) : null;

  const override = overrideIn(events, problem, attempts);
  const extraAttempts = [
    ...eventsOfType(events, 'attempts').filter((event) => event.problem === id),
    ...eventsOfType(events, 'class attempts').filter(({ label }) => label === problem.label),
  ];
  const attemptsAllowed =
    problem.attempts === null ? null : problem.attempts + total(extraAttempts.map(({ count }) => count));
  return {
    problem,
    attempts,
    attemptsAllowed,
    attemptsLeft: attemptsAllowed === null ? null : Math.max(0, attemptsAllowed - attempts.length),
    pending: submissions.filter(({ state }) => state === 'pending'),
    isHeld,
    score: override?.points ?? freePoints(problem) ?? earned,
    earned,
    override,
    fall: eventsOfType(events, 'fall').findLast(({ label }) => label === problem.label),
    mark,
    excused: eventsOfType(events, 'excuse').at(-1)?.excused ?? false,
    trial,
    isUnlisted,
    ...deadlines,
  };
}

/** One for each problem that the student is set. */
export function standingsFrom(assignment: Assignment, log: Log): Standing[] {
  const deadlines = deadlinesOf(assignment, log.events);
  return problemsIn(assignment, log).map(({ id }) => standingFrom(assignment, id, log, deadlines));
}

/** Of each pool, the member that is on the student's record, or else the one that their lot falls on. */
export function problemsIn(assignment: Assignment, { submissions, events, dealing }: Log): Problem[] {
  return itemsOf(assignment).map((item) => {
    if (item.pick === undefined || !dealing) return item;
    const members = assignment.problems.filter(({ label }) => label === item.label);
    const onRecord = [
      ...submissions.map(({ problem }) => problem),
      ...dealing.dealt,
      ...events.flatMap((event) => ('problem' in event ? [event.problem] : [])),
    ];
    const id = onRecord.find((recorded) => members.some((member) => member.id === recorded));
    if (id !== undefined) return problemWithId(assignment, id);
    const lot = createHash('sha256')
      .update(`${assignment.id}/${item.label}/${dealing.ownerOf(item)}`)
      .digest();
    return members[lot.readUInt32BE() % members.length];
  });
}

/** Each attempt adds only its gain in credit, less any late penalty on that gain. */
function attemptsFrom(
  submissions: { first: Submission; current: Submission }[],
  points: number,
  penaltyOf: (submission: Submission) => number,
): Attempt[] {
  let best = 0;
  return submissions.map(({ first, current: submission }) => {
    const { id, problem, at, instance, answer, meaning, condition, feedback } = submission;
    const [credit, penalty] = [submission.credit ?? 0, penaltyOf(submission)];
    const gained = points * Math.max(0, credit - best) * (1 - penalty);
    best = Math.max(best, credit);
    return {
      id,
      problem,
      at,
      instance,
      answer,
      meaning,
      condition,
      feedback,
      credit,
      firstCredit: first.credit ?? credit,
      penalty,
      gained,
      isReplaced: false,
    };
  });
}

/** The last answer before the close takes the place of the others. Sending it again does not make it late. */
function countingOnlyLast(attempts: Attempt[], points: number, closes: number): Attempt[] {
  const taken = attempts.filter(({ at }) => at <= closes);
  const last = taken.at(-1);
  const changed = taken.findLastIndex(
    ({ meaning, instance }) => meaning !== last?.meaning || instance !== last.instance,
  );
  return attempts.map((attempt) => {
    if (attempt !== last) return { ...attempt, gained: 0, isReplaced: true };
    const { penalty } = taken[changed + 1];
    return { ...attempt, penalty, gained: points * attempt.credit * (1 - penalty) };
  });
}

/**
 * In a deck, an answer in any round earns the share for taking part. The rest is for the last answer of the last round,
 * and comes only with the reveal, so that no export can tell who is right before then.
 */
function countingRounds(attempts: Attempt[], problem: Problem, participation: number): Attempt[] {
  const { rounds = [], revealed } = problem.question ?? {};
  const taken = attempts.filter((attempt) => roundOf(problem, attempt) >= 0);
  return taken.map((attempt) => {
    if (attempt !== taken.at(-1)) return { ...attempt, gained: 0, isReplaced: true };
    const credit = revealed !== undefined && roundOf(problem, attempt) === rounds.length - 1 ? attempt.credit : 0;
    return { ...attempt, gained: pointsOf(problem) * (participation + (1 - participation) * credit) };
  });
}

function withCurrentCredit(
  submission: Submission,
  problem: Problem,
  events: readonly CourseEvent[],
  mark?: EventOf<'mark'>,
): Submission {
  if (mark?.submission === submission.id)
    return { ...submission, credit: pointsOfMark(problem, mark) / problem.points || 0 };
  const regrade = eventsOfType(events, 'regrade').findLast((event) => event.submission === submission.id);
  if (!regrade) return submission;
  const { credit, fault } = regrade.grade;
  return { ...submission, credit, condition: fault?.condition ?? null, feedback: fault?.message ?? null };
}

function overrideIn(events: readonly CourseEvent[], problem: Problem, attempts: Attempt[]): Override | undefined {
  const last = eventsOfType(events, 'override').findLast((event) => event.problem === problem.id);
  if (!last || last.points === null) return undefined;
  const { lastAnswer, reason } = last;
  const hasLaterAnswer = attempts.some(({ id, at }) => (lastAnswer === undefined ? at > last.at : id > lastAnswer));
  const hasLater = (type: 'mark' | 'regrade'): boolean =>
    eventsOfType(events, type).some((event) => event.problem === problem.id && (event.id ?? 0) > (last.id ?? 0));
  const hides = hasLaterAnswer ? 'answer' : (['mark', 'regrade'] as const).find(hasLater);
  return { points: Math.min(last.points, pointsOf(problem)), reason, hides };
}

/** By the rubric as it is now, kept between 0 and the problem's points. */
export function pointsOfMark({ rubric = [], points }: Problem, mark: { ticks: number[]; points: number }): number {
  const sum = total([mark.points, ...mark.ticks.map((item) => rubric[item - 1]?.points ?? 0)]);
  return Math.max(0, Math.min(points, sum));
}

/** Whether there is still time, and an attempt. */
export function isOpen({ problem, closes, attemptsLeft, trial }: Standing, now: number): boolean {
  if (problem.question) return trial || takesAnswers(problem, now);
  return trial || (now <= closes && attemptsLeft !== 0);
}

/** Whether timed work is still hidden. */
export function awaitsStart({ timeLimit, started, closes, trial }: Standing, now: number): boolean {
  return timeLimit !== undefined && started === undefined && now <= closes && !trial;
}

/** The best of the answers that count. */
export function creditOf({ attempts }: Standing): number {
  return attempts.reduce((best, { credit, isReplaced }) => (isReplaced ? best : Math.max(best, credit)), 0);
}

export function isSolved(standing: Standing): boolean {
  return creditOf(standing) === 1;
}

/** Whether every problem that counts has been tried, or needs no trying. */
export function hasTriedAll(standings: readonly Standing[]): boolean {
  const isDone = ({ problem, attempts, pending, override }: Standing): boolean =>
    problem.dropped ||
    isUnasked(problem) ||
    problem.fullCredit ||
    problem.bonus ||
    attempts.length + pending.length > 0 ||
    override !== undefined;
  return standings.every(isDone);
}

export function totalScore(standings: readonly Standing[]): number {
  return total(standings.map((standing) => standing.score));
}
