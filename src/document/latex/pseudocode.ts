// The pseudocode of the packages algorithmic, algpseudocode, algorithm2e and clrscode.
import { isSpan, merged, type Piece, type Span, trimmed, words } from '../tree.js';
import { Cursor, isCommand, type Latex, type Prose, splitAt } from './cursor.js';

/** By the command in lower case: the words before its condition, and after. */
const OPENERS = new Map(
  Object.entries({
    if: ['if', 'then'],
    elsif: ['else if', 'then'],
    elseif: ['else if', 'then'],
    while: ['while', 'do'],
    for: ['for', 'do'],
    forall: ['for all', 'do'],
    foreach: ['for each', 'do'],
    else: ['else'],
    loop: ['loop'],
    repeat: ['repeat'],
  }),
);
const HEADERS = new Map(
  Object.entries({
    require: 'Require:',
    ensure: 'Ensure:',
    input: 'Input:',
    output: 'Output:',
    kwin: 'Input:',
    kwout: 'Output:',
    kwdata: 'Data:',
    kwresult: 'Result:',
  }),
);
const CODEBOX_WORD =
  /^(?:procname|if|then|else(?:if|noif)?|for|to|downto|by|while|do|repeat|until|end|return|error|comment)$/;
const KEYWORD = /^(?:kw)?(return|ret|to|downto|and|or|not|true|false|print|break|continue)$/;

export function readPseudocode(cursor: Cursor, prose: Prose): Piece[] {
  const listing = new Listing(prose, cursor.optional() !== undefined);
  listing.read(cursor.rest());
  return [
    ...listing.others,
    ...(listing.lines.length > 0 ? [{ type: 'pseudocode' as const, lines: listing.lines }] : []),
  ];
}

/** Each \li starts a numbered line. \Then and \Do indent the lines that follow, until their \End. */
export function readCodebox(cursor: Cursor, prose: Prose): Piece[] {
  let [depth, count] = [0, 0];
  const lines = splitAt(cursor.rest(), (node) => isCommand(node, 'li', 'zi')).flatMap((run, i) => {
    const pieces: Piece[] = [];
    let level: number | undefined;
    let pending: Latex[] = [];
    const flush = (): void => {
      prose.number = `${count + 1}`;
      pieces.push(...prose.pieces(pending));
      pending = [];
      if (trimmed(pieces.filter(isSpan)).length > 0) level ??= depth;
    };
    for (const node of run) {
      const name = node.type === 'macro' ? node.content.toLowerCase() : '';
      if (!CODEBOX_WORD.test(name) || isCommand(node, 'to')) {
        pending.push(node);
        continue;
      }
      flush();
      if (name.startsWith('else') || name === 'until') level ??= Math.max(0, depth - 1);
      if (name === 'comment') pieces.push(words('▷'));
      else if (!/^(?:then|do|end|procname)$/.test(name)) pieces.push(bold(name.replace('noif', '')));
      flush();
      depth = Math.max(0, depth + (/^(?:then|do|repeat)$/.test(name) ? 1 : /^(?:end|until)$/.test(name) ? -1 : 0));
    }
    flush();
    const spans = onOneLine(pieces);
    return spans.length > 0 ? { label: i > 0 ? `${++count}` : '', depth: level ?? 0, spans } : [];
  });
  return lines.length > 0 ? [{ type: 'pseudocode', lines }] : [];
}

function onOneLine(pieces: readonly Piece[]): Span[] {
  const spans = pieces.filter(isSpan);
  return trimmed(
    merged(spans.map((span) => (span.type === 'text' ? { ...span, text: span.text.replace(/\s+/g, ' ') } : span))),
  );
}

class Listing {
  readonly lines: { label: string; depth: number; spans: Span[] }[] = [];
  /** What is not a line, such as a caption. */
  readonly others: Piece[] = [];
  private line: Piece[] = [];
  private pending: Latex[] = [];
  private depth = 0;
  private count = 0;

  constructor(
    private readonly prose: Prose,
    private readonly isNumbered: boolean,
  ) {}

