import { range } from '../../algorithms/arithmetic/integers.js';
import { alternatingSearch, matesOf, usedBlossom } from '../../algorithms/matching/alternating-search.js';
import { type Edge, type Graph, neighboursOf } from '../../algorithms/matching/graph.js';
import type { Random } from '../../algorithms/random.js';
import { type Difficulty, drawUntil } from '../kind.js';
import { numberedGraph, writeSortedEdges } from './drawn-graph.js';

/** The path's vertices, the dead ends for each of its ends, how often it needs a blossom, and a bound on `luck`. */
const LEVELS = {
  easy: { length: 8, deadEnds: 2, blossom: 0, mostLuck: 0.09 },
  medium: { length: 10, deadEnds: 2, blossom: 0.5, mostLuck: 0.06 },
  hard: { length: 14, deadEnds: 3, blossom: 1, mostLuck: 0.05 },
};
const TRIES_AN_EDGE = 4;

/** A graph and a matching, with a long augmenting path hidden among dead ends. */
export function plantedPath(random: Random, difficulty: Difficulty): { graph: string; matching: string } {
  const { length, deadEnds, blossom, mostLuck } = LEVELS[difficulty];
  const size = length + 4 * deadEnds;
  const needsBlossom = random.chance(blossom);
  return drawUntil(() => {
    const vertices = random.shuffled(range(0, size - 1));
    const path = vertices.slice(0, length);
    const steps = path.slice(1).map((v, i): Edge => [path[i], v]);
    const spare = range(0, 2 * deadEnds - 1).map((i): Edge => [vertices[length + 2 * i], vertices[length + 2 * i + 1]]);
    const matching = [...steps.filter((_, i) => i % 2 === 1), ...spare];
    const mates = matesOf(matching);
    const edges = [...steps, ...spare];
    for (const [i, fromEnd] of [path, path.toReversed()].entries()) {
      edges.push(...wrongTurns(fromEnd, spare.slice(i * deadEnds, (i + 1) * deadEnds), random));
      if (needsBlossom) edges.push(chord(fromEnd, random));
    }

    const ends = [path[0], path[length - 1]];
    const isAsPlanned = (graph: Graph): boolean =>
      ends.every((root) => {
        const { reaches, augmenting = [] } = alternatingSearch(graph, mates, root);
        const isLong = augmenting.length >= length;
        return (
          isLong &&
          usedBlossom({ reaches, augmenting }) === needsBlossom &&
          luck(graph, mates, [root], anyEdge) <= mostLuck
        );
      });
    if (!isAsPlanned(numberedGraph(size, edges))) return undefined;
    // With no edge onwards, a dead end could be seen at a glance.
    for (const [, last] of spare) {
      const candidates = random.shuffled(vertices.filter((v) => v !== last && !edges.some(joins(last, v))));
      const onward = candidates
        .slice(0, TRIES_AN_EDGE)
        .find((v) => isAsPlanned(numberedGraph(size, [...edges, [last, v]])));
      if (onward !== undefined) edges.push([last, onward]);
    }
    const graph = numberedGraph(size, edges);
    if (ends.some((root) => luck(graph, mates, [root], leastDegree) > 1 / 4)) return undefined;
    return { graph: writeSortedEdges(edges), matching: writeSortedEdges(matching) };
  });
}

/** Wherever a search from the path's start has to choose, an edge to one of the matched pairs that lead nowhere. */
function wrongTurns(path: readonly number[], deadEnds: readonly Edge[], random: Random): Edge[] {
  const forks = path.slice(0, -2).filter((_, i) => i % 2 === 0);
  // The start comes twice, since no matched edge adds to its degree.
  const turns = [path[0], path[0], ...random.shuffled(forks.slice(1))];
  return turns.map((v, i): Edge => [v, deadEnds[i % deadEnds.length][0]]);
}

/** A short cut that closes an odd cycle, so that a search from the path's start first meets a vertex as inner. */
function chord(path: readonly number[], random: Random): Edge {
  const from = 2 * random.below(path.length / 2 - 1);
  const to = Math.min(from + 2 * random.between(1, 2), path.length - 2);
  return [path[from], path[to]];
}

function joins(u: number, v: number): (edge: Edge) => boolean {
  return (edge) => edge.includes(u) && edge.includes(v);
}

/** Of the edges that a path may take next, those that a guesser picks among. */
type Guess = (choices: number[], graph: Graph) => number[];

const anyEdge: Guess = (choices) => choices;
const leastDegree: Guess = (choices, graph) => {
  const degrees = choices.map((v) => neighboursOf(graph, v).length);
  return choices.filter((_, i) => degrees[i] === Math.min(...degrees));
};

/** The chance of completing an alternating path by guessing, and never turning back. */
function luck(graph: Graph, mates: ReadonlyMap<number, number>, path: number[], guess: Guess): number {
  const choices = [...neighboursOf(graph, path[path.length - 1])].filter((v) => !path.includes(v));
  if (choices.some((v) => !mates.has(v))) return 1;
  const chances = guess(choices, graph).map((v) => luck(graph, mates, [...path, v, mates.get(v) as number], guess));
  return chances.reduce((sum, chance) => sum + chance / chances.length, 0);
}
