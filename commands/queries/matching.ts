import { maximumMatching } from '../../src/algorithms/matching/blossom.js';
import { edgeCount, type Graph } from '../../src/algorithms/matching/graph.js';
import { tutteMatching } from '../../src/algorithms/matching/tutte.js';
import type { Random } from '../../src/algorithms/random.js';
import { insist } from '../../src/certificates/fault.js';
import { checkMaximumMatching } from '../../src/certificates/matching.js';
import { query, SEED } from '../../src/chat/command.js';
import { choice, optional, orFile, typed } from '../../src/chat/options.js';
import { LIMITS } from '../../src/limits.js';
import { readGraph } from '../../src/notation/graphs/read.js';
import { writeGraph } from '../../src/notation/graphs/write.js';
import { graphSubject } from '../../src/problems/subjects.js';
import { overLimit } from '../../src/refusal.js';
import { text } from '../../src/reply/blocks.js';
import { describeGraph, explainBlossom, explainTutte } from '../../src/reply/explain/matching.js';
import { graphPictures } from '../../src/reply/pictures/diagrams.js';
import type { Reply } from '../../src/reply/reply.js';

export default query({
  name: 'matching',
  description: 'Find a maximum matching, with a barrier that proves it maximum',
  example: 'matching 1-2, 2-3, 3-1, 3-4',
  options: {
    graph: orFile(typed('Edges like 1-2, 2-3, or a name like petersen', readGraph)),
    method: optional(choice('Edmonds’ blossoms (the default) or the Tutte matrix', ['blossom', 'tutte'])),
    seed: SEED,
  },
  run({ graph: { graph, notes, uncounted }, method }, { random, about }) {
    about(() => [graphSubject(graph)]);
    const { size, ...reply } = method === 'tutte' ? byTutte(graph, random) : byBlossoms(graph);
    const [vertices, edges] = [graph.labels.length, edgeCount(graph)];
    const reading = `Read ${describeGraph(graph)}${vertices + edges <= 40 ? `: ${writeGraph(graph)}` : ''}.`;
    return {
      ...reply,
      blocks: [...reply.blocks, text([reading, ...notes, ...uncounted].join(' '))],
      data: { vertices, edges, size, perfect: 2 * size === vertices, ...reply.data },
    };
  },
});

function byBlossoms(graph: Graph): Reply & { size: number } {
  const result = maximumMatching(graph);
  const { matching, barrier } = result;
  insist(checkMaximumMatching(graph, matching, barrier));
  const label = (v: number): string => graph.labels[v];
  return {
    ...explainBlossom(graph, result),
    size: matching.length,
    data: { matching: matching.map((edge) => [label(edge[0]), label(edge[1])]), barrier: barrier.map(label) },
  };
}

function byTutte(graph: Graph, random: Random): Reply & { size: number } {
  if (graph.labels.length > LIMITS.tutteVertices)
    throw overLimit('For the Tutte method, the graph', LIMITS.tutteVertices, 'vertices');
  const result = tutteMatching(graph, random);
  return { blocks: explainTutte(graph, result), pictures: graphPictures(graph), size: result.size };
}
