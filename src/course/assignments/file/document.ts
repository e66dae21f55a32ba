import { type Document, isAlias, isCollection, isMap, isScalar, isSeq, type LineCounter, type Node, visit } from 'yaml';
import { LIMITS } from '../../../limits.js';
import { writeLabel } from '../../../notation/graphs/write.js';
import { checkDepth } from '../../../notation/text/brackets.js';
import { didYouMean } from '../../../notation/text/choice.js';
import { keyOf, quote } from '../../../notation/text/clean.js';
import { badInput, overLimit, Refusal, within } from '../../../refusal.js';
import { type FileFault, faultOf } from './faults.js';
import { parseYaml } from './parse.js';

export type Fields = Record<string, Node>;

export interface Entry {
  key: string;
  /** The key's place in the file. */
  at: Node;
  value?: Node;
}

/** An assignment file's values, each with its line, and the faults found in them so far. */
export class SourceDocument {
  readonly root: Node | null;
  readonly faults: FileFault[];
  private readonly source: string;
  private readonly document: Document;
  private readonly lines: LineCounter;
  private readonly aliases = new Map<Node, Node | undefined>();
  private budget: number = 4 * LIMITS.assignmentBytes;

  constructor(text: string) {
    ({ document: this.document, source: this.source, lines: this.lines, faults: this.faults } = parseYaml(text));
    this.root = this.document.contents;
  }

  line(node: Node | null | undefined): number {
    return this.lines.linePos(node?.range?.[0] ?? 0).line || 1;
  }

  /** The line on which a value has these characters, or else its first. */
  lineWithin(node: Node, near: string): number {
    const [start = 0, end] = node.range ?? [];
    const typed = this.source.slice(start, end);
    let at = typed.indexOf(near);
    // One command's name may start another's.
    while (at >= 0 && /^\\[a-z]+$/i.test(near) && /[a-z]/i.test(typed[at + near.length] ?? ''))
      at = typed.indexOf(near, at + 1);
    return this.lines.linePos(start + Math.max(0, at)).line || 1;
  }

  /** Runs `read`, and puts the node's line in any refusal. */
  at<T>(node: Node | null | undefined, key: string, read: () => T): T {
    return within(`Line ${this.line(node)}, ${key}`, read);
  }

