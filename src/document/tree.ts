// What a person wrote, whether in LaTeX, in Markdown or in neither. No string in it is markup, but for a formula's LaTeX.

export interface Style {
  bold?: boolean;
  italic?: boolean;
  code?: boolean;
  /** An http or https address. */
  link?: string;
}

/** A new line in a text is a line break. A formula holds no macro of the author's, and no label. */
export type Span = ({ type: 'text'; text: string } & Style) | { type: 'math'; latex: string };

export interface Figure {
  type: 'figure';
  /** As it was written. */
  path: string;
  description: string;
  /** The digest of its image, if its assignment has one. */
  image?: string;
}

export type Node =
  | { type: 'paragraph'; spans: Span[] }
  | { type: 'display'; latex: string }
  | { type: 'code'; text: string }
  | { type: 'list'; items: { label: string; content: Node[] }[] }
  /** The first row is the header, and all rows are as long. */
  | { type: 'table'; rows: Node[][][] }
  | { type: 'pseudocode'; lines: { label: string; depth: number; spans: Span[] }[] }
  | Figure;

export type Document = Node[];

/** What the parsers give, before spans are gathered into paragraphs. */
export type Piece = Span | Node;

export const words = (text: string, style?: Style): Span => ({ type: 'text', text, ...style });

export function isSpan(piece: Piece): piece is Span {
  return piece.type === 'text' || piece.type === 'math';
}

export function styled(pieces: readonly Piece[], style: Style): Piece[] {
  return pieces.map((piece) => (piece.type === 'text' ? { ...piece, ...style } : piece));
}

export function asTyped(text: string): Document {
  return text.trim() ? [{ type: 'paragraph', spans: [words(text.trim())] }] : [];
}

/** Every node and span, in reading order. */
export function piecesIn(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap((piece) => [piece, ...piecesIn(childrenOf(piece))]);
}

function childrenOf(piece: Piece): Piece[] {
  if (piece.type === 'paragraph') return piece.spans;
  if (piece.type === 'list') return piece.items.flatMap(({ content }) => content);
  if (piece.type === 'pseudocode') return piece.lines.flatMap(({ spans }) => spans);
  return piece.type === 'table' ? piece.rows.flat(2) : [];
}

export function figuresIn(document: Document): Figure[] {
  return piecesIn(document).filter((piece) => piece.type === 'figure');
}

/** A copy in which every string that a reader will see has been rewritten. */
export function rewritten(document: Document, rewrite: (text: string, isMath: boolean) => string): Document {
  const plain = (text: string): string => rewrite(text, false);
  const nodes = (content: Node[]): Node[] => content.map(node);
  const span = (old: Span): Span =>
    old.type === 'math'
      ? { ...old, latex: rewrite(old.latex, true) }
      : { ...old, text: plain(old.text), ...(old.link && { link: plain(old.link) }) };
  const node = (old: Node): Node => {
    switch (old.type) {
      case 'paragraph':
        return { ...old, spans: old.spans.map(span) };
      case 'display':
        return { ...old, latex: rewrite(old.latex, true) };
      case 'code':
        return { ...old, text: plain(old.text) };
      case 'list':
        return { ...old, items: old.items.map((item) => ({ label: plain(item.label), content: nodes(item.content) })) };
      case 'table':
        return { ...old, rows: old.rows.map((row) => row.map(nodes)) };
      case 'pseudocode':
        return { ...old, lines: old.lines.map((line) => ({ ...line, spans: line.spans.map(span) })) };
      case 'figure':
        return { ...old, description: plain(old.description) };
    }
  };
  return nodes(document);
}

/** Rows of any lengths, as a table. */
export function tableOf(rows: Node[][][]): Node {
  const width = Math.max(...rows.map((row) => row.length));
  return { type: 'table', rows: rows.map((row) => Array.from({ length: width }, (_, i) => row[i] ?? [])) };
}

/** Gathers spans into paragraphs, which end at an empty line or at any other node. */
export function assemble(pieces: readonly Piece[]): Node[] {
  const nodes: Node[] = [];
  let spans: Span[] = [];
  const endParagraph = (): void => {
    const kept = trimmed(spans);
    if (kept.length > 0) nodes.push({ type: 'paragraph', spans: kept });
    spans = [];
  };
  for (const piece of merged(pieces)) {
    if (piece.type === 'text') {
      for (const [i, text] of piece.text.split(/\n\s*\n(?![ \t]{2})/).entries()) {
        if (i > 0) endParagraph();
        if (text) spans.push({ ...piece, text });
      }
    } else if (piece.type === 'math') spans.push(piece);
    else {
      endParagraph();
      nodes.push(piece);
    }
  }
  endParagraph();
  return nodes;
}

/** Neighbours of one style become one span. A command that shows nothing leaves no second space behind. */
export function merged<Kind extends Piece>(pieces: readonly Kind[]): Kind[] {
  const result: Kind[] = [];
  for (const piece of pieces) {
    const last = result.at(-1);
    if (last?.type !== 'text' || piece.type !== 'text' || !isSameStyle(last, piece)) result.push(piece);
    else {
      const isDoubled = last.text.endsWith(' ') && /^ (?! )/.test(piece.text);
      result[result.length - 1] = { ...last, text: last.text + piece.text.slice(isDoubled ? 1 : 0) };
    }
  }
  return result;
}

function isSameStyle(a: Style, b: Style): boolean {
  return a.bold === b.bold && a.italic === b.italic && a.code === b.code && a.link === b.link;
}

export function trimmed(spans: readonly Span[]): Span[] {
  const isSolid = (span: Span): boolean => span.type === 'math' || span.text.trim() !== '';
  const kept = spans.slice(Math.max(0, spans.findIndex(isSolid)), spans.findLastIndex(isSolid) + 1);
  return kept.map((span, i) => {
    if (span.type === 'math') return span;
    const text = i === 0 ? span.text.trimStart() : span.text;
    return { ...span, text: i === kept.length - 1 ? text.trimEnd() : text };
  });
}
