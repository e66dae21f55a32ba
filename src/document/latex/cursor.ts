// A place in a run of LaTeX, from which a command takes its arguments.
import type { Node } from '@unified-latex/unified-latex-types';
import type { Reading } from '../reading.js';
import type { Piece } from '../tree.js';

export type Latex = Node;

/** What a command or an environment reads its arguments with. */
export interface Prose {
  readonly reading: Reading;
  readonly notes: Piece[][];
  /** What a `\label` here would stand for. */
  number: string;
  /** What a `\caption` here would be of. */
  float: { name: string; isLabelled: boolean };
  /** How many numbered lists are open. */
  depth: number;
  pieces(nodes: readonly Latex[]): Piece[];
  plain(nodes: readonly Latex[]): string;
  typed(nodes?: readonly Latex[]): string;
}

export const isCharacter = (node: Latex | undefined, character: string): boolean =>
  node?.type === 'string' && node.content === character;

export const isCommand = (node: Latex | undefined, ...names: string[]): boolean =>
  node?.type === 'macro' && names.includes(node.content);

/** The runs between separators. */
export function splitAt(nodes: readonly Latex[], isSeparator: (node: Latex) => boolean): Latex[][] {
  const runs: Latex[][] = [[]];
  for (const node of nodes) {
    if (isSeparator(node)) runs.push([]);
    else runs[runs.length - 1].push(node);
  }
  return runs;
}

export class Cursor {
  private readonly nodes: Latex[];
  private at = 0;

  constructor(nodes: readonly Latex[]) {
    this.nodes = [...nodes];
  }

  next(): Latex | undefined {
    return this.nodes[this.at++];
  }

  peek(): Latex | undefined {
    return this.nodes[this.at];
  }

  rest(): Latex[] {
    return this.nodes.splice(this.at);
  }

  skipSpace(): void {
    if (this.peek()?.type === 'whitespace') this.at++;
  }

  /** Such as `=-0.5 em`. */
  skipLength(): void {
    const texts = this.nodes
      .slice(this.at, this.at + 9)
      .map((node) => (node.type === 'string' ? node.content : node.type === 'whitespace' ? ' ' : '\\'));
    this.at +=
      texts.findIndex((_, i) => /^[ =]*-?[\d.]+ ?(?:pt|em|ex|in|cm|mm)$/.test(texts.slice(0, i + 1).join(''))) + 1;
  }

  star(): void {
    if (isCharacter(this.peek(), '*')) this.at++;
  }

  /** What stands in square brackets, if they come next. */
  optional(): Latex[] | undefined {
    const start = this.peek()?.type === 'whitespace' ? this.at + 1 : this.at;
    if (!isCharacter(this.nodes[start], '[')) return undefined;
    let end = start;
    while (end < this.nodes.length && !isCharacter(this.nodes[end], ']')) end++;
    if (end === this.nodes.length) return undefined;
    this.at = end + 1;
    return this.nodes.slice(start + 1, end);
  }

  /** What stands in braces, if they come next. */
  group(): Latex[] | undefined {
    const start = this.peek()?.type === 'whitespace' ? this.at + 1 : this.at;
    const node = this.nodes[start];
    if (node?.type !== 'group') return undefined;
    this.at = start + 1;
    return node.content;
  }

  /** A group, or else one command or letter. */
  argument(): Latex[] {
    const group = this.group();
    if (group) return group;
    this.skipSpace();
    const node = this.next();
    if (node?.type !== 'string' || !/^\p{L}./u.test(node.content)) return node ? [node] : [];
    const [first, ...others] = node.content;
    this.nodes[--this.at] = { type: 'string', content: others.join('') };
    return [{ type: 'string', content: first }];
  }
}
