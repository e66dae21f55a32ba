import { DateTime } from 'luxon';
import type { Assignment } from '../../problems/assignment.js';

export interface Deadlines {
  due: number;
  /** The last moment at which work is taken. */
  closes: number;
}

/** An extension moves the due time, and the late window with it, by the calendar. */
export function deadlinesOf({ due, late, zone }: Assignment, extendedTo: number | null = null): Deadlines {
  if (extendedTo === null || extendedTo <= due) return { due, closes: late?.until ?? due };
  const at = (time: number): DateTime => DateTime.fromMillis(time, { zone });
  const window = at(late?.until ?? due).diff(at(due), ['days', 'milliseconds']);
  return { due: extendedTo, closes: at(extendedTo).plus(window).toMillis() };
}

/** The share of a gain that lateness takes. A started period counts whole, and days are calendar days. */
export function penaltyAt({ late, zone }: Assignment, due: number, at: number): number {
  if (!late || at <= due) return 0;
  const unit = late.per === 'day' ? 'days' : 'hours';
  const periods = Math.ceil(DateTime.fromMillis(at, { zone }).diff(DateTime.fromMillis(due, { zone }), unit)[unit]);
  return Math.min(1, periods * late.penalty);
}

export function timeAfter(time: number, zone: string, length: Record<string, number>): number {
  return DateTime.fromMillis(time, { zone }).plus(length).toMillis();
}
