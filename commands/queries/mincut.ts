import { fraction } from '../../src/algorithms/arithmetic/fraction.js';
import type { Cut } from '../../src/algorithms/cuts/cut.js';
import { karger, kargerChance } from '../../src/algorithms/cuts/karger.js';
import { kargerStein, kargerSteinChance, levelSizes } from '../../src/algorithms/cuts/karger-stein.js';
import { minimumCut, type Phase } from '../../src/algorithms/cuts/nagamochi-ibaraki.js';
import { bestOfRuns, roundsFor } from '../../src/algorithms/cuts/repeat.js';
import { edgeCount, type Graph, weightLeaving } from '../../src/algorithms/matching/graph.js';
import { checkCut, checkMinimumCut } from '../../src/certificates/cut.js';
import { insist } from '../../src/certificates/fault.js';
import { query, SEED, type Tools } from '../../src/chat/command.js';
import { choice, count, flag, optional, orFile, typed } from '../../src/chat/options.js';
import { LIMITS } from '../../src/limits.js';
import { readGraph } from '../../src/notation/graphs/read.js';
import { writeGraph } from '../../src/notation/graphs/write.js';
import { type WrittenGraph, weighed } from '../../src/notation/graphs/written.js';
import { writeFraction } from '../../src/notation/numbers/number.js';
import { graphSubject } from '../../src/problems/subjects.js';
import { badInput, overLimit, Refusal } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import {
  explainContractions,
  explainPhases,
  explainRecursion,
  explainRuns,
  STEPS_SHOWN,
  showCut,
} from '../../src/reply/explain/cuts.js';
import { describeGraph } from '../../src/reply/explain/matching.js';
import { plural } from '../../src/reply/phrases.js';
import type { Block } from '../../src/reply/reply.js';

interface Found {
  cut: Cut;
  /** Whether no cut is smaller, if the method itself proves it. */
  isCertain: boolean;
  working: Block[];
}

/** Unless told otherwise, runs go on until the risk is this low, or a tenth of the limit on work is spent. */
const RISK = 1e-6;
/** The cut's size times the edges, up to which a second proof that it is minimum takes about a second. */
const PROVED_UP_TO = 10_000_000;

const METHODS: Record<string, (graph: Graph, tools: Tools, rounds?: number) => Found> = {
  deterministic: byPhases,
  karger: byKarger,
  'karger-stein': byKargerStein,
};

export default query({
  name: 'mincut',
  description: 'Find the fewest edges whose removal splits a graph in two',
  example: 'mincut 1-2, 2-3, 3-1, 3-4, 4-5, 5-6, 6-4',
  options: {
    graph: orFile(typed('Edges like 1-2, 2-3 or 1-2:5, 2-3:4, or a name like petersen', readGraph)),
    method: optional(choice('Nagamochi–Ibaraki (the default), or random contraction', Object.keys(METHODS))),
    rounds: optional(count('For karger and karger-stein: how many runs', LIMITS.trials)),
    weights: flag('Count weights and parallel edges'),
    seed: SEED,
  },
  run({ graph: read, method = 'deterministic', rounds, weights }, tools) {
    tools.about(() => [graphSubject(read.graph)]);
    if (read.graph.labels.length < 2) throw badInput('A cut needs at least two vertices.');
    const written = weights ? read.written('ignored') : undefined;
    const { graph, scale } = written ? weighed(written) : { graph: read.graph, scale: 1n };
    const vertices = graph.labels.length;
    const edges = written?.edges.filter(({ u, v }) => u !== v).length ?? edgeCount(graph);

    const { cut, isCertain, working } = METHODS[method](graph, tools, rounds);
    const size = weightLeaving(graph, cut.side);
    const hasWeights = written?.edges.some(({ weight }) => weight);
    const amount = hasWeights ? `weight ${writeFraction(fraction(BigInt(size), scale))}` : plural(size, 'edge');
    const shown = showCut(graph, cut, written);
    const notes = [...read.notes, ...(written ? [countingNote(written, scale)] : offerWeights(read.uncounted))];
    const unused = method === 'deterministic' && rounds ? ['This method is not random, so rounds was not used.'] : [];
    const reading = `Read ${describeGraph(graph, edges)}${vertices + edges <= 40 ? `: ${writeGraph(written ?? graph)}` : ''}.`;
    const label = (v: number): string => graph.labels[v];
    return {
      ...shown,
      blocks: [
        headline(`${isCertain ? 'A minimum cut' : 'The best cut found'} has ${amount}.`),
        ...(notes.length > 0 ? [text(notes.join(' '))] : []),
        ...shown.blocks,
        text(vouch(graph, cut.side, size, isCertain)),
        ...working,
        text([reading, ...unused].join(' ')),
      ],
      data: {
        vertices,
        edges,
        size: size / Number(scale),
        side: cut.side.map(label),
        cut: cut.edges.map((edge) => edge.map(label)),
      },
    };
  },
});

