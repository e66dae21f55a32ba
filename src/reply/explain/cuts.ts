import type { Cut } from '../../algorithms/cuts/cut.js';
import { Groups } from '../../algorithms/cuts/groups.js';
import { levelSizes } from '../../algorithms/cuts/karger-stein.js';
import type { Phase } from '../../algorithms/cuts/nagamochi-ibaraki.js';
import type { Edge, Graph } from '../../algorithms/matching/graph.js';
import { writeLabel } from '../../notation/graphs/write.js';
import { shorten } from '../../notation/text/clean.js';
import { code, listing, table, text } from '../blocks.js';
import { plural } from '../phrases.js';
import { cutPictures } from '../pictures/diagrams.js';
import type { Block, Reply } from '../reply.js';

export const STEPS_SHOWN = 20;
const GROUPS_SHOWN_UP_TO = 24;

/** One side, and the edges that leave it. */
export function showCut(graph: Graph, cut: Cut): Reply {
  const label = (v: number): string => writeLabel(graph.labels[v]);
  const side = listing('side.txt', cut.side.map(label));
  const edges = listing(
    'cut.txt',
    cut.edges.map((edge) => edge.map(label).join('-')),
  );
  const crossing =
    cut.edges.length > 0
      ? [text('The edges that cross:'), edges.block]
      : [text('No edge crosses: the graph is disconnected.')];
  return {
    blocks: [text('One side:'), side.block, ...crossing],
    files: [...side.files, ...edges.files],
    pictures: cutPictures(graph, cut),
  };
}

/** The first phases of Nagamochi and Ibaraki's algorithm. Small graphs show which vertices have merged. */
export function explainPhases(graph: Graph, phases: readonly Phase[]): Block[] {
  const lines = phases.flatMap(({ best, groups, groupOf }, i) => {
    const summary = `Phase ${i + 1}: best cut ${best}, ${plural(groups, 'vertex', 'vertices')} left`;
    if (groups === 1 || graph.labels.length > GROUPS_SHOWN_UP_TO) return [summary];
    const members = Array.from({ length: groups }, (_, group) => writeSet(graph, (v) => groupOf[v] === group));
    return [summary, ...wrapped(members)];
  });
  const last = phases[phases.length - 1];
  return [
    text(
      'Nagamochi–Ibaraki: each phase visits next the vertex with most edges to those visited, and notes the best cut on the way. It then merges the vertices that a better cut need not separate.',
    ),
    code(...lines, ...(last.groups > 1 && last.best > 0 ? ['…'] : [])),
  ];
}

/** Each contracted edge, with the merged vertex that it makes. */
export function explainContractions(graph: Graph, contractions: readonly Edge[]): Block[] {
  if (contractions.length === 0) return [];
  const groups = new Groups(graph.labels.length);
  const lines = contractions.slice(0, STEPS_SHOWN).flatMap(([u, v]) => {
    groups.merge(u, v);
    const merged = writeSet(graph, (w) => groups.leader(w) === groups.leader(u));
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
  const risk = writeRisk(sizes.length * Math.log1p(-chance));
  const together =
    sizes.length === 1
      ? `it misses with probability at most ${risk}`
      : `all ${sizes.length} miss with probability at most ${risk}`;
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

function writeSet(graph: Graph, has: (v: number) => boolean): string {
  return `{${graph.labels.flatMap((_, v) => (has(v) ? [shortLabel(graph, v)] : [])).join(' ')}}`;
}

/** Words in lines that fit a phone. */
function wrapped(words: readonly string[]): string[] {
  const lines = [''];
  for (const word of words.flatMap((some) => some.split(' '))) {
    if (lines[lines.length - 1].length + word.length >= 42) lines.push('  ');
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines;
}
