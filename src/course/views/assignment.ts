import { shorten } from '../../notation/text/clean.js';
import { writeTime } from '../../notation/time/time.js';
import { type Assignment, type Problem, pointsOf } from '../../problems/assignment.js';
import { table, text } from '../../reply/blocks.js';
import { unicodeText } from '../../reply/math/staff-text.js';
import type { Offer } from '../../reply/offer.js';
import { percent, plural, points } from '../../reply/phrases.js';
import type { Block, Inline } from '../../reply/reply.js';
import type { Length } from '../../store/events.js';
import { type Deadlines, deadlinesOf } from '../grading/deadlines.js';
import { isSolved, isWritten, type Standing } from '../grading/scoring.js';
import { MY_ASSIGNMENTS, main, problemButton } from './buttons.js';
import { describeMark } from './written.js';

const TITLE_WIDTH = 18;

export function describeLength(length: Length): string {
  return Object.entries(length)
    .map(([unit, count]) => plural(count, unit.replace(/s$/, '')))
    .join(' ');
}

/** A student's own deadlines, with the reasons for them; or the class's. */
export function describeDeadlines(
  assignment: Assignment,
  now: number,
  deadlines: Deadlines = deadlinesOf(assignment),
): Block {
  const { opens, late, zone } = assignment;
  const { due, closes, extended, extraTime, slipDays, timeLimit, started } = deadlines;
  const limit = timeLimit && plural(Number((timeLimit / 60_000).toFixed(1)), 'minute');
  const endsByLimit = started !== undefined && timeLimit !== undefined && due === started + timeLimit;
  const reasons = endsByLimit
    ? [`the time limit of ${limit}`]
    : [
        extended && 'an extension',
        extraTime && `an accommodation of ${describeLength(extraTime)}`,
        slipDays > 0 && plural(slipDays, 'slip day'),
      ].filter(Boolean);

  const parts: Inline[] = opens !== undefined && now < opens ? ['Opens ', { time: opens, zone }, '. '] : [];
  parts.push(reasons.length > 0 ? `Due, with ${reasons.join(' and ')}, ` : 'Due ', { time: due, zone }, '.');
  if (now > closes) return text(...parts, ' Closed.');
  if (late && closes > due)
    parts.push(
      ` Late work loses ${percent(late.penalty)} of its gain each ${late.per}, until `,
      { time: closes, zone },
      '.',
    );
  if (limit && started === undefined)
    parts.push(
      ` Timed: ${limit} from the start${timeLimit === assignment.timeLimit ? '' : ', with an accommodation'}.`,
    );
  else if (started !== undefined) parts.push(` ${plural(Math.floor((closes - now) / 60_000), 'minute')} left.`);
  return text(...parts);
}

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
    ],
    buttons: [main(problemButton('Start the clock', 'hw start', assignment)), MY_ASSIGNMENTS],
  };
}

/** An instructor's untitled problem goes by its opening words, as far as its first value. */
export function problemName({ title, kind, authored }: Problem): string {
  const opening = authored?.text.split(/<<|\$|\n/)[0].trim();
  return title ? unicodeText(title) : opening ? `${shorten(opening, 40).replace(/[….]$/, '')}…` : kind;
}

/** For staff: what each problem is. */
export function problemTable({ problems }: Assignment): Block {
  const levelOf = (problem: Problem): string => {
    if (problem.dropped || problem.fullCredit) return problem.dropped ? 'drop' : 'free';
    if (problem.authored) return 'own';
    return problem.given ? 'given' : problem.difficulty;
  };
  const rows = problems.map((problem, i) => [
    i + 1,
    problem.kind,
    levelOf(problem),
    points(pointsOf(problem)),
    problem.attempts ?? '∞',
  ]);
  return table(['#', 'kind', 'level', 'pts', 'tries'], rows);
}

export function stateOf(problem: Problem, standing: Standing): { symbol: string; words: string } {
  if (problem.dropped) return { symbol: '–', words: 'dropped' };
  if (standing.attempts.length === 0) return { symbol: '·', words: 'not tried' };
  if (isWritten(problem) && !standing.mark) return { symbol: '…', words: 'handed in' };
  if (isSolved(standing)) return { symbol: '✓', words: 'right' };
  return standing.attempts.some(({ credit }) => credit > 0)
    ? { symbol: '½', words: 'partly right' }
    : { symbol: '✗', words: 'not right' };
}

/** With `untitled`, for timed work that has not begun, a problem's title is left out. */
export function scoreTable({ problems }: Assignment, standings: readonly Standing[], untitled = false): Block {
  const rows = problems.map((problem, i) => {
    const { score, attempts, attemptsAllowed } = standings[i];
    return [
      `${i + 1} ${stateOf(problem, standings[i]).symbol}`,
      untitled ? '' : shorten(problemName(problem), TITLE_WIDTH),
      problem.dropped ? 'dropped' : `${score === null ? '-' : points(score)}/${points(problem.points)}`,
      `${attempts.length}/${attemptsAllowed ?? '∞'}`,
    ];
  });
  return table(['#', 'problem', 'score', 'tries'], rows);
}

/** Whatever the table leaves unexplained. */
export function scoreNotes({ zone, problems }: Assignment, standings: readonly Standing[]): Block[] {
  const notes = standings.flatMap((standing, i) => {
    const { attempts, override, pending } = standing;
    const problem = problems[i];
    if (problem.dropped) return [];
    const late = (isWritten(problem) ? [] : attempts)
      .filter(({ penalty }) => penalty > 0)
      .map(
        ({ at, credit, penalty }) =>
          `${percent(credit)} on ${writeTime(at, zone)} was late, so its gain lost ${percent(penalty)}.`,
      );
    const regraded = attempts
      .filter(({ credit, firstCredit }) => credit !== firstCredit)
      .map(
        ({ at, credit, firstCredit }) =>
          `The answer of ${writeTime(at, zone)} was regraded, from ${percent(firstCredit)} to ${percent(credit)}.`,
      );
    const lines = [
      ...regraded,
      ...late,
      override && `Set to ${points(override.points)} by staff: ${override.reason}`,
      pending.length > 0 && 'An answer is saved and waiting to be graded.',
    ];
    const lead = `Problem ${i + 1}: `;
    return [
      ...(isWritten(problem) ? describeMark(problem, standing, lead) : []),
      ...lines.flatMap((line) => (line ? [text(lead + line)] : [])),
    ];
  });
  return [...remarksOn(standings[0]), ...notes];
}

/** Why the work does not count, if it does not. */
export function remarksOn({ trial, excused }: Standing): Block[] {
  if (trial) return [text('This is a staff trial. It counts nowhere, and no deadline or attempt limit applies.')];
  return excused ? [text('Staff have excused this assignment, so it is left out of the grades.')] : [];
}
