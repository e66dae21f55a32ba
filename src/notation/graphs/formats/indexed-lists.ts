// Adjacency lists that do not name their vertex: the first is vertex 0's, or 1's, and so on.
import { badInput } from '../../../refusal.js';
import type { GraphBuilder } from '../builder.js';

const METIS_OPENING = /^(?:%.*\n){0,99} ?(\d+) (\d+)(?: ([01]{1,3})(?: (\d\d?))?)? ?\n/;

/** They are known by being mutual: each vertex is in the lists of all its neighbours. */
export function readIndexedLists(lists: number[][], builder: GraphBuilder): boolean {
  const first = [0, 1].find((number) => areMutual(lists, number));
  if (first === undefined) return false;
  if (lists.every(({ length }) => length === 2)) {
    // The lists of a triangle are also its edges.
    if (lists.length === 3) return false;
    throw badInput(
      'That is ambiguous: it may be edges, or the neighbours of each vertex in turn. Write edges like 1-2, 2-3, or neighbours like 1: 2 3; 2: 1.',
    );
  }
  addLists(lists, first, builder);
  return true;
}

/** METIS: a line of “vertices edges”, then a line for each vertex, which is empty if it has no neighbours. */
export function readMetis(text: string, builder: GraphBuilder): boolean {
  const [opening, vertices, edges, format = '', weightCount = '1'] = METIS_OPENING.exec(text) ?? [];
  if (!opening || Number(vertices) > text.length) return false;
  const lines = text.slice(opening.length).split('\n', Number(vertices) + 1);
  if (lines[Number(vertices)] !== undefined) return false;
  // The format's digits say whether there is a size for each vertex, weights for it, and a weight after each neighbour.
  const [hasSize, hasVertexWeights, hasEdgeWeights] = [...format.padStart(3, '0')].map(Number);
  const start = hasSize + hasVertexWeights * Number(weightCount);
  const isNeighbour = (_: string, at: number): boolean => at >= start && (at - start) % (1 + hasEdgeWeights) === 0;
  const words = Array.from({ length: Number(vertices) }, (_, i): string[] => lines[i]?.match(/\S+/g) ?? []);
  const lists = words.map((line) => line.filter(isNeighbour).map(Number));
  const ends = lists.reduce((sum, { length }) => sum + length, 0);
  if (ends !== 2 * Number(edges) || !areMutual(lists, 1)) return false;
  const weightOf = (i: number, place: number): string | undefined => words[i][start + 2 * place + 1];
  addLists(lists, 1, builder, hasEdgeWeights ? weightOf : undefined);
  return true;
}

function areMutual(lists: number[][], first: number): boolean {
  const isListedBack = (u: number, v: number): boolean => u !== v && (lists[v - first]?.includes(u) ?? false);
  // Most texts fail at the first list, before any sets are built.
  if (!lists.some(({ length }) => length > 0) || !lists[0].every((v) => isListedBack(first, v))) return false;
  const sets = lists.map((list) => new Set(list));
  const isSimple = (list: number[], i: number): boolean => sets[i].size === list.length && !sets[i].has(first + i);
  return lists.every((list, i) => isSimple(list, i) && list.every((v) => sets[v - first]?.has(first + i)));
}

function addLists(
  lists: number[][],
  first: number,
  builder: GraphBuilder,
  weightOf?: (list: number, place: number) => string | undefined,
): void {
  builder.notes.add(`Each list is read as the neighbours of one vertex, from ${first} on.`);
  for (let i = 0; i < lists.length; i++) builder.vertex(`${first + i}`);
  for (const [i, list] of lists.entries())
    for (const [place, v] of list.entries())
      if (first + i < v) builder.edge(`${first + i}`, `${v}`, weightOf?.(i, place));
}
