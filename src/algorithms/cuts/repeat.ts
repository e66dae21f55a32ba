import { type Graph, weightLeaving } from '../matching/graph.js';
import type { Cut } from './cut.js';

export interface Repeated<Run> {
  /** The first run to find the smallest cut. */
  best: Run;
  /** The size of each run's cut. */
  sizes: number[];
}

/** Repeats a Monte Carlo search for a cut, and keeps the best. */
export function bestOfRuns<Run extends Cut>(graph: Graph, rounds: number, run: (round: number) => Run): Repeated<Run> {
  let best = run(1);
  let least = weightLeaving(graph, best.side);
  const sizes = [least];
  for (let round = 2; round <= rounds; round++) {
    const next = run(round);
    const size = weightLeaving(graph, next.side);
    sizes.push(size);
    if (size < least) [best, least] = [next, size];
  }
  return { best, sizes };
}

/** How many independent runs, each succeeding with probability `chance`, all fail with probability at most `risk`. */
export function roundsFor(chance: number, risk: number): number {
  return Math.max(1, Math.ceil(Math.log(risk) / Math.log1p(-chance)));
}
