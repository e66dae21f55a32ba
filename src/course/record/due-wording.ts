import type { Assignment } from '../../problems/assignment.js';
import { isUnasked, takesAnswers } from '../../problems/deck.js';
import { text } from '../../reply/blocks.js';
import { percent, plural } from '../../reply/phrases.js';
import type { Block, Inline } from '../../reply/reply.js';
import type { Length } from '../../store/events.js';
import type { Deadlines } from './due-times.js';
import { deadlinesOf } from './due-times.js';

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
  if (assignment.live) return describeDeck(assignment, now);
  const { opens, late, zone } = assignment;
  const { due, closes, extended, extraTime, slipDays, timeLimit, started } = deadlines;
  const limit = timeLimit && plural(Number((timeLimit / 60_000).toFixed(1)), 'minute');
  const endsByLimit = started !== undefined && timeLimit !== undefined && due === started + timeLimit;
  const reasons = endsByLimit
    ? [`the time limit of ${limit}`]
    : [
        extended && 'an extension',
        deadlines.hasMoreTime && 'more time from staff',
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

function describeDeck({ problems }: Assignment, now: number): Block {
  const asked = problems.filter((problem) => !isUnasked(problem)).length;
  const open = problems.find((problem) => takesAnswers(problem, now));
  return text(
    `Its questions are asked in the lecture: ${asked || 'none'} so far.${open ? ` Question ${open.label} is open.` : ''}`,
  );
}
