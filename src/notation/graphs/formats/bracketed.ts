// Graphs in nested brackets: pairs, matrices, dictionaries, and Mathematica's Graph[…].
import { badInput } from '../../../refusal.js';
import { quote } from '../../text/clean.js';
import { type Entry, type Group, isEntry, isGroup, type Nested, parseNested } from '../bracket-tree.js';
import type { GraphBuilder } from '../builder.js';
import { EXAMPLE, type Labels } from '../labels.js';
import { asWeight, weightAmong } from '../weights.js';
import { readRows } from './cell-rows.js';
import { isLinked, readChain } from './chains.js';
import { readIndexedLists } from './indexed-lists.js';
import { addNodesAndLinks } from './node-link.js';

/** Mathematica's `VertexLabels -> …` and Python's `dtype=int`. */
const OPTION = /^(?:(?:Vertex|Edge|Graph|Image|Plot|Directed)[A-Z]\w+ ?->|[a-z]+=)/;
const NAME = /^[\w.]*$/;

export function readBracketed(text: string, builder: GraphBuilder, labels: Labels): void {
  new Reader(builder, labels).read(parseNested(text.replace(/\.$/, '')));
}

class Reader {
  constructor(
    private readonly builder: GraphBuilder,
    private readonly labels: Labels,
  ) {}

  read(group: Group): void {
    const items = group.items.filter((item) => !OPTION.test(isGroup(item) ? item.name : isEntry(item) ? '' : item));
    const [first, second] = items;
    if (isEntry(first)) this.dictionary(items);
    else if (items.length === 1 && isGroup(first) && (!isFlat(first) || holdsChains(first))) this.read(first);
    else if (items.length === 2 && isGroup(first) && isGroup(second) && areVerticesAndEdges(group, first, second)) {
      for (const label of this.cells(first)) this.builder.vertex(label);
      this.read(second);
    } else this.edges(items);
    const weights = group.items.filter(isGroup).find(({ name }) => /^Edge(?:Weight|Capacity) ?->/.test(name))?.items;
    if (weights && 2 * weights.length === this.builder.ends.length) this.builder.weighLatest(weights.map(weightIn));
  }

  private edges(items: Nested[]): void {
    if (this.indexedLists(items) || this.edgesWithData(items)) return;
    const pairs = items.filter(isPlainPair);
    if (pairs.length === items.length) {
      for (const pair of pairs) this.builder.edge(pair.items[0] as string, pair.items[1] as string);
      return;
    }
    const rows: string[][] = [];
    const linked = items.some(isChain);
    for (const item of items) {
      if (isGroup(item) && !holdsChains(item)) rows.push(this.cells(item));
      else if (isGroup(item)) this.edges(item.items);
      else if (isEntry(item) || !linked) throw this.unreadable(item);
      else readChain(item, this.builder, this.labels);
    }
    const filled = rows.filter((row) => row.length > 0);
    if (filled.every((row) => row.length === 2)) for (const [u, v] of filled) this.builder.edge(u, v);
    else if (filled.every((row) => row.length === filled[0].length)) readRows(filled, this.builder, true);
    else
      throw badInput(
        'The bracketed groups differ in length, so they are neither pairs nor a matrix. For adjacency lists, write 1: 2 3; 2: 1.',
      );
  }

  /** Sage's `(u, v, label)` and NetworkX's `(u, v, {data})`. Triples of plain numbers may instead be rows of a matrix. */
  private edgesWithData(items: Nested[]): boolean {
    if (!items.every(isEdgeTuple) || !(this.builder.picking || items.some(hasData))) return false;
    for (const { items: parts } of items) {
      const [u, v] = parts.slice(0, 2).map((end) => this.labels.read(this.word(end)));
      this.builder.edge(u, v, parts.length > 2 ? weightIn(parts[parts.length - 1]) : undefined);
    }
    return true;
  }

  /** Python's `[[1], [0, 2], [1]]`, where the list at each index holds that vertex's neighbours. */
  private indexedLists(items: Nested[]): boolean {
    const isNumbers = (item: Nested): item is Group =>
      isGroup(item) && item.items.every((cell) => typeof cell === 'string' && /^\d+$/.test(cell));
    if (this.builder.picking || !items.every(isNumbers)) return false;
    return readIndexedLists(
      items.map((group) => group.items.map(Number)),
      this.builder,
    );
  }

  /** The labels in a group, without the data that NetworkX and Sage put after an edge's ends. */
  private cells(group: Group): string[] {
    if (!NAME.test(group.name)) throw this.unreadable(group.name);
    const { items } = group;
    if (items.length === 1 && isGroup(items[0])) return this.cells(items[0]);
    const ends = items.length > 2 && isEdgeData(items[items.length - 1]) ? items.slice(0, 2) : items;
    const words = ends.map((item) => this.word(item));
    return (group.commas ? words : (words.join(' ').match(/\S+/g) ?? [])).map((word) => this.labels.read(word));
  }

