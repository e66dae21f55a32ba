import { type Document, isAlias, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument, visit } from 'yaml';
import { LIMITS } from '../../limits.js';
import { writeLabel } from '../../notation/graphs/write.js';
import { checkDepth, checkNesting } from '../../notation/text/brackets.js';
import { didYouMean } from '../../notation/text/choice.js';
import { keyOf, plainSpaces, quote } from '../../notation/text/clean.js';
import { badInput, overLimit, within } from '../../refusal.js';

const CURLY_QUOTED = /[“„‘](?<=(?:[:,{[]|^) {0,40}.)([^"“”‘„\n]*)[”“’](?= {0,40}(?:[,:}\]#]|$))/gm;
/** Nesting without brackets: by indentation, or by dashes and colons on one line. */
const DEEP_BLOCKS = new RegExp(String.raw`^ {${4 * LIMITS.nesting}} *\S|^ *(?:[-?:] +){${LIMITS.nesting}}`, 'm');

/** A YAML or JSON file in which every value is still text, so that big integers keep their digits. */
export class SourceDocument {
  readonly root: Node | null;
  private readonly document: Document;
  private readonly lines = new LineCounter();
  private readonly aliases = new Map<Node, Node | undefined>();
  private budget: number = 4 * LIMITS.assignmentBytes;

  constructor(text: string) {
    const source = straighten(text);
    checkNesting(source);
    if (DEEP_BLOCKS.test(source)) checkDepth(Number.POSITIVE_INFINITY);
    // `fields` finds repeated keys, in any letter case; the parser's own search takes quadratic time.
    const options = { schema: 'failsafe', lineCounter: this.lines, prettyErrors: false, uniqueKeys: false };
    this.document = parseDocument(source, options);
    const [error] = this.document.errors;
    if (error)
      throw badInput(
        `Line ${this.lines.linePos(error.pos[0]).line}: ${error.message}. Indent with spaces, put a space after each key’s colon, and put quotes around any value with a colon or a comma.`,
      );
    this.root = this.document.contents;
  }

  line(node: Node | null | undefined): number {
    return this.lines.linePos(node?.range?.[0] ?? 0).line || 1;
  }

  /** Runs `read`, and puts the node's line in any refusal. */
  at<T>(node: Node | null | undefined, key: string, read: () => T): T {
    return within(`Line ${this.line(node)}, ${key}`, read);
  }

  /** A map's values by key, in any letter case. With `keys`, any other key is refused. */
  fields(node: Node | null, name: string, keys?: readonly string[]): Record<string, Node> {
    const map = this.resolved(node);
    if (!isMap<Node, Node | null>(map)) {
      const examples = keys?.filter((key) => key !== '$schema').slice(0, 3);
      const suchAs = examples ? `, such as ${examples.join(', ')}` : '';
      throw badInput(`Line ${this.line(node)}: ${name} needs “key: value” entries${suchAs}.`);
    }
    const fields: Record<string, Node> = Object.create(null);
    const seen = new Set<string>();
    for (const { key: written, value } of map.items) {
      const typed = this.text(written);
      const key = keys ? keys.find((known) => keyOf(known) === keyOf(typed)) : keyOf(typed);
      if (key === undefined)
        throw badInput(
          `Line ${this.line(written)}: ${quote(typed)} is not a key of ${name}. ${hintFor(typed, keys ?? [])}`,
        );
      if (keys && seen.has(key)) throw badInput(`Line ${this.line(written)}: ${key} is given twice. Keep one.`);
      seen.add(key);
      if (value && !isEmpty(value)) fields[key] = value;
    }
    return fields;
  }

  items(node: Node, name: string): Node[] {
    const list = this.resolved(node);
    if (!isSeq<Node>(list))
      throw badInput(`Line ${this.line(node)}: ${name} must be a list, with “- ” before each entry.`);
    return list.items;
  }

  /** A value as text. Lists and maps are written out in brackets, which the notation reads. */
  text(source: unknown, depth = 0): string {
    const node = this.resolved(source);
    checkDepth(depth);
    const scalar = isScalar(node) ? `${node.value ?? ''}`.trim() : '';
    // Aliases can repeat a value without end.
    this.budget -= scalar.length + 2;
    if (this.budget < 0) throw overLimit('The assignment', LIMITS.assignmentBytes / 2 ** 20, 'MiB');
    const inner = (item: unknown): string => this.text(item, depth + 1);
    if (isSeq(node)) return `[${joinItems(node.items.map(inner), depth)}]`;
    if (isMap(node)) return `{${node.items.map(({ key, value }) => `${inner(key)}: ${inner(value)}`).join(', ')}}`;
    return depth > 1 && /\p{L}/u.test(scalar) ? writeLabel(scalar) : scalar;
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

/** Undoes what a word processor or a chat window does to YAML. */
function straighten(text: string): string {
  return plainSpaces(text)
    .replace(CURLY_QUOTED, '"$1"')
    .replace(/^( *)[–—•] /gm, '$1- ')
    .replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length))
    .replace(/^ *```\w*$/gm, '');
}

function isEmpty(node: Node): boolean {
  return isScalar(node) && (!node.value || (node.type === 'PLAIN' && /^(?:null|~)$/.test(`${node.value}`)));
}

function hintFor(key: string, keys: readonly string[]): string {
  if (/^[-\d]/.test(key)) return 'Put quotes around a value that has commas.';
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
