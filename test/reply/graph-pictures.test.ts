import { instance } from '@viz-js/viz';
import { expect, it } from 'vitest';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { edgesOf } from '../../src/algorithms/matching/graph.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { readGraph } from '../../src/notation/graphs/read.js';
import { circlePictures, graphPictures } from '../../src/reply/pictures/diagrams.js';
import { textbookLayout } from '../../src/reply/pictures/layouts.js';
import { allPairs, graphOf, PETERSEN } from '../algorithms/graphs.js';

const graphviz = await instance();
const random = seededRandom('pictures');
const point = (written) => written.split(',').map(Number);

/** In points: the least gap between an edge, as Graphviz draws it, and the outline of a vertex that is not its own. */
function leastGap([{ dot }]) {
  const { objects, edges } = graphviz.renderJSON(dot);
  const gaps = edges.flatMap(({ tail, head, pos }) => {
    const samples = alongSpline(pos.split(' ').map(point));
    return objects
      .filter((_, v) => v !== tail && v !== head)
      .map((vertex) => {
        const [x, y] = point(vertex.pos);
        return Math.min(...samples.map(([u, v]) => Math.hypot(u - x, v - y))) - 36 * vertex.width;
      });
  });
  return Math.min(...gaps);
}

function alongSpline(controls) {
  return range(0, (controls.length - 4) / 3).flatMap((piece) =>
    range(0, 60).map((step) => {
      const t = step / 60;
      const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
      return [0, 1].map((axis) => weights.reduce((sum, weight, i) => sum + weight * controls[3 * piece + i][axis], 0));
    }),
  );
}

it.each(['petersen', 'K4', 'K12', 'K3,3', 'K1,9', 'K2,12', 'C30', 'P20'])(
  'keeps edges clear of vertices in %s',
  (name) => {
    const { graph } = readGraph(name);
    expect(textbookLayout(graph)).toHaveLength(graph.labels.length);
    expect(leastGap(graphPictures(graph))).toBeGreaterThan(6);
  },
);

it('keeps edges clear of vertices in graphs with no name', () => {
  for (let trial = 0; trial < 25; trial++) {
    const size = random.between(6, 24);
    const edges = random.shuffled(allPairs(size)).slice(0, random.between(size, 2 * size));
    expect(leastGap(graphPictures(graphOf(size, edges)))).toBeGreaterThan(5);
    if (size <= 16) expect(leastGap(circlePictures(graphOf(size, edges), range(0, size - 1)))).toBeGreaterThan(6);
  }
});

it('draws the Petersen graph as a pentagon, spokes and a star, however it is labelled', () => {
  const labels = random.shuffled(range(0, 9));
  const graph = graphOf(
    10,
    edgesOf(PETERSEN).map((edge) => edge.map((v) => labels[v])),
  );
  const points = textbookLayout(graph);
  const lengths = edgesOf(graph).map(([u, v]) => Math.hypot(points[u][0] - points[v][0], points[u][1] - points[v][1]));
  expect(new Set(lengths.map((length) => length.toFixed(2)))).toEqual(new Set(['2.35', '1.00', '1.90']));
});

it.each(['a-1, a-2, b-2, b-3, c-3, c-1', 'a-1, b-2, c-2, c-3', 'a-1, a-2, a-3, b-3, 3-c, c-1'])(
  'draws the bipartite %s in two rows',
  (text) => {
    const { graph } = readGraph(text);
    const heights = textbookLayout(graph).map(([, y]) => y);
    const rows = [...new Set(heights)].map((y) =>
      graph.labels
        .filter((_, v) => heights[v] === y)
        .sort()
        .join(''),
    );
    expect(rows).toEqual(['abc', '123']);
  },
);

it('has no textbook layout for a near miss', () => {
  const prism = '1-2, 2-3, 3-4, 4-5, 5-1, 6-7, 7-8, 8-9, 9-10, 10-6, 1-6, 2-7, 3-8, 4-9, 5-10';
  for (const text of [prism, '1-2, 2-3, 3-1, 4-5', '1-2, 2-3, 3-1, 3-4'])
    expect(textbookLayout(readGraph(text).graph)).toBeUndefined();
});
