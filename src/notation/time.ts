import { DateTime, FixedOffsetZone, IANAZone } from 'luxon';
import { badInput } from '../refusal.js';
import { clean, quote } from './clean.js';

/** The milliseconds that a written time covers, both ends included: a whole day, minute or second. */
export interface Moment {
  start: number;
  end: number;
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const ZONE =
  /(?<=:\d\d(?:\.\d+)?|[ap]m) ?(?:z|(?:utc|gmt)? ?([+-]\d\d?)(?::?(\d\d))?|utc|gmt)$| (?:utc|gmt)$| ([a-z]+\/[\w/+-]+)$/i;
const CLOCK = /(?:t|\b)(\d\d?)(?:[:h](\d\d)(?::(\d\d)(?:\.\d+)?)? ?([ap]m)?|(?:\.(\d\d))? ?([ap]m))(?![\w:])/i;
const EXAMPLE = 'Write it like 2027-01-17 23:59.';

export function readZone(text: string): string {
  const name = clean(text).replaceAll(' ', '_');
  if (!/^(?:utc|gmt|\w+\/.+)$/i.test(name) || !IANAZone.isValidZone(name)) {
    throw badInput(`${quote(text)} is not a time zone. Use a name like America/New_York, Europe/Paris or UTC.`);
  }
  const known = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
  return known.toLowerCase() === name.toLowerCase() ? known : name;
}

/** A date with an optional time and zone. One that could mean two days is refused. */
export function readMoment(text: string, localZone: string | undefined): Moment {
  const source = clean(text)
    .replace(/\s+/g, ' ')
    .replace(/([ap])\.m\.?/i, '$1m')
    .replace(/(?:12 )?noon/i, '12:00');
  if (/midnight/i.test(source))
    throw badInput('“Midnight” is ambiguous: it may start or end that day. Write 23:59 or 00:00.');
  const suffix = ZONE.exec(source);
  const zone = suffix
    ? suffix[3]
      ? readZone(suffix[3])
      : FixedOffsetZone.parseSpecifier(`UTC${suffix[1] ?? '+0'}:${suffix[2] ?? '00'}`)
    : localZone;
  const local = source.slice(0, suffix?.index);
  const clock = CLOCK.exec(local);
  const fields = { ...readDate(local.replace(CLOCK, ' '), text), ...(clock && readClock(clock)) };
  if (!zone)
    throw badInput(
      `${quote(text)} is a local time, but no time zone is set. Add “timezone: America/New_York” or the like, or set one for the course.`,
    );
  const time = DateTime.fromObject(fields, { zone });
  if (!time.isValid) throw badInput(`There is no such date or time as ${quote(text)}. ${EXAMPLE}`);
  if (!clock) return { start: time.toMillis(), end: time.endOf('day').toMillis() };
  if (time.hour !== fields.hour)
    throw badInput(`${quote(text)} does not exist: the clocks go forward then. Choose another time.`);
  // When the clocks go back an hour happens twice; it ends with its second passing.
  const passings = time.getPossibleOffsets().map((passing) => passing.toMillis());
  return { start: Math.min(...passings), end: Math.max(...passings) + (clock[3] ? 999 : 59_999) };
}

function readClock([, hours, minutes, seconds, half, dotted, bareHalf]: string[]): {
  hour?: number;
  minute: number;
  second: number;
} {
  const [hour, meridiem] = [Number(hours), (half ?? bareHalf)?.toLowerCase()];
  const time = {
    hour: meridiem && hour <= 12 ? (hour % 12) + (meridiem === 'pm' ? 12 : 0) : hour,
    minute: Number(minutes ?? dotted ?? 0),
    second: Number(seconds ?? 0),
  };
  if (hour === 24) throw badInput('Write the end of a day as 23:59.');
  return time;
}

function readDate(text: string, whole: string): { year: number; month: number; day: number } {
  const words =
    text
      .toLowerCase()
      .replace(/\b(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|at|of|the)\b|(?<=\d)(?:st|nd|rd|th)\b/g, '')
      .match(/\d+|\p{L}+/gu) ?? [];
  const yearAt = words.findIndex((word) => /^\d{4}$/.test(word));
  const [first, second] = words.filter((_, i) => i !== yearAt);
  if (words.length !== 3 || yearAt < 0)
    throw badInput(`I cannot read ${quote(whole)} as a date with a four-digit year. ${EXAMPLE}`);
  const year = Number(words[yearAt]);
  const named = [first, second].map((word) => MONTHS.indexOf(word.slice(0, 3)) + 1);
  const [a, b] = [named[0] || Number(first), named[1] || Number(second)];
  if (!(a < 99 && b < 99) || (named[0] && named[1]))
    throw badInput(`I cannot read ${quote(whole)} as a date. ${EXAMPLE}`);
  if (named[1] || (!named[0] && yearAt > 0 && a > 12)) return { year, month: b, day: a };
  if (named[0] || yearAt === 0 || b > 12 || a === b) return { year, month: a, day: b };
  throw badInput(`${quote(whole)} is ambiguous: the day or the month may come first. ${EXAMPLE}`);
}

/** A length such as `2 days` or `1 week 12h`, if the text is one. */
export function readLength(text: string): Record<string, number> | undefined {
  const units: Record<string, string> = { w: 'weeks', d: 'days', h: 'hours', m: 'minutes' };
  const length: Record<string, number> = {};
  const rest = clean(text)
    .toLowerCase()
    .replace(
      /(\d{1,4}(?:\.\d+)?|\ban?\b|\bone) ?(weeks?|days?|hours?|hrs?|minutes?|mins?|[wdh])(?![a-z])/g,
      (_, count, unit) => {
        length[units[unit[0]]] = (length[units[unit[0]]] ?? 0) + (/\d/.test(count) ? Number(count) : 1);
        return '';
      },
    );
  return Object.keys(length).length > 0 && /^(?:[\s,+]|and|by)*$/.test(rest) ? length : undefined;
}

export function writeTime(at: number, zone: string, format = 'ccc d LLL yyyy, HH:mm'): string {
  return DateTime.fromMillis(at, { zone, locale: 'en-US' }).toFormat(format);
}
