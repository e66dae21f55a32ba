import { smallMulMod, smallPowMod } from '../arithmetic/power.js';
import type { Random } from '../random.js';
import { edgesOf, type Graph } from './graph.js';

/** The largest prime whose products are exact in floating point: 2^26 − 5. */
export const TUTTE_PRIME = 67_108_859;
const ROUNDS = 3;

export interface TutteResult {
  /** Never more than the size of a maximum matching. */
  size: number;
  /** The rank found in each round. */
  ranks: number[];
  /** What the variables were in the first round of highest rank, in the order of `edgesOf`. */
  values: number[];
  /** At most the probability that `size` is too small; 0 when it could be no larger. */
  errorBound: number;
}

/**
 * The Tutte matrix has rank twice the size of a maximum matching. Random values can only lower its rank, and do so
 * with probability at most V/p a round (Schwartz–Zippel). O(V³) a round.
 */
export function tutteMatching(graph: Graph, random: Random): TutteResult {
  const n = graph.labels.length;
  const ranks: number[] = [];
  const edges = edgesOf(graph);
  let values: number[] = [];
  while (ranks.length < ROUNDS) {
    const drawn = edges.map(() => random.below(TUTTE_PRIME));
    const matrix = graph.labels.map(() => new Float64Array(n));
    for (const [i, [u, v]] of edges.entries()) {
      matrix[u][v] = drawn[i];
      matrix[v][u] = (TUTTE_PRIME - matrix[u][v]) % TUTTE_PRIME;
    }
    const rank = rankOf(matrix);
    if (ranks.every((earlier) => earlier < rank)) values = drawn;
    ranks.push(rank);
    if (Math.max(...ranks) >= n - 1) return { size: n >> 1, ranks, values, errorBound: 0 };
  }
  return { size: Math.max(...ranks) / 2, ranks, values, errorBound: (n / TUTTE_PRIME) ** ROUNDS };
}

/** Gaussian elimination, in place. */
function rankOf(rows: Float64Array[]): number {
  const p = TUTTE_PRIME;
  let rank = 0;
  for (let column = 0; column < rows.length; column++) {
    const found = rows.findIndex((row, i) => i >= rank && row[column] !== 0);
    if (found < 0) continue;
    const pivot = rows[found];
    [rows[found], rows[rank]] = [rows[rank], pivot];
    const scale = smallPowMod(pivot[column], p - 2, p);
    for (const row of rows.slice(++rank)) {
      if (row[column] === 0) continue;
      const multiple = p - smallMulMod(row[column], scale, p);
      for (let j = column; j < row.length; j++) {
        const sum = row[j] + multiple * pivot[j];
        row[j] = sum - Math.floor(sum / p) * p;
      }
    }
  }
  return rank;
}
