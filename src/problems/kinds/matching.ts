import { maximumMatching } from '../../algorithms/matching/blossom.js';
import { type Edge, edgesOf, type Graph, neighboursOf } from '../../algorithms/matching/graph.js';
import { augmentingPaths, matchInOrder } from '../../algorithms/matching/greedy.js';
import { type Fault, fault } from '../../certificates/fault.js';
import { barrierBound, checkMatching } from '../../certificates/matching.js';
import { readLabels, readPairs } from '../../notation/graphs/picked.js';
import { readGraph } from '../../notation/graphs/read.js';
import { writeLabel } from '../../notation/graphs/write.js';
import { quote } from '../../notation/text/clean.js';
import { readParts } from '../../notation/text/parts.js';
import { badInput, within } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import { explainAugmenting, explainBarrier } from '../../reply/explain/augmenting.js';
import { describeGraph } from '../../reply/explain/matching.js';
import { graphPictures } from '../../reply/pictures/diagrams.js';
import { trickyGraph } from '../common/tricky-graph.js';
import { type Grade, graded, kind } from '../kind.js';
import { graphSubject } from '../subjects.js';

interface Task {
  graph: Graph;
  certify: boolean;
}

/** By label, since a student may name a vertex that the graph lacks. */
interface Claim {
  matching: string[][];
  barrier: string[];
}

const EDGES_HELP = 'Edges like 1-2, 3-4';

export default kind({
  name: 'matching',
  examples: [{ graph: 'u-v, u-w, u-x, x-y, u-z' }, { graph: 'u-v, u-w, u-x' }],
  settings: ['certify'],
  parts: ({ certify }): Record<string, string> =>
    certify ? { matching: EDGES_HELP, barrier: 'Its vertices, or none' } : { answer: EDGES_HELP },
  fields: { barrier: 'line' },
  hint: 'Look for a path between two unmatched vertices whose edges are alternately outside and inside your matching: swapping them gains an edge. For a barrier, look for a few vertices whose removal leaves many odd components.',
  generate: (random, difficulty) => ({ graph: trickyGraph(random, difficulty) }),
  load(given, { certify }): Task {
    const { graph } = within('graph', () => readGraph(given.graph));
    if (graph.neighbours.length === 0) throw badInput('The graph needs at least one edge.');
    return { graph, certify };
  },
  state({ graph, certify }) {
    const proof =
      'Prove it maximum with a barrier: a set U of vertices (or “none”) such that your matching has (|V| + |U| - odd)/2 edges, where odd counts the components with an odd number of vertices once U is removed.';
    const task = text(
      `Find a maximum matching in this graph of ${describeGraph(graph)}: as many edges as possible, no two sharing a vertex.`,
    );
    return { blocks: [task, code(inOrder(graph)), ...(certify ? [text(proof)] : [])], pictures: graphPictures(graph) };
  },
  read(typed, { graph, certify }): Claim {
    const matching = (edges: string): string[][] => readPairs(edges, graph);
    if (certify) return readParts(typed, { matching, barrier: (labels) => readLabels(labels, graph) });
    return { matching: matching(typed.replace(/^\s*matching *[:=]|[;\n]\s*barrier *:[\s\S]*$/gi, '')), barrier: [] };
  },
  write({ matching, barrier }, { certify }) {
    const order = new Intl.Collator('en', { numeric: true }).compare;
    const edges =
      [...new Set(matching.map((pair) => pair.toSorted(order).map(writeLabel).join('-')))].sort(order).join(', ') ||
      'none';
    return certify
      ? `matching: ${edges}; barrier: ${barrier.toSorted(order).map(writeLabel).join(', ') || 'none'}`
      : edges;
  },
  grade: gradeClaim,
  solve({ graph }) {
    const { matching: maximum, barrier } = maximumMatching(graph);
    const greedy = matchInOrder(listedEdges(graph));
    const paths = augmentingPaths(greedy, maximum);
    const swapped = new Set(paths.flat());
    const gained = paths.flatMap((path) => path.flatMap((v, i): Edge[] => (i % 2 === 0 ? [[v, path[i + 1]]] : [])));
    const matching = [...greedy.filter(([u]) => !swapped.has(u)), ...gained];
    const label = (v: number): string => graph.labels[v];
    return {
      answer: { matching: matching.map((edge) => edge.map(label)), barrier: barrier.map(label) },
      working: [...explainAugmenting(graph, greedy, paths), ...explainBarrier(graph, barrier, matching.length)],
    };
  },
  spoil: (claim) => ({ ...claim, matching: claim.matching.slice(1) }),
  subjects: ({ graph }) => [graphSubject(graph)],
});

/** Numbered vertices are listed in numerical order, which is the order in which a greedy matching fails. */
function listedEdges(graph: Graph): Edge[] {
  if (!graph.labels.every((label) => /^\d{1,9}$/.test(label))) return edgesOf(graph);
  const before = (u: number, v: number): number => Number(graph.labels[u]) - Number(graph.labels[v]);
  return edgesOf(graph)
    .map(([u, v]): Edge => (before(u, v) < 0 ? [u, v] : [v, u]))
    .sort(([a, b], [c, d]) => before(a, c) || before(b, d));
}

function inOrder(graph: Graph): string {
  const edges = listedEdges(graph).map((edge) => edge.map((v) => writeLabel(graph.labels[v])).join('-'));
  const isolated = graph.labels.filter((_, v) => neighboursOf(graph, v).length === 0);
  return [...edges, ...isolated.map(writeLabel)].join(', ');
}

/** Greed finds a maximal matching, and the busiest vertices are often a barrier, so neither is worth much alone. */
function gradeClaim(claim: Claim, { graph, certify }: Task): Grade {
  const indexes = new Map(graph.labels.map((label, v) => [label, v]));
  const vertex = (label: string): number => indexes.get(label) as number;
  const unknown = (labels: string[]): Fault | undefined => {
    const label = labels.find((name) => !indexes.has(name));
    return label === undefined ? undefined : fault('not a vertex', `${quote(label)} is not a vertex of the graph.`);
  };
  const best = maximumMatching(graph).matching.length;
  const edges = claim.matching.map(([u, v]): Edge => [vertex(u), vertex(v)]);
  const wrongMatching =
    unknown(claim.matching.flat()) ??
    checkMatching(graph, edges) ??
    (edges.length < best ? tooSmall(graph, edges) : undefined);
  const isOneShort = wrongMatching?.condition === 'maximal, not maximum' && edges.length === best - 1;
  const share = !wrongMatching ? 1 : isOneShort ? 0.05 : 0;
  if (!certify) return graded(wrongMatching, share);

  const loose = fault(
    'barrier is not tight',
    'The matching is maximum, but this barrier does not prove it: (|V| + |U| - odd)/2 is larger.',
  );
  const wrongBarrier =
    unknown(claim.barrier) ?? (barrierBound(graph, claim.barrier.map(vertex)).bound === best ? undefined : loose);
  const barrierShare = wrongBarrier || claim.barrier.length === 0 ? 0 : 0.1;
  return graded(wrongMatching ?? wrongBarrier, share / 2 + barrierShare);
}

function tooSmall(graph: Graph, matching: Edge[]): Fault {
  const used = new Set(matching.flat());
  if (edgesOf(graph).some(([u, v]) => !used.has(u) && !used.has(v)))
    return fault('not maximal', 'This is a matching, but another edge can simply be added to it.');
  return fault(
    'maximal, not maximum',
    'This matching is maximal but not maximum: no edge can be added to it, yet a larger matching exists.',
  );
}
