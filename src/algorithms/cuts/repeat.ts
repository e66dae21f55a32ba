import type { Cut } from './cut.js';

export interface Repeated<Run> {
  /** The first run to find the smallest cut. */
  best: Run;
  /** The size of each run's cut. */
  sizes: number[];
}

/** Repeats a Monte Carlo search for a cut, and keeps the best. */
export function bestOfRuns<Run extends Cut>(rounds: number, run: (round: number) => Run): Repeated<Run> {
  let best = run(1);
  const sizes = [best.edges.length];
  for (let round = 2; round <= rounds; round++) {
    const next = run(round);
    sizes.push(next.edges.length);
    if (next.edges.length < best.edges.length) best = next;
  }
  return { best, sizes };
}

/** How many independent runs, each succeeding with probability `chance`, all fail with probability at most `risk`. */
export function roundsFor(chance: number, risk: number): number {
  return Math.max(1, Math.ceil(Math.log(risk) / Math.log1p(-chance)));
}
