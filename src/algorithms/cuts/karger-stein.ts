import type { Graph } from '../matching/graph.js';
import type { Random } from '../random.js';
import { type Cut, cutAround, requireTwoVertices } from './cut.js';
import { contractAtRandom, kargerChance } from './karger.js';
import { asMultigraph, contract, type Multigraph } from './multigraph.js';

interface Candidate {
  size: number;
  isInside(v: number): boolean;
}

/** Up to here, trying every cut is quick. From here down, ⌈1 + n/√2⌉ would not shrink. */
const SMALL = 6;

/**
 * One run of Karger and Stein's algorithm (1996). Early contractions are safe and late ones risky, so it contracts to
 * about n/√2 vertices, twice, and recurses on both. Monte Carlo: it finds a minimum cut with probability at least
 * `kargerSteinChance`, which is Ω(1/log n). O(n² log² n), since each contraction sorts its edges.
 */
export function kargerStein(graph: Graph, random: Random): Cut {
  requireTwoVertices(graph);
  return cutAround(graph, recurse(asMultigraph(graph), random).isInside);
}

/** The number of vertices at each level of the recursion, from n down. */
export function levelSizes(n: number): number[] {
  return n <= SMALL ? [n] : [n, ...levelSizes(shrunk(n))];
}

/** A run fails only if both of its branches do. */
export function kargerSteinChance(n: number): number {
  if (n <= SMALL) return 1;
  const oneBranch = kargerChance(n, shrunk(n)) * kargerSteinChance(shrunk(n));
  return 1 - (1 - oneBranch) ** 2;
}

/** Down to this many vertices, a given minimum cut survives with probability at least 1/2. */
function shrunk(n: number): number {
  return Math.ceil(1 + n / Math.SQRT2);
}

function recurse(graph: Multigraph, random: Random): Candidate {
  if (graph.size <= SMALL) return tryEveryCut(graph);
  const [first, second] = [branch(graph, random), branch(graph, random)];
  return second.size < first.size ? second : first;
}

function branch(graph: Multigraph, random: Random): Candidate {
  const left = shrunk(graph.size);
  const { groups } = contractAtRandom(graph, left, random);
  const groupOf = groups.numbered();
  const ranOutOfEdges = groups.count > left;
  if (ranOutOfEdges) return { size: 0, isInside: (v) => groupOf[v] === 0 };
  const { size, isInside } = recurse(contract(graph, groupOf, left), random);
  return { size, isInside: (v) => isInside(groupOf[v]) };
}

/** A side is a set of bits. The last vertex stays outside, so that no cut is tried twice. */
function tryEveryCut({ size, starts, neighbours, weights }: Multigraph): Candidate {
  const has = (side: number, v: number): boolean => ((side >> v) & 1) === 1;
  let best = { crossing: Number.POSITIVE_INFINITY, side: 0 };
  for (let side = 1; side < 1 << (size - 1); side++) {
    let crossing = 0;
    for (let v = 0; v < size; v++) {
      if (!has(side, v)) continue;
      for (let at = starts[v]; at < starts[v + 1]; at++) if (!has(side, neighbours[at])) crossing += weights[at];
    }
    if (crossing < best.crossing) best = { crossing, side };
  }
  return { size: best.crossing, isInside: (v) => has(best.side, v) };
}
