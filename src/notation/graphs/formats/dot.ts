// Graphviz's DOT, in one pass. Parsers generated from its grammar take exponential time on nested subgraphs.
import { badInput, type Refusal } from '../../../refusal.js';
import { checkDepth } from '../../text/brackets.js';
import { quote } from '../../text/clean.js';
import { checkGraphSize, type GraphBuilder } from '../builder.js';
import { weightAmong } from '../weights.js';

/** A phone turns -- into a dash, and curls quotes. */
const LINK = /-[->]|[–—→]|-(?![\d.])/;
const WORD = /-?[\w.\u00A1-\u2012\u2015-\u201B\u201E-\u2191\u2193-\uFFFF]+/;
const TOKEN = new RegExp(String.raw`(?:\/\/|#).*|\/\*|${LINK.source}|${WORD.source}|\S`, 'g');
const IS_LINK = new RegExp(`^(?:${LINK.source})$`);
const IS_ID = new RegExp(`^(?:["<]|${WORD.source}$)`);
const END_OF_STRING = /\\[\s\S]|["”]/g;
const ANGLE = /[<>]/g;

export function readDot(text: string, builder: GraphBuilder): boolean {
  const reader = new DotReader(text, builder);
  if (!reader.opensGraph()) return false;
  reader.statements(1);
  reader.end();
  return true;
}

class DotReader {
  private token = '';
  private start = 0;
  private at = 0;
  private mentions = 0;
  /** From `edge [weight=2]`, until its subgraph ends. */
  private usualWeight?: string;

  constructor(
    private readonly text: string,
    private readonly builder: GraphBuilder,
  ) {
    this.advance();
  }

  opensGraph(): boolean {
    const isStrict = this.takeKeyword(/^strict$/i);
    const directed = this.takeKeyword(/^digraph$/i);
    if (!directed && !this.takeKeyword(/^graph$/i)) return false;
    if (IS_ID.test(this.token)) this.advance();
    if (!this.take('{')) return false;
    if (directed) this.builder.directed();
    if (isStrict) this.builder.style = 'distinct';
    return true;
  }

  /** Reads up to the closing brace, and gives the vertices named on the way. */
  statements(depth: number): number[] {
    checkDepth(depth);
    const named = new Set<number>();
    const outerWeight = this.usualWeight;
    while (!this.take('}')) {
      if (this.take(';')) continue;
      if (this.takeKeyword(/^edge$/i)) this.usualWeight = this.attributes() ?? this.usualWeight;
      else if (this.takeKeyword(/^(?:graph|node)$/i)) this.attributes();
      else this.chain(depth, named);
    }
    this.usualWeight = outerWeight;
    return [...named];
  }

  end(): void {
    this.take(';');
    if (this.token)
      throw this.opensGraph() ? badInput('The file holds several graphs. Send one at a time.') : this.fault();
  }

  private chain(depth: number, named: Set<number>): void {
    let previous: number[] = [];
    const ends: number[] = [];
    do {
      const vertices = this.operand(depth, previous.length > 0);
      for (const v of vertices) {
        if (depth > 1) named.add(v);
        for (const u of previous) ends.push(u, v);
        checkGraphSize(0, ends.length / 4);
      }
      // Each level of subgraphs hands all its vertices to the next.
      this.mentions += vertices.length;
      checkGraphSize(0, this.mentions / 8);
      previous = vertices;
    } while (this.takeKeyword(IS_LINK));
    const weight = this.attributes() ?? this.usualWeight;
    for (let i = 0; i < ends.length; i += 2) this.builder.join(ends[i], ends[i + 1], weight);
  }

  /** Reads any lists of attributes, and gives the weight among them. */
  private attributes(): string | undefined {
    if (this.token !== '[') return undefined;
    const values = new Map<string, string>();
    const bare = (): string => this.advanceOrFail().replace(/^"|["”]$/g, '');
    while (this.take('[')) {
      while (!this.take(']')) {
        const name = bare();
        if (this.take('=') && IS_ID.test(this.token)) values.set(name, bare());
      }
    }
    return weightAmong((name) => values.get(name));
  }

  /** A subgraph, or vertices with commas between. A setting such as `rankdir=LR` has none. */
  private operand(depth: number, linked: boolean): number[] {
    if (this.takeKeyword(/^subgraph$/i) && IS_ID.test(this.token)) this.advance();
    if (this.take('{')) return this.statements(depth + 1);
    const id = this.id();
    if (this.take('=')) {
      this.id();
      return [];
    }
    const vertices = [this.builder.vertex(id)];
    for (;;) {
      while (this.take(':')) this.id();
      if (!this.take(',')) return vertices;
      // Graphviz reads `a -- b, c -- d` as joining a to b and c, and both of those to d. Few people mean that.
      if (linked)
        throw badInput('A comma after an edge is ambiguous in DOT. Put ; between edges, or write a -- {b c}.');
      vertices.push(this.builder.vertex(this.id()));
    }
  }

  private id(): string {
    const { token } = this;
    if (!IS_ID.test(token)) throw this.fault();
    this.advance();
    if (token[0] === '<') return token.slice(1, -1);
    if (token[0] !== '"') return token;
    let id = token.slice(1, -1);
    while (this.take('+')) id += this.advanceOrFail().slice(1, -1);
    return id.replace(/\\(")|\\\n/g, '$1');
  }

  private take(token: string): boolean {
    const found = this.token === token;
    if (found) this.advance();
    return found;
  }

  private takeKeyword(keyword: RegExp): boolean {
    return keyword.test(this.token) && this.take(this.token);
  }

  private advanceOrFail(): string {
    const { token } = this;
    if (!token) throw this.fault();
    this.advance();
    return token;
  }

  private advance(): void {
    let token: string;
    do {
      TOKEN.lastIndex = this.at;
      const found = TOKEN.exec(this.text);
      token = found?.[0] ?? '';
      this.start = found?.index ?? this.text.length;
      this.at = token === '/*' ? this.after('*/') : this.start + token.length;
    } while (token[0] === '#' || (token[0] === '/' && token.length > 1));
    if (token === '"' || token === '“') this.at = this.endOfString();
    if (token === '<') this.at = this.endOfHtml();
    this.token =
      this.at - this.start === token.length
        ? token
        : token.replace('“', '"') + this.text.slice(this.start + 1, this.at);
  }

  private after(closer: string): number {
    const at = this.text.indexOf(closer, this.start + 2);
    return at < 0 ? this.text.length : at + closer.length;
  }

  private endOfString(): number {
    const closers = this.text[this.start] === '"' ? '"' : '"”';
    END_OF_STRING.lastIndex = this.at;
    for (let found = END_OF_STRING.exec(this.text); found; found = END_OF_STRING.exec(this.text))
      if (closers.includes(found[0])) return END_OF_STRING.lastIndex;
    return this.text.length;
  }

  private endOfHtml(): number {
    ANGLE.lastIndex = this.at;
    for (let depth = 1; ANGLE.test(this.text); ) {
      depth += this.text[ANGLE.lastIndex - 1] === '<' ? 1 : -1;
      if (depth === 0) return ANGLE.lastIndex;
    }
    return this.text.length;
  }

  private fault(): Refusal {
    const line = this.text.slice(0, this.start).replace(/[^\n]+/g, '').length + 1;
    const cause = this.token
      ? `I cannot read ${quote(this.token)} on line ${line} of`
      : 'A closing bracket is missing from';
    return badInput(`${cause} the DOT text. Write it like graph { a -- b -- c }.`);
  }
}
