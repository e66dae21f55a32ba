// A graph as its author wrote it: with weights, arrows, loops and parallel edges.
import { type Fraction, fraction } from '../../algorithms/arithmetic/fraction.js';
import { gcd } from '../../algorithms/arithmetic/integers.js';
import { edgesOf, type Graph, makeWeightedGraph } from '../../algorithms/matching/graph.js';
import { LIMITS } from '../../limits.js';
import { badInput, overLimit, Refusal, within } from '../../refusal.js';
import { readFraction, writeFraction } from '../numbers/number.js';
import { quote } from '../text/clean.js';

export interface WrittenEdge {
  u: number;
  v: number;
  weight?: Fraction;
  /** From u to v. */
  isArrow?: boolean;
}

export interface WrittenGraph {
  labels: string[];
  edges: WrittenEdge[];
}

/** Each time that a text names an edge. */
export interface Mentions {
  labels: string[];
  /** u₀, v₀, u₁, v₁, …. */
  ends: Int32Array;
  /** By the place of the mention, where it has one. */
  weights: (string | undefined)[];
  /** `neighbours` may name an edge from both ends, and in `distinct` an edge that is named again is the same one. */
  style: 'edges' | 'neighbours' | 'distinct';
  isArrow(place: number): boolean;
}

const ONE = fraction(1n);

export function asWritten(graph: Graph): WrittenGraph {
  return { labels: graph.labels, edges: edgesOf(graph).map(([u, v]) => ({ u, v })) };
}

/** How many edges run beside another, and whether a mention from each end makes one edge. O(E log E). */
export function countRepeats({ labels, ends, style }: Mentions): { repeats: number; isMirrored: boolean } {
  // Sorted, the mentions of a pair stand together, with their direction in the last bit.
  const keys = new Float64Array(ends.length / 2)
    .map((_, i) => {
      const [u, v] = [ends[2 * i], ends[2 * i + 1]];
      return u === v ? -1 : u < v ? 2 * (u * labels.length + v) : 2 * (v * labels.length + u) + 1;
    })
    .sort();
  let [ifMirrored, ifNot, isBalanced] = [0, 0, true];
  for (let at = keys.lastIndexOf(-1) + 1; at < keys.length; ) {
    const forward = 2 * Math.floor(keys[at] / 2);
    let [out, back] = [0, 0];
    for (; keys[at] === forward; at++) out++;
    for (; keys[at] === forward + 1; at++) back++;
    ifMirrored += Math.max(out, back) - 1;
    ifNot += out + back - 1;
    isBalanced &&= out === back;
  }
  const isMirrored = style === 'neighbours' || isBalanced;
  return { repeats: style === 'distinct' ? 0 : isMirrored ? ifMirrored : ifNot, isMirrored };
}

/** Each edge once, in the order written. Opposite arrows stay two, unless `directions` are ignored. */
export function edgesMentioned(mentions: Mentions, directions: 'kept' | 'ignored'): WrittenGraph {
  const { labels, ends, weights, style } = mentions;
  const edges = Array.from(
    { length: ends.length / 2 },
    (_, i): WrittenEdge => ({
      u: ends[2 * i],
      v: ends[2 * i + 1],
      weight: readWeight(weights[i]),
      isArrow: directions === 'kept' && mentions.isArrow(i),
    }),
  );
  if (style === 'distinct') return { labels, edges: withoutRepeats(edges) };
  return { labels, edges: countRepeats(mentions).isMirrored ? withoutMirrorImages(edges, labels) : edges };
}

function readWeight(text: string | undefined): Fraction | undefined {
  if (text === undefined) return undefined;
  if (/^\d{1,15}$/.test(text)) return fraction(BigInt(text));
  return within(`The weight ${quote(text)}`, () => readFraction(text));
}

/** The last weight given stands. */
function withoutRepeats(edges: WrittenEdge[]): WrittenEdge[] {
  const distinct = new Map<string, WrittenEdge>();
  for (const edge of edges) {
    const pair = edge.isArrow || edge.u < edge.v ? `${edge.u} ${edge.v}` : `${edge.v} ${edge.u}`;
    distinct.set(pair, { ...edge, weight: edge.weight ?? distinct.get(pair)?.weight });
  }
  return [...distinct.values()];
}

function withoutMirrorImages(edges: WrittenEdge[], labels: string[]): WrittenEdge[] {
  const unmatched = new Map<string, number>();
  const keyOf = (u: number, v: number, { numerator, denominator } = ONE): string =>
    `${u} ${v} ${numerator}/${denominator}`;
  const kept = edges.filter(({ u, v, weight, isArrow }) => {
    if (isArrow || u === v) return true;
    const isImage = (unmatched.get(keyOf(v, u, weight)) ?? 0) > 0;
    const key = isImage ? keyOf(v, u, weight) : keyOf(u, v, weight);
    unmatched.set(key, (unmatched.get(key) ?? 0) + (isImage ? -1 : 1));
    return !isImage;
  });
  const lone = kept.filter(({ u, v, weight }) => unmatched.get(keyOf(u, v, weight)));
  const pairs = new Set(lone.map(({ u, v }) => `${u} ${v}`));
  const clash = lone.find(({ u, v }) => pairs.has(`${v} ${u}`));
  if (!clash) return kept;
  throw badInput(
    `The edge between ${quote(labels[clash.u])} and ${quote(labels[clash.v])} is ambiguous: it has a different weight from each end. Give it one weight, or write parallel edges the same way round.`,
  );
}

/** For finding cuts: whole weights, each `scale` times the written one. An edge with none weighs 1. */
export function weighed({ labels, edges }: WrittenGraph): { graph: Graph; scale: bigint } {
  const weights = edges.map(({ weight = ONE }) => weight);
  const negative = weights.find(({ numerator }) => numerator < 0n);
  if (negative) throw badInput(`A minimum cut needs weights of 0 or more, and ${writeFraction(negative)} is not.`);
  const scale = weights.reduce((lcm, { denominator }) => inLimit((lcm / gcd(lcm, denominator)) * denominator), 1n);
  const whole = weights.map(({ numerator, denominator }) => numerator * (scale / denominator));
  inLimit(whole.reduce((sum, weight) => sum + weight, 0n));
  return {
    graph: makeWeightedGraph(
      labels,
      edges.map(({ u, v }, i) => ({ u, v, weight: Number(whole[i]) })),
    ),
    scale,
  };
}

function inLimit(size: bigint): bigint {
  if (size >> BigInt(LIMITS.weightBits) === 0n) return size;
  const { message } = overLimit('Scaled to whole numbers, the total weight', LIMITS.weightBits, 'bits');
  throw new Refusal('limit', `${message} Round the weights to fewer digits.`);
}
