import { DateTime } from 'luxon';
import type { Assignment } from '../../problems/assignment.js';
import { deckCloses } from '../../problems/deck.js';
import { type CourseEvent, eventsOfType, type Length } from '../../store/events.js';

export interface Deadlines {
  due: number;
  /** The last moment at which work is taken. */
  closes: number;
  /** Why they differ from the class's. */
  extended: boolean;
  extraTime: Length | null;
  slipDays: number;
  /** For timed work: the student's own limit in milliseconds, and when they started. */
  timeLimit?: number;
  started?: number;
  /** Whether staff have added to the clock since. */
  hasMoreTime?: boolean;
}

/**
 * An extension sets the due time, an accommodation and slip days add to that, and the late window moves with it, all by
 * the calendar. A time limit then cuts both short. A deck closes for everyone with its latest round.
 */
export function deadlinesOf(assignment: Assignment, events: readonly CourseEvent[] = []): Deadlines {
  if (assignment.live) {
    const closes = deckCloses(assignment);
    return { due: closes, closes, extended: false, extraTime: null, slipDays: 0 };
  }
  const extension = eventsOfType(events, 'extension').at(-1);
  const accommodation = eventsOfType(events, 'accommodation').at(-1);
  const slipDays = eventsOfType(events, 'slip').reduce((sum, { days }) => sum + days, 0);
  const extraTime = accommodation?.extra ?? null;

  const base = extension?.length ? assignment.due : Math.max(assignment.due, extension?.due ?? 0);
  const due = timeAfter(base, assignment.zone, extension?.length, extraTime, slipDays ? { days: slipDays } : null);
  const extended = base > assignment.due || extension?.length !== undefined;
  const untimed = { due, closes: closeAfter(assignment, due), extended, extraTime, slipDays };
  return assignment.timeLimit === undefined
    ? untimed
    : withClock(untimed, assignment.timeLimit, accommodation?.time ?? 1, events);
}

/** A longer limit moves the window's end by as much. Time that is added after it ran out counts from then. */
function withClock(untimed: Deadlines, usual: number, factor: number, events: readonly CourseEvent[]): Deadlines {
  const sitting = events.slice(events.findLastIndex(({ type }) => type === 'reset') + 1);
  const start = sitting.findIndex(({ type }) => type === 'start');
  const beforeStart = eventsOfType(start < 0 ? sitting : sitting.slice(0, start), 'clock');
  const afterStart = eventsOfType(start < 0 ? [] : sitting.slice(start), 'clock');

  const timeLimit = beforeStart.reduce((sum, { extra }) => sum + extra, Math.round(usual * factor));
  const started = sitting[start]?.at;
  const timeUp = started === undefined ? Number.POSITIVE_INFINITY : started + timeLimit;
  const [due, closes] = [untimed.due, untimed.closes].map((end) =>
    afterStart.reduce((time, { at, extra }) => Math.max(time, at) + extra, Math.min(end + timeLimit - usual, timeUp)),
  );
  return { ...untimed, due, closes, timeLimit, started, hasMoreTime: afterStart.length > 0 };
}

/** The end of the late window, if the due time were moved to `movedTo`. */
export function closeAfter({ due, late, zone }: Pick<Assignment, 'due' | 'late' | 'zone'>, movedTo: number): number {
  if (!late || movedTo === due) return late?.until ?? movedTo;
  const at = (time: number): DateTime => DateTime.fromMillis(time, { zone });
  const window = at(late.until).diff(at(due), ['days', 'milliseconds']);
  return at(movedTo).plus(window).toMillis();
}

/** The share of a gain that lateness takes. A started period counts whole, and days are calendar days. */
export function penaltyAt({ late, zone }: Assignment, due: number, at: number): number {
  if (!late || at <= due) return 0;
  const unit = late.per === 'day' ? 'days' : 'hours';
  const periods = Math.ceil(DateTime.fromMillis(at, { zone }).diff(DateTime.fromMillis(due, { zone }), unit)[unit]);
  return Math.min(1, periods * late.penalty);
}

/** The lengths are added up first, so that their order does not matter across a clock change. */
export function timeAfter(time: number, zone: string, ...lengths: (Length | null | undefined)[]): number {
  const sum: Length = {};
  for (const [unit, count] of lengths.flatMap((length) => Object.entries(length ?? {})))
    sum[unit] = (sum[unit] ?? 0) + count;
  return Object.keys(sum).length === 0 ? time : Math.round(DateTime.fromMillis(time, { zone }).plus(sum).toMillis());
}
