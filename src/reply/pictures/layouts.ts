// Where a textbook puts the vertices of a graph that has a name, or two sides.
import {
  componentSizes,
  edgeCount,
  edgesOf,
  type Graph,
  hasEdge,
  neighboursOf,
} from '../../algorithms/matching/graph.js';
import { verticesByLabel } from '../../notation/graphs/label-order.js';

/** With y upwards. */
export type Point = readonly [x: number, y: number];

const PATH_ROW = 8;
/** A longer row could not be read on a phone. */
const LONGEST_ROW = 16;

/** A place for each vertex, at any scale. Undefined if the graph has neither a name nor two sides. */
export function textbookLayout(graph: Graph): Point[] | undefined {
  const sides = sidesOf(graph);
  const rows = sides && inRows(graph, sides);
  if (componentSizes(graph).length > 1 || (sides && areNamedApart(graph, sides))) return rows;
  return complete(graph) ?? pathOrCycle(graph) ?? (sides && star(sides)) ?? rows ?? petersen(graph);
}

/** Clockwise from the top, in the order given. */
export function onCircle(order: readonly number[]): Point[] {
  return placed(order, (i) => corner(i, order.length));
}

/** Enlarges a layout until vertices are `apart` from each other, and `clear` of every edge but their own. */
export function spacedOut(graph: Graph, points: readonly Point[], apart: number, clear: number): Point[] {
  const gaps = points.flatMap((point, v) => points.slice(0, v).map((other) => distance(point, other)));
  const clearances = edgesOf(graph).flatMap(([u, v]) =>
    points.filter((_, w) => w !== u && w !== v).map((point) => distanceToSegment(point, points[u], points[v])),
  );
  const scale = Math.max(apart / Math.min(...gaps), clear / Math.min(...clearances));
  return points.map(([x, y]) => [scale * x, scale * y]);
}

function complete(graph: Graph): Point[] | undefined {
  const n = graph.labels.length;
  return n > 2 && edgeCount(graph) === (n * (n - 1)) / 2 ? onCircle(verticesOf(graph)) : undefined;
}

/** A long path winds to and fro, to suit a phone. */
function pathOrCycle(graph: Graph): Point[] | undefined {
  const vertices = verticesOf(graph);
  if (vertices.some((v) => neighboursOf(graph, v).length > 2)) return undefined;
  const end = vertices.find((v) => neighboursOf(graph, v).length < 2);
  const walk = [end ?? 0];
  while (walk.length < vertices.length)
    walk.push(neighboursOf(graph, walk[walk.length - 1]).find((v) => !walk.includes(v)) as number);
  if (end === undefined) return onCircle(walk);
  return placed(walk, (i) => {
    const [row, along] = [Math.floor(i / PATH_ROW), i % PATH_ROW];
    return [row % 2 === 0 ? along : PATH_ROW - 1 - along, -row];
  });
}

/** The two sides of a bipartite graph with an edge, each in the order of its labels. */
function sidesOf(graph: Graph): number[][] | undefined {
  const sideOf = new Map<number, number>();
  for (const root of verticesOf(graph)) {
    const reached = sideOf.has(root) ? [] : [[root, 0]];
    for (const [v, side] of reached) {
      if (sideOf.get(v) === 1 - side) return undefined;
      if (!sideOf.has(v)) reached.push(...[...neighboursOf(graph, v)].map((w) => [w, 1 - side]));
      sideOf.set(v, side);
    }
  }
  const sides = [0, 1].map((side) => verticesByLabel(graph).filter((v) => sideOf.get(v) === side));
  return sides[1].length > 0 ? sides : undefined;
}

/** Labels such as a, b, c against 1, 2, 3 show that even a path or a cycle is meant as two sides. */
function areNamedApart(graph: Graph, sides: number[][]): boolean {
  const order = verticesByLabel(graph);
  return sides.every(({ length }) => length > 1) && sides.some((side) => side.every((v, i) => v === order[i]));
}

function star(sides: number[][]): Point[] | undefined {
  const [few, many] = sides.toSorted((one, other) => one.length - other.length);
  if (few.length > 1) return undefined;
  return placed([...many, ...few], (i) => (i < many.length ? corner(i, many.length) : [0, 0]));
}

function inRows(graph: Graph, [top, bottom]: number[][]): Point[] | undefined {
  const longest = Math.max(top.length, bottom.length);
  if (longest > LONGEST_ROW && edgeCount(graph) < top.length * bottom.length) return undefined;
  const inRow = (row: number[], v: number): number => row.indexOf(v) - (row.length - 1) / 2;
  return verticesOf(graph).map((v) => (top.includes(v) ? [inRow(top, v), 0.6 * longest] : [inRow(bottom, v), 0]));
}

/** A pentagon around a five-pointed star. It is the only cubic graph on ten vertices with all of them two steps apart. */
function petersen(graph: Graph): Point[] | undefined {
  const around = (v: number): number[] => [...neighboursOf(graph, v)];
  const reachesAll = (v: number): boolean => new Set([...around(v), ...around(v).flatMap(around)]).size === 10;
  if (graph.labels.length !== 10 || !verticesOf(graph).every((v) => around(v).length === 3 && reachesAll(v)))
    return undefined;
  // Any path of three edges lies on just one pentagon.
  const outer = [0];
  while (outer.length < 4) outer.push(Math.min(...around(outer[outer.length - 1]).filter((v) => !outer.includes(v))));
  outer.push(around(0).find((v) => hasEdge(graph, v, outer[3])) as number);
  const inner = outer.map((v) => around(v).find((w) => !outer.includes(w)) as number);
  return placed([...outer, ...inner], (i) => corner(i, 5, i < 5 ? 2 : 1));
}

function verticesOf(graph: Graph): number[] {
  return graph.labels.map((_, v) => v);
}

/** Puts the i-th vertex of `order` at `place(i)`. */
function placed(order: readonly number[], place: (i: number) => Point): Point[] {
  return order.map((_, v) => place(order.indexOf(v)));
}

function corner(i: number, corners: number, radius = 1): Point {
  const angle = (2 * Math.PI * i) / corners;
  return [radius * Math.sin(angle), radius * Math.cos(angle)];
}

function distance([x, y]: Point, [otherX, otherY]: Point): number {
  return Math.hypot(x - otherX, y - otherY);
}

function distanceToSegment(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy);
  const nearest = Math.min(1, Math.max(0, along));
  return distance(point, [from[0] + nearest * dx, from[1] + nearest * dy]);
}
