import { edgeCount, type Graph, makeGraph } from '../../algorithms/matching/graph.js';
import { LIMITS } from '../../limits.js';
import { badInput, overLimit } from '../../refusal.js';
import { quote } from '../text/clean.js';
import { countRepeats, edgesMentioned, type Mentions, type WrittenGraph } from './written.js';

export interface ReadGraph {
  /** Simple and undirected. */
  graph: Graph;
  /** What was dropped, skipped or assumed. */
  notes: string[];
  /** The weights and parallel edges that `graph` lacks, in words. */
  uncounted: string[];
  /** All that `graph` lacks, directions and loops included. */
  dropped: string[];
  /** With nothing dropped. */
  written(directions: 'kept' | 'ignored'): WrittenGraph;
}

/** Collects what a reader finds, and stops it at the limits. */
export class GraphBuilder {
  labels: string[] = [];
  private buffer = new Int32Array(64);
  private endCount = 0;
  readonly notes = new Set<string>();
  style: Mentions['style'] = 'edges';
  private readonly weights: Mentions['weights'] = [];
  private readonly arrows = new Set<number>();
  private isDirected = false;
  private readonly byLabel = new Map<string, number>();

  /** With `picking`, the text names some edges of a known graph, so it has no titles, counts or weights. */
  constructor(readonly picking = false) {}

  /** Edge ends u₀, v₀, u₁, v₁, …, loops and repeats included. */
  get ends(): Int32Array {
    return this.buffer.subarray(0, this.endCount);
  }

  vertex(label: string): number {
    let index = this.byLabel.get(label);
    if (index === undefined) {
      index = this.newVertex(label);
      this.byLabel.set(label, index);
    }
    return index;
  }

  /** For readers that know the label is new. */
  newVertex(label: string): number {
    checkGraphSize(this.labels.length + 1, 0);
    return this.labels.push(label) - 1;
  }

  /** Adds vertices 1…count, and gives the function that finds one from its number. */
  numbered(count: number, prefix = '', first = 1): (written: string | number) => number {
    checkGraphSize(count, 0);
    const offset = this.labels.length - first;
    for (let i = 0; i < count; i++) this.newVertex(`${prefix}${first + i}`);
    return (written) => {
      const number = Number(written);
      if (Number.isInteger(number) && number >= first && number < first + count) return offset + number;
      throw badInput(
        `An edge names vertex ${`${written}`.slice(0, 20)}, but the file declares vertices ${first} to ${first + count - 1}.`,
      );
    };
  }

  edge(from: string, to: string, weight?: string): void {
    this.join(this.vertex(from), this.vertex(to), weight);
  }

  arrow(from: number, to: number, weight?: string): void {
    this.arrows.add(this.endCount / 2);
    this.join(from, to, weight);
  }

  join(u: number, v: number, weight?: string): void {
    if (weight) this.weights[this.endCount / 2] = weight;
    this.makeRoom(2);
    this.buffer[this.endCount++] = u;
    this.buffer[this.endCount++] = v;
  }

  /** Many edges at once, as u₀, v₀, u₁, v₁, …. */
  joinAll(ends: Int32Array): void {
    this.makeRoom(ends.length);
    this.buffer.set(ends, this.endCount);
    this.endCount += ends.length;
  }

  private makeRoom(more: number): void {
    const needed = this.endCount + more;
    // A file may list each edge in both directions.
    checkGraphSize(0, needed / 4);
    if (needed <= this.buffer.length) return;
    const { ends } = this;
    this.buffer = new Int32Array(Math.max(needed, 2 * ends.length));
    this.buffer.set(ends);
  }

  loneVertex(label: string): void {
    this.vertex(label);
    this.notes.add('A label on its own is read as a vertex.');
  }

  skipHeading(line: string): void {
    this.notes.add(`Skipped the heading ${quote(line.trim())}.`);
  }

  /** Every edge is an arrow. */
  directed(): void {
    this.isDirected = true;
  }

  /** For weights that come after their edges: one for each of the latest. */
  weighLatest(weights: readonly (string | undefined)[]): void {
    const first = this.endCount / 2 - weights.length;
    for (const [i, weight] of weights.entries()) if (weight && first + i >= 0) this.weights[first + i] = weight;
  }

  /** Shows names in place of ids, if each vertex has its own. */
  rename(names: Map<string, string>): void {
    const renamed = this.labels.map((label) => names.get(label) ?? label);
    if (new Set(renamed).size === renamed.length) this.labels = renamed;
  }

  loopCount(): number {
    let loops = 0;
    for (let i = 0; i < this.endCount; i += 2) if (this.buffer[i] === this.buffer[i + 1]) loops++;
    return loops;
  }

  finish(): ReadGraph {
    if (this.labels.length === 0)
      throw badInput('The graph is empty. Write it like 1-2, 2-3, or name one, like petersen.');
    return this.build();
  }

  /** The graph so far, even an empty one. */
  build(): ReadGraph {
    const { ends } = this;
    const graph = makeGraph(this.labels, ends);
    checkGraphSize(0, edgeCount(graph));
    const loops = this.loopCount();
    const { labels, weights, style } = this;
    const mentions = { labels, ends, weights, style, isArrow: (at: number) => this.isDirected || this.arrows.has(at) };
    const surplus = ends.length / 2 - loops - edgeCount(graph);
    // Unless a mention may be the same edge from its other end, each one too many is a repeat, and no sort is needed.
    const areAllRepeats = surplus === 0 || (style === 'edges' && surplus < edgeCount(graph));
    const repeats = areAllRepeats ? surplus : countRepeats(mentions).repeats;
    const ignored = [
      ...(this.isDirected || this.arrows.size > 0 ? ['Directions are ignored.'] : []),
      ...(loops > 0 ? [`Loops dropped: ${loops}.`] : []),
    ];
    const uncounted = [
      ...(weights.some((weight) => weight && Number(weight) !== 1) ? ['Weights are ignored.'] : []),
      ...(repeats > 0 ? [`Repeated edges dropped: ${repeats}.`] : []),
    ];
    return {
      graph,
      notes: [...this.notes, ...ignored],
      uncounted,
      dropped: [...ignored, ...uncounted],
      written: (directions) => edgesMentioned(mentions, directions),
    };
  }
}

export function checkGraphSize(vertices: number, edges: number): void {
  if (vertices > LIMITS.vertices) throw overLimit('The graph', LIMITS.vertices, 'vertices');
  if (edges > LIMITS.edges) throw overLimit('The graph', LIMITS.edges, 'edges');
}

/** Adds the graph in `text` to the builder and gives true, or gives false if the text is in another format. */
export type GraphFormat = (text: string, builder: GraphBuilder) => boolean;
