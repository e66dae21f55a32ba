import { range } from '../../../src/algorithms/arithmetic/integers.js';
import { edgeCount, neighboursOf } from '../../../src/algorithms/matching/graph.js';
import { readGraph } from '../../../src/notation/graphs/read.js';
import type { Habits } from '../class/habits.js';

const graphOf = (given) => readGraph(given.graph).graph;
const halves = (labels) => [0, 1, -1].map((more) => labels.slice(0, (labels.length >> 1) + more).join(', '));

function byDegree(graph) {
  const vertices = range(0, graph.labels.length - 1);
  return vertices.sort((u, v) => neighboursOf(graph, u).length - neighboursOf(graph, v).length);
}

function around(graph, vertices) {
  return [...new Set(vertices.flatMap((v) => [v, ...neighboursOf(graph, v)]))]
    .map((v: number) => graph.labels[v])
    .join(', ');
}

export default {
  lazy: {
    'a vertex of least degree': ({ given }) => byDegree(graphOf(given)).map((v) => graphOf(given).labels[v]),
    'the lower numbers': ({ given }) => halves(range(1, graphOf(given).labels.length)),
    'the first vertices listed': ({ given }) => halves(graphOf(given).labels),
    'a vertex and its neighbours': ({ given }) =>
      byDegree(graphOf(given))
        .reverse()
        .map((v) => around(graphOf(given), [v])),
    'an edge and its neighbours': ({ given }) => {
      const graph = graphOf(given);
      return [...neighboursOf(graph, 0)].map((v) => around(graph, [0, v]));
    },
    'two steps from a vertex': ({ given }) => {
      const graph = graphOf(given);
      return [0, 1, 2].map((v) => around(graph, [...neighboursOf(graph, v)]));
    },
  },
  work: (given) => edgeCount(graphOf(given)),
  queries: ({ graph }) => [`mincut ${graph}`, `mincut ${graph}, 98-99 method:karger rounds:1`],
} satisfies Habits;
