// Which LMS wrote a roster, and what the file says of that LMS's gradebook.
import type { Sheet } from '../../../notation/tables/size.js';
import { keyOf } from '../../../notation/text/clean.js';

export type Lms = 'canvas' | 'moodle' | 'blackboard' | 'brightspace';

/** `Quiz (901)`, `Quiz (Real)`, `Quiz [Total Pts: 10 Score] |901` and `Quiz Points Grade <Numeric MaxPoints:10>`. */
const GRADE_HEADER = {
  canvas: /\(\d+\)$/,
  moodle: / \([^()]{1,40}\)$/,
  blackboard: /\|\d{1,20}$/,
  brightspace: / Points Grade\b/,
};
const MAXIMUM_IN_HEADER = /(?:\[[^[\]:]{1,40}: ?|MaxPoints:)(\d[\d.,]*)[^[<]*$/;
const THOUSANDS_MARK = /[., ](?=\d{3}[.,])|,(?=\d{3}$)/g;

export function lmsOf(header: string[]): Lms | undefined {
  const keys = header.map((cell) => keyOf(cell.slice(0, 60)));
  const has = (...names: string[]): boolean => names.some((name) => keys.includes(name));
  const hasCanvasNames = has('student') || (has('lastname') && keys.indexOf('id') === 2);
  if (has('orgdefinedid', 'endoflineindicator')) return 'brightspace';
  if (has('sisuserid', 'sisloginid') || (hasCanvasNames && has('id') && has('section'))) return 'canvas';
  if (has('lastaccess', 'availability') || gradeHeaders('blackboard', header).length > 0) return 'blackboard';
  return has('idnumber', 'emailaddress') ? 'moodle' : undefined;
}

/** The headers of an LMS's grade columns. Moodle may show each item several ways, so only the first way counts. */
export function gradeHeaders(lms: Lms | undefined, header: string[]): string[] {
  const headers = lms ? header.filter((cell) => GRADE_HEADER[lms].test(cell)) : [];
  if (lms !== 'moodle') return headers;
  const shownAs = (cell: string): string | undefined => GRADE_HEADER.moodle.exec(cell)?.[0];
  return headers.filter((cell) => shownAs(cell) === shownAs(headers[0]));
}

/** What each grade column is out of. Canvas says so in a row with no id; the others, in the header. */
export function maximaOf(lms: Lms | undefined, header: string[], rows: Sheet): Record<string, number> {
  const idColumn = header.findIndex((cell) => keyOf(cell) === 'id');
  const pointsRow = rows.slice(0, 5).find((row) => !row[idColumn] && row.some((cell) => /^\d/.test(cell)));
  const maxima = gradeHeaders(lms, header).map((name): [string, number] => {
    const written = lms === 'canvas' ? pointsRow?.[header.indexOf(name)] : MAXIMUM_IN_HEADER.exec(name)?.[1];
    return [name, Number.parseFloat(written?.replace(THOUSANDS_MARK, '').replace(',', '.') ?? '')];
  });
  return Object.fromEntries(maxima.filter(([, maximum]) => Number.isFinite(maximum)));
}
