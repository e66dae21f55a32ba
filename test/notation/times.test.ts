import { expect, test } from 'vitest';
import { readLength, readMoment, readZone } from '../../src/notation/time/time.js';
import { refusalOf, spellings } from './support.js';

const ZONE = 'America/New_York';

test.each(
  spellings({
    '2027-01-18T04:59': [
      ...['2027-01-17 23:59', '2027-01-17T23:59:00', '2027/1/17 11:59pm', '17.01.2027 23.59', '1/17/2027 11:59:00 PM'],
      ...['Jan 17, 2027 at 11:59 p.m.', 'Sunday, 17th of January 2027, 23h59', '17-Jan-2027 23:59', '2027–01–17 23:59'],
      ...['11:59\u202FPM on Sun 17 Jan 2027', '2027年1月17日 23:59', '2027-01-18T04:59Z', '2027-01-18 04:59 UTC'],
      ...[
        '2027-01-17 23:59 -0500',
        '2027-01-18 10:29+05:30',
        '2027-01-18 05:59 (Europe/Paris)',
        '2027-01-17 16:59 AoE',
      ],
      ...['2027-01-18 05:59 GMT+1', '2027-01-17T23:59-05:00[America/New_York]'],
    ],
    '2027-03-03T05:00': ['03/03/2027', '20270303', 'March 3 2027'],
    '2027-08-01T16:00': ['1 August 2027 noon', '12 pm 2027 Aug 1', 'noon 2027, 1 August'],
  }),
)('%j starts at %s', (text, start) => expect(readMoment(text, ZONE).start).toBe(Date.parse(`${start}Z`)));

test.each([
  ['2027-03-14', 23 * 3_600_000],
  ['2027-03-14 12:00', 60_000],
  ['2027-03-14 12:00:00', 1000],
])('%s covers %i ms', (text, length) => {
  const { start, end } = readMoment(text, ZONE);
  expect(end + 1 - start).toBe(length);
});

test.each(
  spellings({
    ambiguous: ['03/04/2027', '03.04.2027', '2027-01-17 midnight', '2027-01-17 23:59 CST'],
    'four-digit year': ['1/17/27', 'Jan 17'],
    'no such date': ['2027-02-30', '2027-01-17 25:00'],
    'clocks go forward': ['2027-03-14 02:30'],
    'is a Sunday': ['Friday 2027-01-17'],
    '23:59': ['2027-01-17 24:00'],
    'input: ': ['2027-01-17 09:00-17:00'],
  }),
)('%j is refused: %s', (text, cause) => expect(refusalOf(() => readMoment(text, ZONE))).toContain(cause));

test('a local time needs a zone', () => {
  expect(refusalOf(() => readMoment('2027-01-17', undefined))).toContain('no time zone');
});

test('a zone is a place, in any letter case', () => {
  expect(readZone('america/new york')).toBe(ZONE);
  expect(refusalOf(() => readZone('EST'))).toContain('not a time zone');
});

test.each([
  ['2 days', { days: 2 }],
  ['+48h', { hours: 48 }],
  ['a week and two more days', { weeks: 1, days: 2 }],
  ['1d12h', { days: 1, hours: 12 }],
  ['1h30m', { hours: 1, minutes: 30 }],
  ['90 m', { minutes: 90 }],
  ['2 months', undefined],
  ['half a day', undefined],
  ['2027-01-17 23h', undefined],
])('the length %j', (text, length) => expect(readLength(text)).toEqual(length));
