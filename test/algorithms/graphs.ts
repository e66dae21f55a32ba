import { range } from '../../src/algorithms/arithmetic/integers.js';
import { type Edge, type Graph, makeGraph } from '../../src/algorithms/matching/graph.js';

/** Each vertex's neighbours, as a bit mask. */
type Rows = number[];

export function graphOf(size: number, edges: readonly Edge[]): Graph {
  return makeGraph(range(1, size).map(String), edges.flat());
}

export function allPairs(size: number): Edge[] {
  return range(0, size - 1).flatMap((v) => range(0, v - 1).map((u): Edge => [u, v]));
}

export const PETERSEN = graphOf(
  10,
  range(0, 4).flatMap((i): Edge[] => [
    [i, (i + 1) % 5],
    [i, i + 5],
    [i + 5, ((i + 2) % 5) + 5],
  ]),
);

/** The size of a maximum matching, by taking or leaving each edge. */
export function bruteMatchingSize(edges: readonly Edge[], from = 0, used = 0): number {
  if (from === edges.length) return 0;
  const ends = (1 << edges[from][0]) | (1 << edges[from][1]);
  const without = bruteMatchingSize(edges, from + 1, used);
  return used & ends ? without : Math.max(without, 1 + bruteMatchingSize(edges, from + 1, used | ends));
}

/** One graph from each isomorphism class. Every graph is a smaller one plus a vertex of least degree. */
export function unlabelledGraphs(size: number): Graph[] {
  let level: Rows[] = [[]];
  for (let added = 0; added < size; added++) {
    const classes = new Map<number, Rows>();
    for (const smaller of level) {
      for (let mask = 0; mask < 1 << added; mask++) {
        const rows = [...smaller.map((row, v) => row | (((mask >> v) & 1) << added)), mask];
        if (rows.every((row) => bitCount(row) >= bitCount(mask))) classes.set(canonicalCode(rows), rows);
      }
    }
    level = [...classes.values()];
  }
  const pairs = allPairs(size);
  return level.map((rows) =>
    graphOf(
      size,
      pairs.filter(([u, v]) => (rows[u] >> v) & 1),
    ),
  );
}

/** The adjacency bits in a best vertex order, which no labelling affects: each place goes to every top scorer in turn. */
function canonicalCode(rows: Rows): number {
  const degrees = rows.map(bitCount);
  let orders: number[][] = [[]];
  let code = 0;
  for (let place = 0; place < rows.length; place++) {
    let best = -1;
    let longer: number[][] = [];
    for (const order of orders) {
      for (let v = 0; v < rows.length; v++) {
        if (order.includes(v)) continue;
        const score = order.reduce((bits, u) => 2 * bits + ((rows[v] >> u) & 1), degrees[v]);
        if (score > best) [best, longer] = [score, []];
        if (score === best) longer.push([...order, v]);
      }
    }
    code = code * 2 ** place + (best % 2 ** place);
    orders = longer;
  }
  return code;
}

function bitCount(mask: number): number {
  return mask === 0 ? 0 : 1 + bitCount(mask & (mask - 1));
}
