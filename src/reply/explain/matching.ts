import type { MaximumMatching } from '../../algorithms/matching/blossom.js';
import { edgeCount, edgesOf, type Graph } from '../../algorithms/matching/graph.js';
import { TUTTE_PRIME, type TutteResult } from '../../algorithms/matching/tutte.js';
import { writeLabel } from '../../notation/graphs/write.js';
import { code, headline, listing, text } from '../blocks.js';
import { plural } from '../phrases.js';
import { graphPictures } from '../pictures/diagrams.js';
import type { Block, Reply } from '../reply.js';

/** The most vertices whose Tutte matrix is shown. */
const MATRIX_SHOWN = 12;

export function describeGraph(graph: Graph, edges = edgeCount(graph)): string {
  return `${plural(graph.labels.length, 'vertex', 'vertices')} and ${plural(edges, 'edge')}`;
}

export function explainBlossom(graph: Graph, result: MaximumMatching): Reply {
  const { matching, barrier, greedySize, searches } = result;
  const order = graph.labels.length;
  const label = (v: number): string => writeLabel(graph.labels[v]);
  const edges = listing(
    'matching.txt',
    matching.map(([u, v]) => `${label(u)}-${label(v)}`),
  );
  const vertices = listing('barrier.txt', barrier.map(label));
  const odd = order + barrier.length - 2 * matching.length;
  const steps = searches
    .slice(0, -1)
    .slice(0, 8)
    .flatMap(({ augmentations, blossoms, paths }, i) => [
      `Search ${i + 1}: ${plural(augmentations, 'augmenting path')}, ${plural(blossoms, 'blossom')} shrunk`,
      ...paths.slice(0, 4).map((path) => `  ${path.map(label).join('-')}`),
    ]);
  return {
    blocks: [
      headline(
        `A maximum matching has ${plural(matching.length, 'edge')}, and is ${2 * matching.length === order ? '' : 'not '}perfect.`,
      ),
      edges.block,
      text(barrier.length > 0 ? 'Certain, by this barrier U:' : 'Certain, by the empty barrier U.'),
      ...(barrier.length > 0 ? [vertices.block] : []),
      text(
        `G-U has ${plural(odd, 'odd component')}, so no matching exceeds (|V| + |U| - odd)/2 = (${order} + ${barrier.length} - ${odd})/2 = ${matching.length} (Tutte–Berge).`,
      ),
      code(`Greedy start: ${plural(greedySize, 'edge')}`, ...steps, `Search ${searches.length}: no augmenting path`),
    ],
    files: [...edges.files, ...vertices.files],
    pictures: graphPictures(graph, result),
  };
}

export function explainTutte(graph: Graph, { size, ranks, values, errorBound }: TutteResult): Block[] {
  const order = graph.labels.length;
  const perfect = 2 * size === order;
  const doubt = `A matching of ${size} certainly exists. A larger one was missed with probability at most ${(errorBound * 1.05).toPrecision(2)}.`;
  return [
    headline(
      `There is ${perfect ? 'a' : errorBound ? 'probably no' : 'no'} perfect matching; a maximum matching has ${plural(size, 'edge')}.`,
    ),
    text(
      errorBound
        ? doubt
        : perfect
          ? 'Certain: the Tutte matrix has a non-zero determinant.'
          : 'Certain: the number of vertices is odd, and only one is left over.',
    ),
    ...(order <= MATRIX_SHOWN ? showTutteMatrix(graph, values) : []),
    text(
      `The rank is twice the size of a maximum matching. At random values mod ${TUTTE_PRIME}, it was ${ranks.join(', ')}, out of ${order}.`,
    ),
  ];
}

function showTutteMatrix(graph: Graph, values: number[]): Block[] {
  const { labels } = graph;
  const rows = labels.map(() => labels.map(() => '0'));
  const drawn = edgesOf(graph).map(([u, v], i) => {
    // From ten rows on, x112 could name two entries, so the edges are numbered instead.
    const name = labels.length < 10 ? `x${u + 1}${v + 1}` : `x${i + 1}`;
    [rows[u][v], rows[v][u]] = [name, `-${name}`];
    return `${name} = ${values[i]}`;
  });
  return [
    text(`The Tutte matrix has a variable for each edge. With vertices in the order ${labels.join(', ')}:`),
    code(...rows.map((row) => row.map((entry) => entry.padStart(4)).join(' '))),
    ...(drawn.length > 0 ? [text('The values drawn, in the round of highest rank:'), code(drawn.join(', '))] : []),
  ];
}
