import { fruitfulSearches } from '../../../src/algorithms/matching/alternating-search.js';
import { readGraph } from '../../../src/notation/graphs/read.js';
import type { Habits } from '../class/habits.js';

const pairs = (edges) => edges.split(', ').map((edge) => edge.split('-').map(Number));
const partners = (edges, v) => edges.flatMap(([a, b]) => (a === v ? [b] : b === v ? [a] : []));

/** From each unmatched vertex, a walk that never turns back. */
function walks(given, choose) {
  const [edges, matching] = [pairs(given.graph), pairs(given.matching)];
  const unmatched = [...new Set(edges.flat())].filter((v) => !matching.flat().includes(v));
  return unmatched.map((start) => {
    const path = [start];
    while (path.length % 2 === 1) {
      const choices = partners(edges, path.at(-1)).filter((v) => !path.includes(v));
      if (choices.length === 0) break;
      const degree = (v) => partners(edges, v).length;
      const next = choices.find((v) => unmatched.includes(v)) ?? choose(choices, degree);
      path.push(next, ...partners(matching, next));
    }
    return path.join('-');
  });
}

export default {
  lazy: {
    'always the first edge': ({ given }) => walks(given, (choices) => choices[0]),
    'always the last edge': ({ given }) => walks(given, (choices) => choices.at(-1)),
    'any edge': ({ given, random }) => [1, 2].flatMap(() => walks(given, (choices) => random.pick(choices))),
    'the least degree': ({ given }) =>
      walks(given, (choices, degree) => choices.sort((u, v) => degree(u) - degree(v))[0]),
    'the greatest degree': ({ given }) =>
      walks(given, (choices, degree) => choices.sort((u, v) => degree(v) - degree(u))[0]),
    'an edge of the graph': ({ given }) => given.graph.split(', '),
  },
  work(given) {
    const { graph } = readGraph(given.graph);
    const matching = pairs(given.matching).map((edge) => edge.map((v) => graph.labels.indexOf(`${v}`)));
    const [{ reaches }] = fruitfulSearches(graph, matching);
    return reaches.length;
  },
  queries: ({ graph }) => [`matching ${graph}`, `matching ${graph}, 98-99`],
} satisfies Habits;
