import { DateTime, Duration, FixedOffsetZone, IANAZone, type Zone } from 'luxon';
import { badInput } from '../../refusal.js';
import { clean, quote } from '../text/clean.js';
import { checkWeekday, EXAMPLE, readDate } from './date.js';

/** The milliseconds that a written time covers, both ends included: a whole day, minute or second. */
export interface Moment {
  start: number;
  end: number;
}

interface Clock {
  hour: number;
  minute: number;
  second: number;
}

const LONGEST = 200;
const OFFSET = /(?:(?<=:\d\d(?:\.\d+)?|[ap]m) ?(?:utc|gmt)?| (?:utc|gmt)) ?([+-])(0?\d|1[0-4])(?::?(\d\d))?$/i;
const UNIVERSAL = /(?:(?<=\d) ?z| ?\(?(?:utc|gmt)\)?)$/i;
const ANYWHERE_ON_EARTH = / \(?aoe\)?$/i;
const ZONE_NAME = / ?[ ([]([a-z]{3,}\/[a-z][\w/+-]+)[)\]]?$/i;
const ZONE_ABBREVIATION = /\b(?:(?!sat|oct|sept)[a-z]{1,3}t|eastern|central|mountain|pacific)(?: time)?\)?$/i;
/** 23:59:30.5, 23h59 and 11:59 pm; 11.59 pm and 5 pm; 23.59 after the date. */
const CLOCKS = [
  /(?:t|\b)(?<hour>\d\d?)[:h](?<minute>\d\d)(?::(?<second>\d\d)(?:[.,]\d+)?)? ?(?<half>[ap]m)?(?: ?uhr|h)?(?![\w:])/i,
  /\b(?<hour>\d\d?)(?:\.(?<minute>\d\d))? ?(?<half>[ap]m)\b/i,
  /(?<=\d{4}.*) (?<hour>\d\d?)(?:\.(?<minute>\d\d)(?:\.(?<second>\d\d))?|h)(?: ?uhr)?$/i,
];
const LENGTH = /(\d{1,4}(?:\.\d+)?|\b[a-z]{1,5}(?= )) ?(weeks?|wks?|days?|hours?|hrs?|minutes?|mins?|[wdhm])(?![a-z])/g;
const NUMBER_WORDS = 'zero one two three four five six seven eight nine ten'.split(' ');
const UNITS: Record<string, string> = { w: 'weeks', d: 'days', h: 'hours', m: 'minutes' };

export function readZone(text: string): string {
  const name = clean(text.slice(0, LONGEST)).replaceAll(' ', '_');
  if (!/^(?:utc|gmt|\w+\/.+)$/i.test(name) || !IANAZone.isValidZone(name)) {
    throw badInput(`${quote(text)} is not a time zone. Use a name like America/New_York, Europe/Paris or UTC.`);
  }
  const known = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
  return known.toLowerCase() === name.toLowerCase() ? known : name;
}

/** A date with an optional time and zone. One that could mean two days is refused. */
export function readMoment(text: string, localZone: string | undefined): Moment {
  if (text.length > LONGEST) throw badInput(`I cannot read ${quote(text)} as a date. ${EXAMPLE}`);
  const source = clean(text)
    .replace(/\s+/g, ' ')
    .replace(/([ap])\. ?m\.?/i, '$1m')
    .replace(/(?:12(?::00)? )?\bnoon\b/i, '12:00');
  if (/midnight/i.test(source))
    throw badInput('“Midnight” is ambiguous: it may start or end that day. Write 23:59 or 00:00.');
  const { local, zone = localZone } = splitZone(source);
  const written = CLOCKS.map((pattern) => pattern.exec(local)).find(Boolean);
  const day = written ? local.replace(written[0], ' ') : local;
  const [date, clock] = [readDate(day, text), written?.groups && readClock(written.groups)];
  if (!zone)
    throw badInput(
      `${quote(text)} is a local time, but no time zone is set. Add “timezone: America/New_York” or the like, or set one for the course.`,
    );
  const time = DateTime.fromObject({ ...date, ...clock }, { zone });
  if (!time.isValid) throw badInput(`There is no such date or time as ${quote(text)}. ${EXAMPLE}`);
  checkWeekday(day, time.weekday);
  if (!clock) return { start: time.toMillis(), end: time.endOf('day').toMillis() };
  if (time.hour !== clock.hour || time.minute !== clock.minute)
    throw badInput(`${quote(text)} does not exist: the clocks go forward then. Choose another time.`);
  // When the clocks go back an hour happens twice; it ends with its second passing.
  const passings = time.getPossibleOffsets().map((passing) => passing.toMillis());
  return { start: Math.min(...passings), end: Math.max(...passings) + (written?.groups?.second ? 999 : 59_999) };
}

