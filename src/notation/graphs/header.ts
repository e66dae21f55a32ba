// Whether a row heads a table of edges, and which of its columns hold the ends.
import { keyOf } from '../text/clean.js';
import { isNumber } from './split-rows.js';
import { WEIGHT_NAMES } from './weights.js';

export interface Header {
  /** Its place among the rows. Those above it are titles. */
  at: number;
  /** The headings of the two ends, and their columns in the rows below. */
  names: string[];
  columns: number[];
  /** −1 if there is none. */
  weightColumn: number;
  /** `ends` as in Source and Target, `sides` as in user and movie, or `unknown`. */
  says: 'ends' | 'sides' | 'unknown';
}

export const TITLE_ROWS = 10;
/** As many rows as it takes to judge a header. */
export const SAMPLE_ROWS = 1000;

const words = (list: string): Set<string> => new Set(list.split(/\s+/));
const STARTS = words('source src from tail start origin sender');
const ENDS = words('target dst dest destination to head end recipient receiver');

const PEOPLE = words(
  'user person student worker applicant actor author customer member player employee hero character',
);
const THINGS = words(`item movie film product job task project course paper event group page book song artist tag
  repo comic school team company hospital`);
/** These head a column that describes an edge, and holds neither of its ends. */
const DETAILS = words('edge edgeid eid weight cost capacity distance length time timestamp date year');
/** As in character1 and character2, node_a and node_b, or R's V1 and V2. */
const NUMBERED = /^(\p{L}[\p{L} _.]+?|[VX](?=\d))[ _.]?([12]|(?<=[ _.])[abxyABXY]|(?<=\p{Ll})[AB])$/u;
const JOINED_TO_A_LETTER = /^(node|vertex|id|endpoint|person|name|user)([ab])$/i;
const HEADING = /^[\p{L}_#:][^{}<>=*\\]*$/u;

export function findHeader(rows: string[][]): Header | undefined {
  const top = rows.slice(0, TITLE_ROWS);
  const bodyAfter = (at: number): string[][] => rows.slice(at + 1, at + SAMPLE_ROWS);
  if (isUnnamedFrame(top[0] ?? [], bodyAfter(0)))
    return { at: 0, names: ['0', '1'], columns: [1, 2], weightColumn: 3, says: 'unknown' };
  for (const find of [namedEnds, endsAboveNumbers]) {
    for (const [at, row] of top.entries()) {
      const body = bodyAfter(at);
      const found = find(row.slice(0, 100), body, top.slice(0, at));
      if (!found) continue;
      const names = found.columns.map((column) => row[column]);
      const others = [row.filter((cell) => !names.includes(cell)), ...body];
      if (!names.every((name) => HEADING.test(name) && !isLikeAVertex(name, others))) continue;
      // pandas prints the number of each row under no heading.
      const shift = countsRows(body) && body.every(({ length }) => length === row.length + 1) ? 1 : 0;
      const weights = weightColumnIn(row.slice(0, 100), found.columns);
      const columns = found.columns.map((column) => column + shift);
      return { at, names, says: found.says, columns, weightColumn: weights < 0 ? weights : weights + shift };
    }
  }
  return undefined;
}

/** A label is no weight here, since Gephi numbers its edges under that heading. */
function weightColumnIn(row: string[], ends: number[]): number {
  const keys = row.map((cell, column) => (ends.includes(column) ? '' : keyOf(cell).replace(/^edge|s$/g, '')));
  const name = WEIGHT_NAMES.find((weight) => weight !== 'label' && keys.includes(weight));
  return name ? keys.indexOf(name) : -1;
}

/** As Gephi exports them, beside the table of edges. */
export function headsNodes(row: string[]): boolean {
  const [first, second] = row.slice(0, 2).map(keyOf);
  return /^(?:node)?id$/.test(first) && /^(?:label|name)$/.test(second) && !namedEnds(row.slice(0, 100), [], []);
}

/** pandas numbers the rows, and the columns too if they have no names. */
function isUnnamedFrame(row: string[], body: string[][]): boolean {
  return row.length <= 4 && /^,0,1(?:,2)?$/.test(row.join()) && countsRows(body);
}

type Ends = Pick<Header, 'columns' | 'says'>;

function namedEnds(row: string[], body: string[][], titles: string[][]): Ends | undefined {
  const nouns = row.map((cell) => keyOf(cell).replace(/(?<=..)(?:node|vertex)?(?:id|name)?$/, ''));
  const find = (...sets: Set<string>[]): number[] => sets.map((set) => nouns.findIndex((noun) => set.has(noun)));
  const ends = find(STARTS, ENDS);
  if (!ends.includes(-1)) return { columns: ends, says: 'ends' };
  const twins = twinsIn(row);
  if (twins && ![...titles, ...body].some((other) => twinsIn(other.slice(0, 2))))
    return { columns: twins, says: 'ends' };
  if (titles.length === 0 && areLettersAboveNames(row, body)) return { columns: [0, 1], says: 'ends' };
  const sides = find(PEOPLE, THINGS).sort((a, b) => a - b);
  return sides.includes(-1) ? undefined : { columns: sides, says: 'sides' };
}

function areLettersAboveNames(row: string[], body: string[][]): boolean {
  const areNames = (other: string[]): boolean => other.slice(0, 2).every((cell) => /\p{L}{2}/u.test(cell));
  return ['u v', 'i j', 'x y'].includes(row.slice(0, 2).join(' ')) && body.length > 1 && body.every(areNames);
}

/** Two cells that differ only in a last digit or letter. */
function twinsIn(row: string[]): number[] | undefined {
  const stems = row.map((cell) => (NUMBERED.exec(cell) ?? JOINED_TO_A_LETTER.exec(cell))?.[1].toLowerCase());
  const second = stems.findIndex((stem, i) => stem && stems.indexOf(stem) < i && row[stems.indexOf(stem)] !== row[i]);
  return second < 0 ? undefined : [stems.indexOf(stems[second]), second];
}

/** Whatever the words are, they are a header if they stand above a column of numbers. */
function endsAboveNumbers(row: string[], body: string[][], titles: string[][]): Ends | undefined {
  const isTitled = titles.every((title) => title.filter(Boolean).length < 2);
  const fits = body.length > 0 && body.every(({ length }) => length <= row.length);
  if (row.length < 2 || row.some(isNumber) || !isTitled || !fits) return undefined;

  const numbers = row.map((_, column) => body.filter((other) => isNumber(other[column] ?? '')).length);
  const isNumeric = numbers.map((count) => count === body.length);
  const isIndexed = /^(?:id|index|no)?$/.test(keyOf(row[0])) && countsRows(body);
  const endsComeLater = row.length > 2 && (isIndexed || (isNumeric[0] && numbers[1] + numbers[2] === 0));
  const others = [...row.keys()].slice(endsComeLater ? 1 : 0);
  const undescribed = others.filter((column) => !DETAILS.has(keyOf(row[column])));
  const columns = (undescribed.length > 1 ? undescribed : others).slice(0, 2);
  // One letter above numbers may be a vertex, and a column of weights may have gaps.
  const isTelling = (column: number): boolean =>
    column > 1 ? 2 * numbers[column] > body.length : isNumeric[column] && row[column].length > 1;
  const standsOut = body.length > 1 && (endsComeLater || row.some((_, column) => isTelling(column)));
  return standsOut || columns.every((column) => isNumeric[column]) ? { columns, says: 'unknown' } : undefined;
}

function countsRows(body: string[][]): boolean {
  const start = Number(body[0]?.[0]);
  return start <= 1 && body.every(([first], i) => first === `${start + i}`);
}

/** `start` is a vertex if an edge names it, and `node1` is one if an edge names `node3`. */
function isLikeAVertex(heading: string, body: string[][]): boolean {
  const stem = /^(.+)(?:\d|[ _.][A-Za-z]|(?<=\p{Ll})[A-Z])$/u.exec(heading)?.[1];
  const isAlike = (cell: string): boolean =>
    cell === heading || (!!stem && cell.startsWith(stem) && /^[ _.]?(?:\d+|[A-Za-z])$/.test(cell.slice(stem.length)));
  return body.some((row) => row.some(isAlike));
}
