import { range } from '../../algorithms/arithmetic/integers.js';
import type { Cut } from '../../algorithms/cuts/cut.js';
import { Groups } from '../../algorithms/cuts/groups.js';
import { levelSizes } from '../../algorithms/cuts/karger-stein.js';
import type { Phase } from '../../algorithms/cuts/nagamochi-ibaraki.js';
import type { Edge, Graph } from '../../algorithms/matching/graph.js';
import { sortLabels } from '../../notation/graphs/label-order.js';
import { writeEdge, writeLabel } from '../../notation/graphs/write.js';
import type { WrittenEdge, WrittenGraph } from '../../notation/graphs/written.js';
import { shorten } from '../../notation/text/clean.js';
import { code, listing, table, text } from '../blocks.js';
import { plural } from '../phrases.js';
import { cutPictures } from '../pictures/diagrams.js';
import type { Block, Reply } from '../reply.js';
import { wrapped } from '../wrapped.js';

export const STEPS_SHOWN = 16;
const SORTED_UP_TO = 300;
const VISITS_SHOWN_UP_TO = 26;

/** One side, and the edges that leave it: those that were `written`, if their weights and repeats count. */
export function showCut(graph: Graph, cut: Cut, written?: WrittenGraph): Reply {
  const label = (v: number): string => writeLabel(graph.labels[v]);
  const side = listing(
    'side.txt',
    cut.side.length <= SORTED_UP_TO ? sortLabels(cut.side.map(label)) : cut.side.map(label),
  );
  const inside = new Set(cut.side);
  const across: WrittenEdge[] =
    written?.edges.filter(({ u, v }) => inside.has(u) !== inside.has(v)) ?? cut.edges.map(([u, v]) => ({ u, v }));
  const edges = listing(
    'cut.txt',
    across.map((edge) => writeEdge(graph.labels, edge)),
  );
  const crossing =
    across.length > 0
      ? [text('The edges that cross:'), edges.block]
      : [text('No edge crosses: the graph is disconnected.')];
  return {
    blocks: [text('One side:'), side.block, ...crossing],
    files: [...side.files, ...edges.files],
    pictures: cutPictures(written ?? graph, cut),
  };
}

/** The first phases of Nagamochi and Ibaraki's algorithm. A small graph shows every visit and every merge. */
export function explainPhases(graph: Graph, phases: readonly Phase[]): Block[] {
  const isSmall = graph.labels.length <= VISITS_SHOWN_UP_TO;
  const lines = phases.flatMap((phase, i) => {
    const outcome = `best cut ${phase.best}, ${plural(phase.verticesLeft, 'vertex', 'vertices')} left`;
    return isSmall
      ? [`Phase ${i + 1}`, ...visitsAndMerges(graph, phase), ` ${outcome}`]
      : [`Phase ${i + 1}: ${outcome}`];
  });
  const { verticesLeft, best } = phases[phases.length - 1];
  const key = isSmall ? ' After each vertex comes the number of edges that then leave the visited set.' : '';
  return [
    text(
      `Nagamochi–Ibaraki. The first cut to beat is a vertex of least degree. Each phase then visits the vertices, always taking next the one with most edges to those visited. Counts stop at the size of the best cut.${key}`,
    ),
    text(
      'No better cut can use an edge that brings a count up to the best cut, or that carries half of a vertex’s edges. So those are contracted.',
    ),
    code(...lines, ...(verticesLeft > 1 && best > 0 ? ['…'] : [])),
  ];
}

function visitsAndMerges(graph: Graph, { order, cuts, before, after, verticesLeft }: Phase): string[] {
  const membersOf = (groupOf: Int32Array, group: number): number[] =>
    range(0, groupOf.length - 1).filter((v) => groupOf[v] === group);
  const visits = [...order].map((group, i) => `${writeGroup(graph, membersOf(before, group))}:${cuts[i]}`);
  const merges = range(0, verticesLeft - 1)
    .map((group) => membersOf(after, group))
    .filter((members) => members.some((v) => before[v] !== before[members[0]]))
    .map((members) => writeGroup(graph, members));
  return [
    ...wrapped(['visit', ...visits]),
    ...(verticesLeft > 1 && merges.length > 0 ? wrapped(['merge', ...merges]) : []),
  ];
}

/** Each contracted edge, with the merged vertex that it makes. */
export function explainContractions(graph: Graph, contractions: readonly Edge[]): Block[] {
  if (contractions.length === 0) return [];
  const groups = new Groups(graph.labels.length);
  const lines = contractions.slice(0, STEPS_SHOWN).flatMap(([u, v]) => {
    groups.merge(u, v);
    const merged = writeGroup(
      graph,
      range(0, graph.labels.length - 1).filter((w) => groups.leader(w) === groups.leader(u)),
    );
    return wrapped([`${shortLabel(graph, u)}-${shortLabel(graph, v)} makes`, merged]);
  });
  const more = contractions.length - STEPS_SHOWN;
  return [text('The best run contracted these edges:'), code(...lines, ...(more > 0 ? [`… and ${more} more`] : []))];
}

export function explainRecursion(graph: Graph): Block[] {
  const sizes = levelSizes(graph.labels.length);
  const method =
    sizes.length === 1
      ? 'This graph is so small that a run tries every cut.'
      : `A run contracts from n to about n/√2 vertices, twice, and recurses on both: ${sizes.join(' → ')} vertices. There it tries every cut.`;
  return [text(method)];
}

/** What the runs prove, if each finds a minimum cut with probability at least `chance`, which is written `formula`. */
export function explainRuns(sizes: readonly number[], chance: number, formula: string): Block[] {
  const counts = new Map<number, number>();
  for (const size of sizes) counts.set(size, (counts.get(size) ?? 0) + 1);
  const smallest = [...counts].sort(([first], [second]) => first - second).slice(0, 8);
  if (chance === 1) return [];
  const risk = writeRisk(sizes.length * Math.log1p(-chance));
  const together =
    sizes.length === 1
      ? `it misses with probability at most ${risk}`
      : `${sizes.length} runs all miss with probability at most ${risk}`;
  return [
    text(`One run finds a given minimum cut with probability at least ${formula}, so ${together}.`),
    ...(sizes.length > 1 ? [table([counts.size > 8 ? 'smallest cuts' : 'cut', 'runs'], smallest)] : []),
  ];
}

/** A probability from its natural logarithm, rounded up, so that it stays a bound. */
function writeRisk(logarithm: number): string {
  if (logarithm === Number.NEGATIVE_INFINITY) return '0';
  // The mantissa is at most 9.9 before it is rounded up.
  const power = Math.floor((logarithm + Math.log(10 / 9.9)) / Math.LN10);
  if (power >= -3) return `${Math.ceil(1e4 * Math.exp(logarithm)) / 1e4}`;
  return `${Math.ceil(10 * Math.exp(logarithm - power * Math.LN10)) / 10} × 10^${power}`;
}

function shortLabel(graph: Graph, v: number): string {
  return shorten(writeLabel(graph.labels[v]), 12);
}

function writeGroup(graph: Graph, members: readonly number[]): string {
  if (members.length === 1) return shortLabel(graph, members[0]);
  if (members.length > VISITS_SHOWN_UP_TO) return `{${members.length} vertices}`;
  return `{${sortLabels(members.map((v) => shortLabel(graph, v))).join(' ')}}`;
}