function offerWeights(uncounted: string[]): string[] {
  return uncounted.length > 0 ? [...uncounted, 'Add weights:true to count them.'] : [];
}

function countingNote({ edges }: WrittenGraph, scale: bigint): string {
  const bare = edges.filter(({ weight }) => !weight).length;
  if (bare === edges.length) return 'I found no weights, so each edge counts as 1, and parallel edges add up.';
  const assumed = bare > 0 ? `${plural(bare, 'edge has', 'edges have')} no weight, which is taken as 1. ` : '';
  return `${assumed}In the working, an edge of weight w counts as ${scale === 1n ? '' : scale}w parallel edges.`;
}

/** Checks the cut, and says how far the check went. */
function vouch(graph: Graph, side: number[], size: number, isCertain: boolean): string {
  const counted = 'The edges that cross were counted again';
  if (Math.min(size, edgeCount(graph)) * edgeCount(graph) > PROVED_UP_TO) {
    insist(checkCut(graph, side, size));
    return `${isCertain ? 'Certain, by the method’s proof. ' : ''}${counted}, but this graph is too dense for a separate check that no cut is smaller.`;
  }
  const found = checkMinimumCut(graph, side, size);
  if (found?.condition === 'not minimum' && !isCertain)
    return `${counted}. The search was unlucky: a separate check shows that a smaller cut exists.`;
  insist(found);
  if (size === 0) return 'Certain: no cut is smaller than 0.';
  return `${isCertain ? 'Certain' : 'It is minimum, though random contraction cannot know that'}: a separate check found ${plural(size, 'edge-disjoint path')} across every cut (Menger).`;
}

function byPhases(graph: Graph, { progress }: Tools): Found {
  const phases: Phase[] = [];
  const cut = minimumCut(graph, (phase) => {
    if (phases.length < STEPS_SHOWN) phases.push(phase);
    if (progress(`${phase.verticesLeft} vertices left`)) return;
    throw new Refusal(
      'limit',
      `The limit of ${LIMITS.jobSeconds} seconds ran out. The best cut so far has ${plural(phase.best, 'edge')}.`,
    );
  });
  return { cut, isCertain: true, working: explainPhases(graph, phases) };
}

function byKarger(graph: Graph, { random, progress }: Tools, asked?: number): Found {
  const n = graph.labels.length;
  const chance = kargerChance(n);
  const rounds = affordableRounds(asked, chance, n + edgeCount(graph));
  const { best, sizes } = bestOfRuns(graph, rounds, (round) => {
    progress(`Run ${round} of ${rounds}`);
    return karger(graph, random);
  });
  const runs = explainRuns(sizes, chance, `2/(n(n-1)) = 1/${(n * (n - 1)) / 2}`);
  return { cut: best, isCertain: false, working: [...runs, ...explainContractions(graph, best.contractions)] };
}

function byKargerStein(graph: Graph, { random, progress }: Tools, asked?: number): Found {
  const chance = kargerSteinChance(graph.labels.length);
  const work = levelSizes(graph.labels.length).reduce(
    (sum, n, level) => sum + 2 ** (level + 1) * (n + Math.min(edgeCount(graph), (n * (n - 1)) / 2)),
    0,
  );
  const rounds = affordableRounds(asked, chance, work);
  const { best, sizes } = bestOfRuns(graph, rounds, (round) => {
    progress(`Run ${round} of ${rounds}`);
    return kargerStein(graph, random);
  });
  const runs = explainRuns(sizes, chance, `${Math.floor(1000 * chance) / 1000}`);
  return { cut: best, isCertain: false, working: [...explainRecursion(graph), ...runs] };
}

/** `work` is how many edges and vertices one run handles. */
function affordableRounds(asked: number | undefined, chance: number, work: number): number {
  const most = Math.floor(LIMITS.contractions / work);
  if (most === 0) {
    const { message } = overLimit('On this graph, even one run', LIMITS.contractions, 'steps');
    throw new Refusal('limit', `${message} Leave out method, for the deterministic one.`);
  }
  if (asked !== undefined && asked > most) throw overLimit('On this graph, the number of rounds', most);
  return asked ?? Math.min(roundsFor(chance, RISK), Math.ceil(most / 10));
}
