import { minimumCut, type Phase } from '../../algorithms/cuts/nagamochi-ibaraki.js';
import { componentSizes, type Graph, weightLeaving } from '../../algorithms/matching/graph.js';
import { checkMinimumCut } from '../../certificates/cut.js';
import { type Fault, fault } from '../../certificates/fault.js';
import { sortLabels, verticesByLabel } from '../../notation/graphs/label-order.js';
import { readSide } from '../../notation/graphs/side.js';
import { writeLabel } from '../../notation/graphs/write.js';
import { quote } from '../../notation/text/clean.js';
import { badInput } from '../../refusal.js';
import { text } from '../../reply/blocks.js';
import { explainPhases, STEPS_SHOWN, showCut } from '../../reply/explain/cuts.js';
import { describeGraph } from '../../reply/explain/matching.js';
import { plural } from '../../reply/phrases.js';
import { circlePictures } from '../../reply/pictures/diagrams.js';
import { showNeighbours } from '../common/drawn-graph.js';
import { simpleGraphOf, warnOfWhatIsDropped } from '../common/given-graph.js';
import { plantedCut } from '../common/planted-cut.js';
import { graded, kind } from '../kind.js';
import { graphSubject } from '../subjects.js';

const LONE_NUMBER = /^\s*(\d{1,30})\.?\s*$/;

export default kind({
  name: 'min-cut',
  topic: 'Minimum cuts',
  examples: [{ graph: 'u-v, v-w, w-u, w-x, x-y, y-z, z-x' }, { graph: 't-u, u-v, v-w, w-t, w-x, x-y, y-z, z-x' }],
  fields: () => ({ answer: 'The vertices on one side, like 1, 4, 5' }),
  inputs: { answer: 'line' },
  hint: 'Start from any vertex, and keep adding the vertex with most edges to your set. After each one, count the edges that leave the set, and watch for the count to dip below the least degree. If it never does, merge the last two vertices and go again.',
  generate: (random, difficulty) => ({ graph: plantedCut(random, difficulty) }),
  load(given): Graph {
    const graph = simpleGraphOf(given);
    if (graph.labels.length < 2) throw badInput('A cut needs at least two vertices.');
    return graph;
  },
  doubts: warnOfWhatIsDropped,
  state: (graph) => ({
    blocks: [
      text(
        `Find a minimum cut of this graph of ${describeGraph(graph)}: split the vertices in two so that as few edges as possible cross. Give the vertices on either side. Each line has a vertex and its neighbours.`,
      ),
      showNeighbours(graph),
    ],
    pictures: circlePictures(graph, verticesByLabel(graph)),
  }),
  read(typed, graph, held) {
    const [, number] = LONE_NUMBER.exec(typed) ?? [];
    if (number === undefined || !(held || faultOf([number], graph))) return readSide(typed, graph);
    throw badInput(
      `${number} may be the size of the cut, and I need the vertices on one side, like 1, 2, 3. If you mean the vertex alone, write {${number}}.`,
    );
  },
  write(side, graph) {
    const written = usualSide(side, graph).map(writeLabel).join(', ');
    return LONE_NUMBER.test(written) ? `{${written}}` : written;
  },
  grade: (side, graph) => graded(faultOf(side, graph)),
  solve(graph) {
    const phases: Phase[] = [];
    const cut = minimumCut(graph, (phase) => phases.length < STEPS_SHOWN && phases.push(phase));
    return {
      answer: cut.side.map((v) => graph.labels[v]),
      working: [
        ...explainPhases(graph, phases),
        text(
          `So a minimum cut has ${plural(cut.edges.length, 'edge')}. Its side is the first vertex or visited set with so few.`,
        ),
        ...showCut(graph, cut).blocks,
      ],
    };
  },
  // Any other proper side might be a minimum cut too.
  spoil: (_, graph) => graph.labels,
  subjects: (graph) => [graphSubject(graph)],
});

/** The two sides mean the same cut, so both are written as the smaller, or else as the one that sorts first. */
function usualSide(side: string[], graph: Graph): string[] {
  const inside = new Set(side);
  const other = graph.labels.filter((label) => !inside.has(label));
  const isCut = other.length > 0 && other.length + side.length === graph.labels.length;
  const comesFirst = inside.has(sortLabels(graph.labels)[0]);
  const isUsual = side.length === other.length ? comesFirst : side.length < other.length;
  return sortLabels(isCut && !isUsual ? other : side);
}

function faultOf(labels: string[], graph: Graph): Fault | undefined {
  const unknown = labels.find((label) => !graph.labels.includes(label));
  if (unknown !== undefined) return fault('not a vertex', `${quote(unknown)} is not a vertex of the graph.`);
  const side = labels.map((label) => graph.labels.indexOf(label));
  const found = checkMinimumCut(graph, side, weightLeaving(graph, side));
  return found?.condition === 'not minimum' ? whyNotMinimum(side, graph) : found;
}

function whyNotMinimum(side: number[], graph: Graph): Fault {
  const other = verticesByLabel(graph).filter((v) => !side.includes(v));
  if (side.length === 1 || other.length === 1)
    return fault('a single vertex', 'Another cut has fewer edges. The least degree is only an upper bound.');
  if ([side, other].some((removed) => componentSizes(graph, removed).length > 1))
    return fault('side in pieces', 'Another cut has fewer edges. One of your sides is not even connected.');
  return fault('not minimum', 'This is a cut, but another has fewer edges.');
}
