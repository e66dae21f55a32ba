// Textbooks and contests start a file with its numbers of vertices and edges, which look like vertices or an edge.
import { badInput } from '../../refusal.js';
import { quote } from '../text/clean.js';
import type { GraphBuilder } from './builder.js';
import { HOW_TO_MARK_SIDES } from './two-sides.js';

/** From this many rows on, a number that matches them is no accident. */
const MANY_ROWS = 10;

/** Takes off what surely counts the vertices and the edges. Any other line that may be a count is refused. */
export function withoutCountLines(rows: string[][], builder: GraphBuilder): string[][] {
  const [first = [], second = [], third = []] = rows;
  if (rows.length < 2 || !first.every(isCount)) return rows;
  const hasTwoLone = first.length === 1 && second.length === 1 && isCount(second[0]) && third.length > 1;
  const body = rows.slice(hasTwoLone ? 2 : 1);
  const [vertices, edges] = (hasTwoLone ? [...first, ...second] : first).map(Number);
  const areCounts = hasTwoLone || (first.length === 2 && areSureCounts(vertices, edges, body.length));
  if (areCounts && declaresGraph(vertices, edges, body, builder)) return body;

  if (hasTwoLone ? mayBothCount([...first, ...second], body) : mayBeCounts(first, body)) throw mayCount(first);
  // A contest's file may start with its number of cases, and then the pair.
  const paired = first.length === 1 ? body : rows;
  if (paired[0].length === 2) refuseCountPair(paired.flatMap(([from, to = from]) => [Number(from), Number(to)]));
  return rows;
}

/** As an edge, a first pair that counts many rows would name a vertex beyond those that it allows. */
export function areSureCounts(vertices: number, edges: number, rows: number): boolean {
  return edges === rows && rows >= MANY_ROWS && edges > vertices;
}

/** Given the numbers on each line in turn, refuses a first pair that fits the rest as “vertices edges”, or the reverse. */
export function refuseCountPair(ids: Int32Array | number[]): void {
  const rows = ids.length / 2 - 1;
  const allBelow = (bound: number): boolean => ids.every((id, i) => i < 2 || id < bound);
  const fitsVertices = (): boolean => (rows >= 3 ? allBelow(ids[0] + 1) : ids.includes(0, 2) && allBelow(ids[0]));
  const inUsualOrder = rows > 0 && countsRows(ids[1], rows) && fitsVertices();
  const inReverse = rows >= MANY_ROWS && ids[0] === rows && allBelow(ids[1] + 1);
  if (inUsualOrder || inReverse) throw mayCount([ids[0], ids[1]]);
}

/** The same for edges written like 1-2, below one or two lone numbers. */
export function refuseCountsAboveLinks(lines: string[]): void {
  const counts = lines.slice(0, 3).findIndex((line) => !isCount(line));
  if (counts > 0 && lines.length > 3 && Number(lines[counts - 1]) === lines.length - counts) throw mayCount([lines[0]]);
}

function mayBeCounts(first: string[], body: string[][]): boolean {
  if (first.length === 1) return body.every((row) => row.length > 1 && !row.includes(first[0]));
  if (body.length < 2 || !first.some((count) => countsRows(Number(count), body.length))) return false;
  const standsOut = body.every((row) => row.length !== first.length || !row.slice(0, 2).every(isCount));
  // “rows columns entries”, above a sparse matrix.
  const [height, width, entries] = first.map(Number);
  const boundsRest = body.every(([i, j]) => Number(i) <= height && Number(j) <= width);
  return standsOut ? !startsAList(first, body) : entries === body.length && entries > 2 && boundsRest;
}

function mayBothCount(counts: string[], body: string[][]): boolean {
  const vertices = new Set(body.flatMap((row) => row.slice(0, 2)));
  const isTelling = (count: string): boolean => [body.length, vertices.size].includes(Number(count));
  return counts.some(isTelling) && !counts.every((count) => vertices.has(count));
}

function isCount(cell: string): boolean {
  return /^\d{1,9}$/.test(cell);
}

/** A file may list each edge in both directions. */
function countsRows(count: number, rows: number): boolean {
  return count === rows || (rows >= MANY_ROWS && 2 * count === rows);
}

/** In adjacency lists the first row may well be the longest, but then its neighbours have rows of their own. */
function startsAList([head, ...others]: string[], body: string[][]): boolean {
  const heads = new Set(body.map((row) => row[0]));
  return heads.size === body.length && !heads.has(head) && others.every((other) => heads.has(other));
}

/** Adds the vertices, from 0 unless an edge names the last one, if both counts are right. */
function declaresGraph(vertices: number, edges: number, body: string[][], builder: GraphBuilder): boolean {
  const ends = body.flatMap(([from, to = '']) => [from, to]);
  const first = ends.includes(`${vertices}`) ? 1 : 0;
  const isVertex = (end: string): boolean => isCount(end) && Number(end) >= first && Number(end) < first + vertices;
  if (edges !== body.length || !ends.every(isVertex)) return false;
  for (let v = first; v < first + vertices; v++) builder.vertex(`${v}`);
  builder.notes.add('The first two numbers are read as the counts of vertices and edges.');
  return true;
}

function mayCount(row: (string | number)[]): Error {
  const [otherwise, sides] = [row.length === 1 ? 'a vertex' : 'an edge', row.length > 2 ? ` ${HOW_TO_MARK_SIDES}` : ''];
  return badInput(
    `The first line, ${quote(row.join(' '))}, is ambiguous: it may count the vertices or edges. If so, put # before it; if it is ${otherwise}, move it down.${sides}`,
  );
}
