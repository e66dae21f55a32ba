import { type Document, isAlias, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument } from 'yaml';
import { LIMITS } from '../../limits.js';
import { didYouMean } from '../../notation/choice.js';
import { keyOf, plainSpaces, quote } from '../../notation/clean.js';
import { badInput, overLimit, within } from '../../refusal.js';

/** A YAML or JSON file in which every value is still text, so that big integers keep their digits. */
export class SourceDocument {
  readonly root: Node | null;
  private readonly document: Document;
  private readonly lines = new LineCounter();
  private budget: number = 4 * LIMITS.assignmentBytes;

  constructor(text: string) {
    const straight = plainSpaces(text).replace(/(?<=[:,{[] *|^ *)[“„‘]([^"“”\n]*?)[”“’](?= *(?:[,:}\]#]|$))/gm, '"$1"');
    let depth = 0;
    for (const [bracket] of straight.matchAll(/[[\]{}]/g)) {
      depth = Math.max(0, depth + ('[{'.includes(bracket) ? 1 : -1));
      if (depth > LIMITS.nesting) throw overLimit('The nesting', LIMITS.nesting, 'levels');
    }
    this.document = parseDocument(straight.replace(/^\s*```\w*$/gm, ''), {
      schema: 'failsafe',
      lineCounter: this.lines,
      prettyErrors: false,
    });
    const [error] = this.document.errors;
    if (error)
      throw badInput(
        `Line ${this.lines.linePos(error.pos[0]).line}: ${error.message}. Indent with spaces, and put quotes around any value with a colon or a comma.`,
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
    if (!isMap<Node, Node | null>(map))
      throw badInput(
        `Line ${this.line(node)}: ${name} needs “key: value” entries${
          keys
            ? `, such as ${keys
                .filter((key) => key !== '$schema')
                .slice(0, 3)
                .join(', ')}`
            : ''
        }.`,
      );
    const fields: Record<string, Node> = Object.create(null);
    for (const { key: written, value } of map.items) {
      const typed = this.text(written);
      const key = keys ? keys.find((known) => keyOf(known) === keyOf(typed)) : keyOf(typed);
      const hint = /^[-\d]/.test(typed) ? 'Put quotes around a value that has commas.' : didYouMean(typed, keys ?? []);
      if (key === undefined)
        throw badInput(`Line ${this.line(written)}: ${quote(typed)} is not a key of ${name}. ${hint}`);
      if (key in fields) throw badInput(`Line ${this.line(written)}: ${key} is given twice. Keep one.`);
      if (value && !(isScalar(value) && !value.value)) fields[key] = value;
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
    if (depth > LIMITS.nesting) throw overLimit('The nesting', LIMITS.nesting, 'levels');
    const inner = (item: unknown): string => this.text(item, depth + 1);
    if (isSeq(node)) return `[${node.items.map(inner).join(', ')}]`;
    if (isMap(node)) return `{${node.items.map(({ key, value }) => `${inner(key)}: ${inner(value)}`).join(', ')}}`;
    const text = isScalar(node) ? `${node.value ?? ''}`.trim() : '';
    // Aliases can repeat a value without end.
    this.budget -= text.length + 1;
    if (this.budget < 0) throw overLimit('The assignment', LIMITS.assignmentBytes, 'bytes');
    return text;
  }

  private resolved(node: unknown): unknown {
    return isAlias(node) ? node.resolve(this.document) : node;
  }
}
