import { fruitfulSearches } from '../../algorithms/matching/alternating-search.js';
import type { Edge, Graph } from '../../algorithms/matching/graph.js';
import { checkAugmentingPath } from '../../certificates/augmenting-path.js';
import { fault } from '../../certificates/fault.js';
import { checkMatching } from '../../certificates/matching.js';
import { compareLabels } from '../../notation/graphs/label-order.js';
import { readPath } from '../../notation/graphs/path.js';
import { readPairs } from '../../notation/graphs/picked.js';
import { writeLabel } from '../../notation/graphs/write.js';
import { quote } from '../../notation/text/clean.js';
import { badInput, within } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import { explainSearch } from '../../reply/explain/augmenting-path.js';
import { graphPictures } from '../../reply/pictures/diagrams.js';
import { showNeighbours } from '../common/drawn-graph.js';
import { simpleGraphOf, warnOfWhatIsDropped } from '../common/given-graph.js';
import { plantedPath } from '../common/planted-path.js';
import { graded, kind } from '../kind.js';
import { graphSubject } from '../subjects.js';

interface Task {
  graph: Graph;
  matching: Edge[];
}

export default kind({
  name: 'augmenting-path',
  topic: 'Matching',
  examples: [
    { graph: 'u-v, v-w, w-x, u-w, w-y', matching: 'v-w' },
    { graph: 'u-v, v-w, w-x, u-w', matching: 'v-w' },
  ],
  fields: () => ({ answer: 'The vertices in order, like 1-2-3-4' }),
  inputs: { answer: 'line' },
  hint: 'From an unmatched vertex, go along an unmatched edge, then the matched one, and so on, and keep every branch. If two branches meet in an odd cycle, you may go round it either way, and so leave it from any of its vertices.',
  generate: plantedPath,
  load(given): Task {
    const graph = simpleGraphOf(given);
    return { graph, matching: within('matching', () => readMatching(given.matching, graph)) };
  },
  doubts: warnOfWhatIsDropped,
  state({ graph, matching }) {
    const edges = matching.map((edge) => edge.map((v) => writeLabel(graph.labels[v])).join('-'));
    return {
      blocks: [
        text(
          'Find an augmenting path: it joins two unmatched vertices, uses no vertex twice, and its edges are alternately outside and inside this matching.',
        ),
        code(edges.join(', ') || 'none'),
        text('In the graph, each line has a vertex and its neighbours.'),
        showNeighbours(graph),
      ],
      pictures: graphPictures(graph, { matching }),
    };
  },
  read: (typed, { graph }) => readPath(typed, graph),
  write(path) {
    const isBackwards = compareLabels(path[0], path[path.length - 1]) > 0;
    return (isBackwards ? path.toReversed() : path).map(writeLabel).join('-');
  },
  grade(labels, { graph, matching }) {
    const path = labels.map((label) => graph.labels.indexOf(label));
    if (!path.includes(-1)) return graded(checkAugmentingPath(graph, matching, path));
    return graded(fault('not a vertex', `${quote(labels[path.indexOf(-1)])} is not a vertex of the graph.`));
  },
  solve({ graph, matching }) {
    const [search] = fruitfulSearches(graph, matching);
    if (!search) throw badInput('That matching is maximum, so it has no augmenting path. Give a smaller one.');
    return { answer: search.augmenting.map((v) => graph.labels[v]), working: explainSearch(graph, search) };
  },
  spoil: (path) => (path.length > 2 ? path.slice(1) : [...path, path[0]]),
  subjects: ({ graph }) => [graphSubject(graph)],
});

function readMatching(text: string, graph: Graph): Edge[] {
  const vertex = (label: string): number => {
    if (!graph.labels.includes(label)) throw badInput(`${quote(label)} is not a vertex of the graph.`);
    return graph.labels.indexOf(label);
  };
  const matching = readPairs(text, graph).map(([u, v]): Edge => [vertex(u), vertex(v)]);
  const found = checkMatching(graph, matching);
  if (found) throw badInput(found.message);
  return matching;
}