function splitZone(text: string): { local: string; zone?: Zone | string } {
  const [offset, sign, hours, minutes = 0] = OFFSET.exec(text) ?? [];
  const [named, name] = ZONE_NAME.exec(text) ?? [];
  const without = (suffix: string | RegExp): string => text.replace(suffix, '');
  if (offset) {
    const zone = FixedOffsetZone.instance((sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes)));
    return { local: text.slice(0, -offset.length), zone };
  }
  // In 23:59-05:00[America/New_York] the offset is the more exact.
  if (named) return { zone: readZone(name), ...splitZone(without(named)) };
  if (UNIVERSAL.test(text)) return { local: without(UNIVERSAL), zone: 'UTC' };
  if (ANYWHERE_ON_EARTH.test(text)) return { local: without(ANYWHERE_ON_EARTH), zone: 'UTC-12' };
  const [abbreviation] = ZONE_ABBREVIATION.exec(text) ?? [];
  if (abbreviation)
    throw badInput(
      `${quote(abbreviation)} is ambiguous as a time zone. Leave it out, or use a name like America/New_York.`,
    );
  return { local: text };
}

function readClock({ hour, minute = '0', second = '0', half }: Record<string, string | undefined>): Clock {
  const hours = Number(hour);
  if (hours === 24) throw badInput('Write the end of a day as 23:59.');
  const afternoon = half?.toLowerCase() === 'pm' ? 12 : 0;
  return {
    hour: half && hours <= 12 ? (hours % 12) + afternoon : hours,
    minute: Number(minute),
    second: Number(second),
  };
}

/** A length such as `2 days`, `1 week 12h` or `1h30m`, if the text is one. */
export function readLength(text: string): Record<string, number> | undefined {
  if (text.length > LONGEST) return undefined;
  const source = clean(text)
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/\b(?:more|extra) /, '');
  const length: Record<string, number> = {};
  for (const [, written, unit] of source.matchAll(LENGTH)) {
    const count = /\d/.test(written) ? Number(written) : NUMBER_WORDS.indexOf(written.replace(/^an?$/, 'one'));
    if (count < 0) return undefined;
    length[UNITS[unit[0]]] = (length[UNITS[unit[0]]] ?? 0) + count;
  }
  const rest = source.replace(LENGTH, '').replace(/[ ,+]|\b(?:and|by)\b|\.$/g, '');
  return Object.keys(length).length > 0 && !rest ? length : undefined;
}

/** In milliseconds, a length that may have seconds too, such as `90 seconds` or `2m 30s`. */
export function readBriefLength(text: string): number | undefined {
  const seconds = /(?<![\d.])(\d{1,5}) ?(?:seconds?|secs?|s)\.?$/i.exec(clean(text.slice(0, LONGEST + 1)));
  const rest = seconds ? seconds.input.slice(0, seconds.index).trim() : text;
  const length = seconds && !rest ? {} : readLength(rest);
  return length && Duration.fromObject({ ...length, seconds: Number(seconds?.[1] ?? 0) }).toMillis();
}

export function writeTime(at: number, zone: string, format = 'ccc d LLL yyyy, HH:mm'): string {
  return DateTime.fromMillis(at, { zone, locale: 'en-US' }).toFormat(format);
}
