import { range } from '../../../src/algorithms/arithmetic/integers.js';
import { matchInOrder } from '../../../src/algorithms/matching/greedy.js';
import { graphDisguises } from '../class/disguises.js';
import type { Habits } from '../class/habits.js';
import { commonestFirst } from '../class/simulate.js';

function edgesIn(graph) {
  return graph.split(', ').map((edge) => edge.split('-').map(Number));
}

/** The barrier is guessed to be the one, two or three busiest vertices. */
function greedily({ given, settings }, orders) {
  const busiest = commonestFirst(given.graph.match(/\d+/g));
  return orders.map((order, i) => {
    const edges = matchInOrder(order)
      .map((edge) => edge.join('-'))
      .join(', ');
    return settings.certify ? `matching: ${edges}; barrier: ${busiest.slice(0, i + 1).join(', ')}` : edges;
  });
}

export default {
  lazy: {
    'greedily, in three orders': (desk) => {
      const edges = edgesIn(desk.given.graph);
      return greedily(desk, [edges, edges.toReversed(), desk.random.shuffled(edges)]);
    },
    'greedily, at random': (desk) =>
      greedily(
        desk,
        range(1, 3).map(() => desk.random.shuffled(edgesIn(desk.given.graph))),
      ),
    'greedily, by fewest neighbours': (desk) => {
      const edges = edgesIn(desk.given.graph);
      const degrees = [];
      for (const v of edges.flat()) degrees[v] = (degrees[v] ?? 0) + 1;
      const weight = ([u, v]) => degrees[u] + degrees[v];
      return greedily(
        desk,
        [edges, edges.toReversed(), desk.random.shuffled(edges)].map((order) =>
          order.toSorted((a, b) => weight(a) - weight(b)),
        ),
      );
    },
  },
  // A search of the edges for each that greed misses, and one more to find that there is no path.
  work({ graph }) {
    const edges = edgesIn(graph);
    return edges.length * (new Set(edges.flat()).size / 2 - matchInOrder(edges).length);
  },
  queries: ({ graph }) => graphDisguises(graph).map((disguised) => `matching ${disguised}`),
} satisfies Habits;
