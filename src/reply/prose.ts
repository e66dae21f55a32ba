// A document in a reply. Chat shows no LaTeX, so its formulas become Unicode, and are typeset in a picture if they must be.
import { unicodeMath } from '../document/math/unicode.js';
import { type Preamble, parseDocument } from '../document/parse.js';
import { gapBetween, nodeText, plainText } from '../document/text.js';
import { type Document, type Node, type Piece, piecesIn, type Span } from '../document/tree.js';
import type { Picture } from './pictures/picture.js';
import type { Block, ChatBlock, Inline } from './reply.js';

const MOST_TYPESET = 12;
const SHORT_FORMULA = 5;
const INDENT = '    ';

const KEPT_TEXTS = 500;
const parsed = new Map<string, Document>();

export function prose(document: Document): Block[] {
  return document.length > 0 ? [{ type: 'document', document }] : [];
}

/** A text that staff wrote. The whole class reads the same few, so each is parsed once. */
export function staffText(written: string, preamble?: Preamble): Block[] {
  const key = JSON.stringify([written, preamble]);
  const document = parsed.get(key) ?? parseDocument(written, preamble).document;
  if (parsed.size === KEPT_TEXTS) parsed.clear();
  parsed.set(key, document);
  return prose(document);
}

/** For where only a string fits, as in a title. */
export function unicodeText(written: string, preamble?: Preamble): string {
  return plainText(documentsIn(staffText(written, preamble)));
}

export function documentsIn(blocks: readonly Block[]): Document {
  return blocks.flatMap((block) => (block.type === 'document' ? block.document : []));
}

/** One picture of the formulas whose layout the text loses, if there are any. */
export function formulaPictures(blocks: readonly Block[]): Picture[] {
  const lost = [
    ...new Set(piecesIn(documentsIn(blocks)).flatMap((piece) => (needsTypesetting(piece) ? piece.latex : []))),
  ];
  const first = lost.slice(0, 4 * MOST_TYPESET);
  const apart = first.filter((latex) => !first.some((other) => other !== latex && other.includes(latex)));
  const formulas = apart.slice(0, MOST_TYPESET);
  const which =
    apart.length > MOST_TYPESET ? `first ${MOST_TYPESET} formulas` : `same formula${formulas.length > 1 ? 's' : ''}`;
  const alt = `The picture shows the ${which}, typeset.`;
  return formulas.length > 0 ? [{ name: 'formulas', alt, formulas }] : [];
}

/** Some Markdown writes every formula between $$, however small. */
function needsTypesetting(piece: Piece): piece is Piece & { latex: string } {
  if (!('latex' in piece)) return false;
  const { text, losesLayout } = unicodeMath(piece.latex);
  return (
    losesLayout ||
    (piece.type === 'display' && (text.length > SHORT_FORMULA || /[\^_]|frac|binom|sqrt/.test(piece.latex)))
  );
}

/** With each document as text, code and tables. */
export function forChat(blocks: readonly Block[]): ChatBlock[] {
  return blocks.flatMap((block) => (block.type === 'document' ? new ChatWriter().write(block.document) : block));
}

class ChatWriter {
  private readonly blocks: ChatBlock[] = [];

  write(nodes: readonly Node[], depth = 0): ChatBlock[] {
    for (const [i, node] of nodes.entries()) {
      if (i > 0) this.breakLine(depth > 0 ? '\n' : gapBetween(nodes[i - 1], node));
      this.node(node, depth);
    }
    return this.blocks;
  }

  private node(node: Node, depth: number): void {
    if (node.type === 'paragraph') this.add(...node.spans.flatMap(partsOf));
    else if (node.type === 'code' || node.type === 'pseudocode') this.box({ type: 'code', text: nodeText(node) });
    else if (node.type === 'table' && node.rows.length > 1) {
      const [header, ...rows] = node.rows.map((row) => row.map(plainText));
      this.box({ type: 'table', header, rows });
    } else if (node.type === 'list') {
      for (const [i, { label, content }] of node.items.entries()) {
        if (i > 0) this.breakLine('\n');
        this.add(`${INDENT.repeat(depth)}${label} `);
        if (content[0]?.type === 'list') this.breakLine('\n');
        this.write(content, depth + 1);
      }
    } else this.add(nodeText(node));
  }

  /** It starts a line by itself. */
  private box(block: ChatBlock): void {
    const last = this.blocks.at(-1);
    if (last?.type === 'text' && typeof last.parts.at(-1) === 'string')
      last.parts.push(`${last.parts.pop()}`.trimEnd());
    this.blocks.push(block);
  }

  private breakLine(gap: string): void {
    if (this.blocks.at(-1)?.type === 'text') this.add(gap);
  }

  private add(...parts: Inline[]): void {
    const last = this.blocks.at(-1);
    const line = last?.type === 'text' ? last.parts : [];
    if (last?.type !== 'text') this.blocks.push({ type: 'text', parts: line });
    // Platforms escape what starts a line, so a line's plain text stays one string.
    for (const part of parts)
      line.push(typeof part === 'string' && typeof line.at(-1) === 'string' ? `${line.pop()}${part}` : part);
  }
}

/** A link's address is always shown, so that nobody is sent where they do not expect. */
function partsOf(span: Span): Inline[] {
  if (span.type === 'math') return [unicodeMath(span.latex).text];
  const { text, link, bold, italic, code } = span;
  if (link === text) return [{ link }];
  const part = bold || italic || code ? { text, bold, italic, code } : text;
  return link ? [part, ' (', { link }, ')'] : [part];
}
