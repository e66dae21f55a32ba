import { shorten } from '../../notation/text/clean.js';
import { writeTime } from '../../notation/time/time.js';
import { type Assignment, totalPoints } from '../../problems/assignment.js';
import { roundOf } from '../../problems/deck.js';
import { isWritten } from '../../problems/recipes.js';
import { table, text } from '../../reply/blocks.js';
import type { Offer } from '../../reply/offer.js';
import { percent, points } from '../../reply/phrases.js';
import type { Block } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { listedName } from '../assignments/problem-names.js';
import { MY_ASSIGNMENTS, main, problemButton } from '../record/buttons.js';
import { describeDeadlines } from '../record/due-wording.js';
import { creditOf, isOpen, isSolved, type Standing, totalScore } from '../record/scoring.js';
import { askedOf } from '../record/standings.js';
import { describeMark } from './written-wording.js';

const TITLE_WIDTH = 18;

export function startOffer(
  assignment: Assignment,
  standing: Standing,
  now: number,
): Required<Pick<Offer, 'blocks' | 'buttons'>> {
  const isCutShort = now + (standing.timeLimit ?? 0) > standing.closes;
  return {
    blocks: [
      describeDeadlines(assignment, now, standing),
      text(
        `The clock cannot be stopped.${isCutShort ? ' The work closes before a whole time limit would run out.' : ''}`,
      ),
      ...(assignment.exam
        ? [text('It is an exam: while your clock runs, I answer no query and give no other help.')]
        : []),
    ],
    buttons: [main(problemButton('Start the clock', 'hw start', assignment)), MY_ASSIGNMENTS],
  };
}

export function stateOf(standing: Standing): { symbol: string; words: string } {
  const { problem } = standing;
  if (problem.dropped) return { symbol: '–', words: 'dropped' };
  if (standing.attempts.length === 0) return { symbol: '·', words: 'not tried' };
  if (standing.isHeld || (isWritten(problem) && !standing.mark)) return { symbol: '…', words: 'handed in' };
  if (isSolved(standing)) return { symbol: '✓', words: 'right' };
  return creditOf(standing) > 0 ? { symbol: '½', words: 'partly right' } : { symbol: '✗', words: 'not right' };
}

/** With `untitled`, for timed work that has not begun, a problem's title is left out. */
export function scoreTable(standings: readonly Standing[], untitled = false): Block {
  const rows = askedOf(standings).map((standing) => {
    const { problem, score, attempts, attemptsAllowed } = standing;
    return [
      `${problem.label} ${stateOf(standing).symbol}`,
      untitled ? '' : shorten(listedName(problem), TITLE_WIDTH),
      problem.dropped
        ? 'dropped'
        : `${score === null ? '-' : points(score)}/${problem.bonus ? '+' : ''}${points(problem.points)}`,
      `${attempts.length}/${attemptsAllowed ?? '∞'}`,
    ];
  });
  return rows.length > 0 ? table(['#', 'problem', 'score', 'tries'], rows) : text('There is nothing to show yet.');
}

/** Whatever the table leaves unexplained. */
export function scoreNotes(assignment: StoredAssignment, standings: readonly Standing[]): Block[] {
  const { zone } = assignment;
  const notes = standings.flatMap((standing) => {
    const { problem, attempts, override, fall, score, pending } = standing;
    if (problem.dropped) return fall ? [text(`Problem ${problem.label} has been dropped, and no longer counts.`)] : [];
    const counted = attempts.filter(({ isReplaced }) => !isReplaced);
    const late = (isWritten(problem) ? [] : counted)
      .filter(({ penalty }) => penalty > 0)
      .map(
        ({ at, credit, penalty }) =>
          `${standing.isHeld ? 'Your answer' : percent(credit)} on ${writeTime(at, zone)} was late, so its gain lost ${percent(penalty)}.`,
      );
    const regraded = counted
      .filter(({ credit, firstCredit }) => credit !== firstCredit)
      .map(
        ({ at, credit, firstCredit }) =>
          `The answer of ${writeTime(at, zone)} was regraded, from ${percent(firstCredit)} to ${percent(credit)}.`,
      );
    const lines = [
      ...regraded,
      ...late,
      missedLastRound(standing) && 'You gave no answer in the last round, so only taking part counts.',
      fall &&
        (score ?? 0) < fall.from &&
        `On ${writeTime(fall.at, zone)} it fell from ${points(fall.from)} to ${points(fall.to)}, since ${fall.reason}.`,
      override && `Set to ${points(override.points)} by staff: ${override.reason}`,
      pending.length > 0 && 'An answer is saved and waiting to be graded.',
    ];
    const lead = `Problem ${problem.label}: `;
    return [
      ...(isWritten(problem) ? describeMark(assignment, standing, lead) : []),
      ...lines.flatMap((line) => (line ? [text(lead + line)] : [])),
    ];
  });
  return [...remarksOn(standings[0]), ...notes];
}

function missedLastRound({ problem, attempts, trial, isHeld }: Standing): boolean {
  const [last, rounds = []] = [attempts.at(-1), problem.question?.rounds];
  return last !== undefined && !trial && !isHeld && roundOf(problem, last) < rounds.length - 1;
}

/** Such as “12 of 20 points”. */
export function describeTotal(assignment: Assignment, standings: readonly Standing[]): string {
  const possible = points(totalPoints(assignment));
  if (!assignment.live && standings.some(({ isHeld }) => isHeld)) return `results held, out of ${possible} points`;
  return `${points(totalScore(standings))} of ${possible} points`;
}

/** Where feedback is held, nothing else tells a student that they are done. */
export function describeUnanswered(standings: readonly Standing[], now: number): Block[] {
  const open = standings.filter((standing) => standing.isHeld && isOpen(standing, now) && !standing.problem.dropped);
  if (open.length === 0) return [];
  const labels = open.flatMap(({ problem, attempts, pending }) =>
    attempts.length + pending.length > 0 ? [] : problem.label,
  );
  return [text(labels.length > 0 ? `No answer yet to problem ${labels.join(', ')}.` : 'Every problem has an answer.')];
}

/** Why the work does not count, if it does not. */
export function remarksOn({ trial, excused }: Standing): Block[] {
  if (trial) return [text('This is a staff trial. It counts nowhere, and no deadline or attempt limit applies.')];
  return excused ? [text('Staff have excused this assignment, so it is left out of the grades.')] : [];
}