  private dictionary(items: Nested[]): void {
    const stray = items.find((item) => !isEntry(item));
    if (stray) throw this.unreadable(stray);
    const entries = items as Entry[];
    const isLinkList = ({ key, value }: Entry): boolean =>
      /^(?:links|edges|adjacency)$/.test(`${key}`) && isGroup(value) && value.items.every(isGroup);
    if (entries.length < 20 && entries.some(isLinkList)) {
      addNodesAndLinks(this.plain({ name: '', items, commas: true }), this.builder);
      return;
    }
    for (const { key, value } of entries) {
      // An edge may be the key to its weight.
      if (isGroup(key)) {
        this.edges([key]);
        this.builder.weighLatest([weightIn(value)]);
      } else {
        this.builder.style = 'neighbours';
        const from = this.builder.vertex(this.labels.read(this.word(key)));
        for (const [to, weight] of this.neighbours(value)) this.builder.join(from, this.builder.vertex(to), weight);
      }
    }
  }

  /** Each with any weight. A multigraph's dictionary has a dictionary for each parallel edge. */
  private neighbours(value: Nested): [label: string, weight?: string][] {
    if (value === 'None') return [];
    if (!isGroup(value)) return this.neighbours({ name: '', items: [this.word(value)], commas: true });
    if (isFlat(value)) return this.cells(value).map((label) => [label]);
    if (value.items.length === 1 && value.name && isGroup(value.items[0])) return this.neighbours(value.items[0]);
    // Each is `neighbour: data` or `(neighbour, weight)`.
    return value.items.flatMap((item) => {
      const [name = '', data = ''] = isEntry(item) ? [item.key, item.value] : isGroup(item) ? item.items : [item];
      const label = this.labels.read(this.word(name));
      return parallelEdges(data).map((edge): [string, string?] => [label, weightIn(edge)]);
    });
  }

  /** As JSON would give it. */
  private plain(node: Nested): unknown {
    if (typeof node === 'string') return this.labels.restore(node);
    if (isEntry(node)) return [this.word(node.key), this.plain(node.value)];
    const values = node.items.map((item) => this.plain(item));
    return node.items.length > 0 && node.items.every(isEntry) ? Object.fromEntries(values as string[][]) : values;
  }

  private word(node: Nested): string {
    if (typeof node === 'string') return node;
    throw badInput(`There are brackets or a colon where a vertex should be. ${EXAMPLE}`);
  }

  private unreadable(node: Nested): Error {
    const what = typeof node === 'string' ? quote(this.labels.restore(node)) : 'that mix of brackets and colons';
    return badInput(`I cannot read ${what} as an edge. ${EXAMPLE}`);
  }
}

function isPlainPair(node: Nested): node is Group {
  if (!isGroup(node) || node.name || !node.commas || node.items.length !== 2) return false;
  return node.items.every((item) => typeof item === 'string' && /^\w+$/.test(item));
}

function isFlat({ items }: Group): boolean {
  return items.every((item) => typeof item === 'string');
}

function isEdgeData(node: Nested): boolean {
  return node === 'None' || (isGroup(node) && node.items.every(isEntry));
}

/** A number, or the weight in a dictionary. */
function weightIn(data: Nested): string | undefined {
  if (typeof data === 'string') return asWeight(data);
  const fields = isGroup(data) ? data.items.filter(isEntry) : [];
  return weightAmong((name) => fields.find(({ key }) => key === name)?.value);
}

/** NetworkX keys them by number, as `{0: {data}, 1: {data}}`, and Sage lists their labels. */
function parallelEdges(data: Nested): Nested[] {
  if (!isGroup(data) || data.items.length === 0) return [data];
  const isKeyed = (item: Nested): item is Entry => isEntry(item) && /^\d+$/.test(`${item.key}`) && isGroup(item.value);
  return data.items.every(isKeyed) ? data.items.map(({ value }) => value) : isFlat(data) ? data.items : [data];
}

function hasData({ items }: Group): boolean {
  return items.length > 2 && isEdgeData(items[items.length - 1]);
}

/** Two ends and perhaps a label. Before its data, NetworkX may put a parallel edge's key too. */
function isEdgeTuple(node: Nested): node is Group {
  if (!isGroup(node) || node.name || !node.commas || node.items.length > (hasData(node) ? 4 : 3)) return false;
  const ends = { ...node, items: node.items.slice(0, 2) };
  return ends.items.length === 2 && isFlat(ends) && !holdsChains(ends);
}

function isChain(node: Nested): boolean {
  return typeof node === 'string' && isLinked(node);
}

/** In (Jean-Paul, Anne) the dash is part of a name. */
function holdsChains({ items }: Group): boolean {
  return items.length === 2 ? items.every(isChain) : items.some(isChain);
}

/** `Graph[{1, 2, 3}, {1 <-> 2}]` and `({1, 2, 3}, {{1, 2}})`, but not `[(1, 2), (2, 3, {})]`. */
function areVerticesAndEdges(whole: Group, first: Group, second: Group): boolean {
  const listsEdges =
    second.items.length === 0 ? whole.name === 'Graph' : second.items.every(isGroup) || holdsChains(second);
  return isFlat(first) && !holdsChains(first) && listsEdges;
}
