// What a file holds besides its list: titles, comments, and numbers that are not items.
import { badInput } from '../../refusal.js';
import { quote } from '../text/clean.js';

const TITLE_LINES = 100;
/** A spreadsheet's error, such as #DIV/0!, is not a comment. */
const COMMENT = /(?:#(?!N\/A|[A-Z/0]{3,5}[!?])|\/\/|^%).*/gm;
const MISSING_VALUE = /^"?(?:#.*|nan|n\/?a|null|none|[-+]?inf(?:inity)?)[",;\t]*$/i;
const DATE_OR_TIME = /\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d:\d\d(?::\d\d)?/g;
const WORD = /^["']?\p{L}|(?<![\w\\])(?!and|then)\p{L}{3}/u;
/** Signs that a line with words in it is already part of the list. */
const STARTS_NUMBERS = [
  /(?:^|[,;\t:=])[ "]*-?[\d.]+[ "]*(?:[,;\t]|$)/, // A cell that is a number.
  /[[{] ?(?:[-\d]|$)|\( ?-?[\d.]+,/, // A list in brackets.
  /\w\((?![\p{L}%][^()]*\)$)/u, // A call, but not a unit as in Weight(kg).
  /[\d.] -?\d/, // Two numbers in a row.
  /=$/,
];
/** A number and its unit, as in “95 points”, but not a year or “10 random numbers”. */
const QUANTITY =
  /^\W{0,3}(?!(?:19|20)\d\d\b|\d+(?:st|nd|rd|th)\b)\d(?!.*\b(?:numbers|values|items|integers|scores|samples)\b)/i;
const HEDGES =
  'about|approx\\w*|around|ca|circa|roughly|nearly|almost|over|under|below|above|than|least|most|maybe|minus';
const QUALIFIED = new RegExp(String.raw`^\W{0,3}(?:\w+ )?(?:${HEDGES}|usd|eur|gbp|chf|rs)\b\W{0,3}\d`, 'i');
/** Headings with a number in them, such as “Quiz 1”, “V1” and “Score (out of 100)”. */
const COUNTED =
  'quiz|exam|test|midterm|final|hw|homework|assignment|problem|question|week|lab|trial|run|set|col|column';
const NUMBERED_HEADING = new RegExp(
  String.raw`\b(?:${COUNTED}|out of)[\s_#]*\d|^[qvx]\d$|[([/]|\b(?:19|20)\d\d\b`,
  'i',
);
const WORD_FOR_A_VALUE = new Set(
  `zero one two three four five six seven eight nine ten eleven twelve twenty thirty forty fifty sixty seventy eighty ninety
  hundred absent missing unknown excused exempt tbd true false`.split(/\s+/),
);
const SETTING = /^(?:[nk]|count|size|length) ?[=:] ?\d+ *(?=\n)/i;
const SEVERAL_COLUMNS = /[^,;\t][,;\t]+ ?"?\p{L}/u;
const ROW_OF_CELLS = /^[^\n]*[^\n,;\t][,;\t] ?"?[-\w]/;
const NUMBERED_ROW = /^(\d+)(?:[,;\t] ?| +)[^\s,;]+$/;

/** Splits cleaned text into the lines of words at its top, its comments, and the rest. */
export function splitHeading(text: string): { heading: string[]; comments: string[]; body: string } {
  const comments = text.match(COMMENT) ?? [];
  const source = (comments.length > 0 ? text.replace(COMMENT, '') : text).replace(/^""$/gm, '');
  const heading: string[] = [];
  let start = 0;
  while (heading.length < TITLE_LINES) {
    start += Math.max(0, source.slice(start).search(/[^\s,;]/));
    const end = source.indexOf('\n', start);
    const line = source.slice(start, end).trim();
    if (end < 0 || !isHeading(line)) break;
    heading.push(line);
    start = end;
  }
  return { heading, comments, body: source.slice(start).trim() };
}

function isHeading(line: string): boolean {
  if (line.length > 500 || MISSING_VALUE.test(line)) return false;
  const undated = line.replace(DATE_OR_TIME, 'date');
  return WORD.test(line) && !STARTS_NUMBERS.some((sign) => sign.test(undated));
}

/** Further down, “about 95” would be refused as no number. At the top it must not pass for a heading. */
export function refuseItemInHeading(heading: string[]): void {
  const mayBeItem = (line: string, i: number): boolean => {
    const undated = line.replace(DATE_OR_TIME, 'date');
    const isSpeltOut = line
      .toLowerCase()
      .split(/[ -]/)
      .every((word) => WORD_FOR_A_VALUE.has(word));
    const isLast = i === heading.length - 1;
    if (QUALIFIED.test(undated) || (isLast && QUANTITY.test(undated))) return true;
    return isLast && (isSpeltOut || (i > 0 && /\d/.test(undated) && !NUMBERED_HEADING.test(undated)));
  };
  const unclear = heading.find(mayBeItem);
  if (unclear)
    throw badInput(
      `${quote(unclear)} is ambiguous: it may be a heading or an item. If it is an item, write just the number; if not, put # before it.`,
    );
}

/** In “k = 2” above the items, the name is not the list's. */
export function refuseSetting(body: string): void {
  const [setting] = SETTING.exec(body) ?? [];
  if (setting) throw badInput(`${quote(setting)} is ambiguous: it may not belong to the list. Keep only the items.`);
}

/** A file may start with its number of items, or with the 0 that pandas heads a column with. Nothing tells those from an item. */
export function doubtFirstLine(text: string, items: number): string[] {
  if (items > 3 && /^0\n(?![01]\n)/.test(text))
    return ['The first line, 0, is read as an item. If it is a header, remove it.'];
  const mayCount = items > 3 && text.startsWith(`${items - 1}\n`);
  return mayCount ? [`The first line, ${items - 1}, is read as an item. If it counts the others, remove it.`] : [];
}

/** Refuses layouts in which some numbers may not belong to the list. */
export function refuseTable(header: string, body: string): void {
  const lines = body.split('\n', 50).map((line) => line.trim());
  if (lines.length > 1 && SEVERAL_COLUMNS.test(header) && ROW_OF_CELLS.test(lines[0]))
    throw badInput(`That is a table with several columns (${quote(header)}). Keep only the column of numbers.`);
  const firsts = lines.slice(1).map((line) => Number(NUMBERED_ROW.exec(line)?.[1]));
  if (firsts.length > 1 && firsts[0] <= 2 && firsts.every((first, i) => first === firsts[0] + i))
    throw badInput('The first column is ambiguous: it may number the rows. Keep only the column of items.');
  const [count, row] = lines;
  if (lines.length === 2 && /^\d+$/.test(count) && +count > 1 && row.split(/[\s,;]+/, 1e6 + 1).length === +count)
    throw badInput(`The first line, ${count}, is ambiguous: it may count the items. Remove it, or join the two lines.`);
}
