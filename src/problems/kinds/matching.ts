import { type AlternatingSearch, fruitfulSearches } from '../../algorithms/matching/alternating-search.js';
import { maximumMatching } from '../../algorithms/matching/blossom.js';
import { type Edge, edgesOf, type Graph, neighboursOf } from '../../algorithms/matching/graph.js';
import { matchInOrder } from '../../algorithms/matching/greedy.js';
import { type Fault, fault } from '../../certificates/fault.js';
import { barrierBound, checkMatching } from '../../certificates/matching.js';
import { compareLabels, sortLabels } from '../../notation/graphs/label-order.js';
import { readLabels, readPairs, refuseStrayWords } from '../../notation/graphs/picked.js';
import { writeLabel } from '../../notation/graphs/write.js';
import { quote } from '../../notation/text/clean.js';
import { readFields } from '../../notation/text/fields.js';
import { badInput } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import { describeGraph, explainBlossom } from '../../reply/explain/matching.js';
import { explainAugmenting, explainBarrier } from '../../reply/explain/matching-by-hand.js';
import { graphPictures } from '../../reply/pictures/diagrams.js';
import type { Block } from '../../reply/reply.js';
import { simpleGraphOf, warnOfWhatIsDropped } from '../common/given-graph.js';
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
const MOST_WORKED_VERTICES = 100;

export default kind({
  name: 'matching',
  topic: 'Matching',
  examples: [{ graph: 'u-v, u-w, u-x, x-y, u-z' }, { graph: 'u-v, u-w, u-x' }],
  settings: ['certify'],
  fields: ({ certify }): Record<string, string> =>
    certify ? { matching: EDGES_HELP, barrier: 'Its vertices, or none' } : { answer: EDGES_HELP },
  inputs: { barrier: 'line' },
  hint: 'Look for a path between two unmatched vertices whose edges are alternately outside and inside your matching: swapping them gains an edge. For a barrier, look for a few vertices whose removal leaves many odd components.',
  generate: (random, difficulty) => ({ graph: trickyGraph(random, difficulty) }),
  load(given, { certify }): Task {
    const graph = simpleGraphOf(given);
    if (graph.neighbours.length === 0) throw badInput('The graph needs at least one edge.');
    return { graph, certify };
  },
  doubts: warnOfWhatIsDropped,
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
    if (certify) {
      const claim = readFields(typed, { matching, barrier: (labels) => readLabels(labels, graph) });
      refuseStrayWords(claim.barrier, graph);
      return claim;
    }
    return { matching: matching(typed.replace(/^\s*matching *[:=]|[;\n]\s*barrier *:[\s\S]*$/gi, '')), barrier: [] };
  },
  write({ matching, barrier }, { certify }) {
    const written = matching.map((pair) => sortLabels(pair).map(writeLabel).join('-'));
    const edges = sortLabels([...new Set(written)]).join(', ') || 'none';
    return certify ? `matching: ${edges}; barrier: ${sortLabels(barrier).map(writeLabel).join(', ') || 'none'}` : edges;
  },
  grade: gradeClaim,
  solve({ graph }) {
    const result = maximumMatching(graph);
    const { matching, working } =
      graph.labels.length <= MOST_WORKED_VERTICES
        ? workByHand(graph, result.barrier)
        : { ...result, working: explainBlossom(graph, result).blocks };
    const label = (v: number): string => graph.labels[v];
    return {
      answer: { matching: matching.map((edge) => edge.map(label)), barrier: result.barrier.map(label) },
      working,
    };
  },
  spoil: (claim) => ({ ...claim, matching: claim.matching.slice(1) }),
  subjects: ({ graph }) => [graphSubject(graph)],
});

function workByHand(graph: Graph, barrier: number[]): { matching: Edge[]; working: Block[] } {
  const greedy = matchInOrder(listedEdges(graph));
  const searches: Required<AlternatingSearch>[] = [];
  let matching = greedy;
  for (let [search] = fruitfulSearches(graph, matching); search; [search] = fruitfulSearches(graph, matching)) {
    const path = search.augmenting;
    const gained = path.flatMap((v, i): Edge[] => (i % 2 === 0 ? [[v, path[i + 1]]] : []));
    matching = [...matching.filter(([u]) => !path.includes(u)), ...gained];
    searches.push(search);
  }
  const working = [...explainAugmenting(graph, greedy, searches), ...explainBarrier(graph, barrier, matching.length)];
  return { matching, working };
}

/** In the order of their labels, which is the order in which a greedy matching fails. */
function listedEdges(graph: Graph): Edge[] {
  const before = (u: number, v: number): number => compareLabels(graph.labels[u], graph.labels[v]);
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