  read(nodes: readonly Latex[]): void {
    const cursor = new Cursor(nodes);
    for (let node = cursor.next(); node; node = cursor.next()) {
      if (node.type !== 'macro' || !this.command(node.content, cursor)) this.pending.push(node);
    }
    this.endLine();
  }

  private command(typed: string, cursor: Cursor): boolean {
    const name = typed.toLowerCase().replace(/^[ule](?=if$|else|for|while)/, '');
    const [opener, header, keyword] = [OPENERS.get(name), HEADERS.get(name), KEYWORD.exec(name)?.[1]];
    if (opener && typed !== 'forall') this.block(name, opener, cursor, typed === 'eIf');
    else if (header) {
      this.endLine();
      this.add(bold(header), words(' '));
    } else if (keyword && typed !== 'to') {
      if (keyword.startsWith('ret')) this.endLine();
      this.add(bold(keyword === 'ret' ? 'return' : keyword), words(' '));
    } else if (['state', 'statex', ';', '\\'].includes(name)) this.endLine();
    else if (name === 'function' || name === 'procedure') {
      this.endLine();
      this.add(bold(name), words(' '), ...this.call(cursor));
      this.endLine(1);
    } else if (name === 'call') this.add(...this.call(cursor));
    else if (['comment', 'tcp', 'tcc'].includes(name)) this.comment(cursor);
    else if (name === 'until') {
      this.endLine(-1);
      this.add(bold('until'), words(' '), ...this.prose.pieces(cursor.argument()));
    } else if (/^end(?:if|while|for|loop|function|procedure)$/.test(name)) this.endLine(-1);
    else return false;
    return true;
  }

  /** algorithm2e gives a block its body as an argument. The others end it with a command. */
  private block(name: string, [before, after]: string[], cursor: Cursor, hasElse: boolean): void {
    this.endLine();
    const condition = after ? this.prose.pieces(cursor.argument()) : [];
    const body = cursor.group();
    const closing = name === 'repeat' ? cursor.group() : undefined;
    if (!body && name.startsWith('els')) this.endLine(-1);
    this.add(bold(before), ...(after ? [words(' '), ...condition, words(' '), bold(after)] : []));
    this.endLine(1);
    if (!body) return;
    this.read(closing ?? body);
    this.endLine(-1);
    if (closing) this.add(bold('until'), words(' '), ...this.prose.pieces(body));
    this.endLine();
    if (hasElse) this.block('else', ['else'], cursor, false);
  }

  private call(cursor: Cursor): Piece[] {
    return [...this.prose.pieces(cursor.argument()), words('('), ...this.prose.pieces(cursor.argument()), words(')')];
  }

  /** One that follows the head of a block belongs to that line. */
  private comment(cursor: Cursor): void {
    cursor.star();
    cursor.optional();
    this.add();
    const remark = [words(' ▷ '), ...this.prose.pieces(cursor.argument())].filter(isSpan);
    const isAlone = trimmed(this.line.filter(isSpan)).length === 0;
    (isAlone ? (this.lines.at(-1)?.spans ?? this.line) : this.line).push(...remark);
  }

  private add(...pieces: Piece[]): void {
    const isStarted =
      trimmed(this.line.filter(isSpan)).length > 0 || !/^\s*(?:\\label|$)/.test(this.prose.typed(this.pending));
    if (this.isNumbered) this.prose.number = `${this.count + Number(isStarted)}`;
    this.line.push(...this.prose.pieces(this.pending), ...pieces);
    this.pending = [];
  }

  private endLine(indent = 0): void {
    this.add();
    const spans = onOneLine(this.line);
    const isHeader = spans[0]?.type === 'text' && [...HEADERS.values()].includes(spans[0].text);
    if (spans.length > 0)
      this.lines.push({ label: this.isNumbered && !isHeader ? `${++this.count}:` : '', depth: this.depth, spans });
    this.others.push(...this.line.filter((piece) => !isSpan(piece)));
    this.line = [];
    this.depth = Math.max(0, this.depth + indent);
  }
}

const bold = (text: string): Span => words(text, { bold: true });
