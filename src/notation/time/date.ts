// A calendar date, with its parts in any order that leaves no doubt.
import { badInput } from '../../refusal.js';
import { quote } from '../text/clean.js';

export const EXAMPLE = 'Write it like 2027-01-17 23:59.';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');
const WEEKDAY = /\b(mon|tue|wed|thu|fri|sat|sun)(?:s|rs?|(?:s|nes|rs|ur)?day)?\b/i;
const FILLER = /\b(?:at|on|by|of|the|end of day|eod)\b|(?<=\d)(?:st|nd|rd|th)\b|[年月日년월일]/g;

export function readDate(text: string, whole: string): { year: number; month: number; day: number } {
  const words =
    text
      .toLowerCase()
      .replace(WEEKDAY, '')
      .replace(FILLER, ' ')
      .replace(/\b(\d{4})(\d\d)(\d\d)\b/, '$1-$2-$3')
      .match(/\d+|\p{L}+/gu) ?? [];
  const yearAt = words.findIndex((word) => /^\d{4}$/.test(word));
  if (words.length !== 3 || yearAt < 0)
    throw badInput(`I cannot read ${quote(whole)} as a date with a four-digit year. ${EXAMPLE}`);
  const year = Number(words[yearAt]);
  const others = words.filter((_, i) => i !== yearAt);
  const [firstMonth, secondMonth] = others.map(monthNamed);
  const [a, b] = [firstMonth || Number(others[0]), secondMonth || Number(others[1])];
  if (!(a < 99 && b < 99) || (firstMonth && secondMonth))
    throw badInput(`I cannot read ${quote(whole)} as a date. ${EXAMPLE}`);
  if (secondMonth || (!firstMonth && yearAt > 0 && a > 12)) return { year, month: b, day: a };
  if (firstMonth || yearAt === 0 || b > 12 || a === b) return { year, month: a, day: b };
  throw badInput(`${quote(whole)} is ambiguous: the day or the month may come first. ${EXAMPLE}`);
}

/** From 1, or 0 if the word is not the start of a month's name. */
function monthNamed(word: string): number {
  return word.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(word)) + 1;
}

/** A weekday that does not fit its date is a slip, often one left from last year's file. Monday is 1. */
export function checkWeekday(text: string, weekday: number): void {
  const [written, short] = WEEKDAY.exec(text) ?? [];
  const actual = WEEKDAYS[weekday - 1];
  if (written && !actual.toLowerCase().startsWith(short.toLowerCase()))
    throw badInput(`That date is a ${actual}, not ${quote(written)}. Correct one of them.`);
}