  /** Runs `read`. A refusal is kept as a fault, so that the reading goes on and finds the others. */
  attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Refusal) || this.budget < 0) throw error;
      this.faults.push(faultOf(error));
      return undefined;
    }
  }

  report(node: Node | null | undefined, message: string, key?: string): void {
    this.faults.push({ kind: 'input', message: `Line ${this.line(node)}${key ? `, ${key}` : ''}: ${message}` });
  }

  /** A map's keys, as they were typed, with their values. */
  entries(node: Node | null | undefined, name: string, suchAs = ''): Entry[] {
    const map = this.resolved(node);
    if (!isMap<Node, Node | null>(map))
      throw badInput(`Line ${this.line(node)}: ${name} needs “key: value” entries${suchAs}.`);
    return map.items.map(({ key, value }) => ({
      key: this.text(key),
      at: key,
      value: value && !isEmpty(value) ? value : undefined,
    }));
  }

  /** A map's values by key, in any letter case. Any other key is a fault. */
  fields(node: Node | null, name: string, keys: readonly string[]): Fields {
    const examples = keys.filter((key) => key !== '$schema').slice(0, 3);
    const known = new Map(keys.map((key) => [keyOf(key), key]));
    const fields: Fields = Object.create(null);
    const seen = new Set<string>();
    for (const { key: typed, at, value } of this.entries(node, name, `, such as ${examples.join(', ')}`)) {
      const key = known.get(keyOf(typed));
      if (key === undefined) this.report(at, `${quote(typed)} is not a key of ${name}. ${hintFor(typed, keys)}`);
      else if (seen.has(key)) this.report(at, `${key} is given twice. Keep one.`);
      else if (seen.add(key) && value) fields[key] = value;
    }
    return fields;
  }

  /** Whether it has `key: value` entries. The set `{1, 2}` has none. */
  hasEntries(node: Node): boolean {
    const map = this.resolved(node);
    return isMap(map) && map.items.some(({ value }) => value !== null);
  }

  isList(node: Node): boolean {
    return isSeq(this.resolved(node));
  }

  /** A value as it was typed, though YAML may have taken it for a list or a map. */
  typed(source: unknown, depth = 0): string {
    const node = this.resolved(source);
    checkDepth(depth);
    if (!isCollection(node)) return this.text(node);
    if (isSeq(node) && (!node.flow || node.items.some(isQuotedOrAlias)))
      return `[${node.items.map((item) => this.typed(item, depth + 1)).join(', ')}]`;
    if (!node.flow) throw badInput('It must be one value, not “key: value” entries. Put quotes around any colon.');
    const [start, end] = node.range ?? [];
    const typed = this.source.slice(start, end);
    this.spend(typed.length);
    return typed.replace(/\s#.*/g, '').replace(/\s+/g, ' ');
  }

  items(node: Node, name: string): Node[] {
    const list = this.resolved(node);
    if (!isSeq<Node>(list))
      throw badInput(`Line ${this.line(node)}: ${name} must be a list, with “- ” before each entry.`);
    return list.items;
  }

  /** A list of texts, or one alone. */
  texts(node: Node): string[] {
    return (this.isList(node) ? this.items(node, '') : [node]).map((item) => this.text(item));
  }

  /** A value as text. Lists and maps are written out in brackets, which the notation reads. */
  text(source: unknown, depth = 0): string {
    const node = this.resolved(source);
    checkDepth(depth);
    const scalar = isScalar(node) ? `${node.value ?? ''}`.trim() : '';
    this.spend(scalar.length);
    const inner = (item: unknown): string => this.text(item, depth + 1);
    if (isSeq(node)) return `[${joinItems(node.items.map(inner), depth)}]`;
    if (isMap(node)) return `{${node.items.map(({ key, value }) => `${inner(key)}: ${inner(value)}`).join(', ')}}`;
    return depth > 1 && /\p{L}/u.test(scalar) ? writeLabel(scalar) : scalar;
  }

  /** Aliases can repeat a value without end. */
  private spend(length: number): void {
    this.budget -= length + 2;
    if (this.budget < 0) throw overLimit('The assignment', LIMITS.assignmentBytes / 2 ** 20, 'MiB');
  }

  private resolved(node: unknown): unknown {
    if (!isAlias(node)) return node;
    const target = this.anchored().get(node);
    if (!target)
      throw badInput(
        `Line ${this.line(node)}: nothing is named ${quote(node.source)}. Put quotes around a value that starts with *.`,
      );
    return target;
  }

  /** What each alias stands for, found in one pass. */
  private anchored(): Map<Node, Node | undefined> {
    if (this.aliases.size > 0) return this.aliases;
    const anchors = new Map<string, Node>();
    visit(this.document, {
      Node: (_, node) => {
        if (isAlias(node)) this.aliases.set(node, anchors.get(node.source));
        else if (node.anchor) anchors.set(node.anchor, node);
      },
    });
    return this.aliases;
  }
}

function isEmpty(node: Node): boolean {
  return isScalar(node) && (!node.value || (node.type === 'PLAIN' && /^(?:null|~)$/.test(`${node.value}`)));
}

function isQuotedOrAlias(node: unknown): boolean {
  return isAlias(node) || (isScalar(node) && node.type !== 'PLAIN');
}

function hintFor(key: string, keys: readonly string[]): string {
  if (/^[-\d]|\w \w+ |[.)]$/.test(key)) return 'Put quotes around a value that has commas.';
  return /^\w+[:=]/.test(key) ? 'Write a colon and a space after the key.' : didYouMean(key, keys);
}

function joinItems(items: string[], depth: number): string {
  // YAML splits [1,000, 2] at every comma, so that 000 arrives as an item.
  const split = items.findIndex((item, i) => /^0\d\d$/.test(item) && /^-?[1-9]\d{0,2}$/.test(items[i - 1] ?? ''));
  if (split > 0)
    throw badInput(
      `${quote(`${items[split - 1]},${items[split]}`)} is ambiguous: it may be one number or two. Do not group digits in a list.`,
    );
  // Items such as “1 2” and “3 4” are rows.
  return items.join(depth === 0 && items.some((item) => /^[^[{]*\d[ ,]+-?\d/.test(item.slice(0, 99))) ? '; ' : ', ');
}
