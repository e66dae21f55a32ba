import type { AlternatingSearch, Reach } from '../../algorithms/matching/alternating-search.js';
import type { Graph } from '../../algorithms/matching/graph.js';
import { writeLabel } from '../../notation/graphs/write.js';
import { code, text } from '../blocks.js';
import type { Block } from '../reply.js';

const REACHES_SHOWN = 40;

export function explainSearch(graph: Graph, { reaches, augmenting }: Required<AlternatingSearch>): Block[] {
  const label = (v: number): string => writeLabel(graph.labels[v]);
  const write = (path: number[]): string => writeAlternating(graph, path);
  const shown = reaches.slice(0, REACHES_SHOWN);
  const lines = shown.flatMap(({ path, blossom }, i) => {
    if (!blossom) return [write(path)];
    return [
      ...(isSameBlossom(shown[i], shown[i - 1]) ? [] : [`blossom, by ${blossom.map(label).join('-')}:`]),
      `  ${write(path)}`,
    ];
  });
  const blossoms = shown.some(({ blossom }) => blossom)
    ? ' An edge between two outer vertices closes an odd cycle, a blossom. Going round it the other way makes its other vertices outer too.'
    : '';
  return [
    text(
      `Search from the unmatched vertex ${label(augmenting[0])}, which is outer. From each outer vertex in turn, go along an unmatched edge (-) to a new vertex, and then along its matched edge (=). The vertex reached is outer.${blossoms}`,
    ),
    ...(lines.length > 0 ? [code(...lines, ...(reaches.length > shown.length ? ['…'] : []))] : []),
    text(
      `The outer vertex ${label(augmenting[augmenting.length - 2])} has the unmatched neighbour ${label(augmenting[augmenting.length - 1])}, so this path is augmenting:`,
    ),
    code(write(augmenting)),
  ];
}

/** With - for an unmatched edge and = for a matched one. */
export function writeAlternating({ labels }: Graph, path: number[]): string {
  return path.map((v, i) => `${i === 0 ? '' : i % 2 === 1 ? '-' : '='}${writeLabel(labels[v])}`).join('');
}

function isSameBlossom(reach: Reach, previous?: Reach): boolean {
  return `${reach.blossom}` === `${previous?.blossom}`;
}
