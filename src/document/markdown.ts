// Markdown's emphasis, lists, tables, links and figures. What only looks like them, as 2*3*5 does, stays as it was typed.
import type { List, Nodes } from 'mdast';
import { parseMarkdown } from './libraries.js';
import { isAddress, type Reading } from './reading.js';
import { plainText } from './text.js';
import { assemble, type Piece, styled, tableOf, words } from './tree.js';

const LIST_ITEM = /^ *(?:[-+*]|\d{1,9}[.)]) /m;
const MARKUP = /(?:^|[^\p{L}\d])[*_]+[^\s*_]|\]\(|<https?:|^ *#+ |-\s*\||\|\s*:?-|&\w+;/mu;
/** A mark that touches one of these belongs to a formula. */
const [ENDS_TERM, STARTS_TERM] = [/[\w)\]}^\p{sc=Greek}\uFDD3]/u, /[\w({\p{sc=Greek}\uFDD2]/u];

/** A paragraph of words after “>”. A line that starts “> 5” is part of a formula. */
const QUOTATION = /(?<=^|\n\n) {0,3}> ?(?=[#*_]|\p{L}{3}|\p{Lu}\p{Ll}).*(?:\n {0,3}>.*)*/gu;
/** A long line that stops in the middle of a sentence was wrapped for an editor's width, which is not a phone's. */
const WRAPPED = /(?<=[^\n]{60}[\p{L},]) ?\n(?=\p{Ll}{2}|a )/gu;
const TAG = /<br ?\/?>\n?|<img\s[^<>]*>|<(b|strong|i|em|code|su[bp])>([^<>\n]+)<\/\1>/g;

export function readMarkdown(written: string, reading: Reading): Piece[] {
  const text = written
    .replace(QUOTATION, (quotation) => quotation.replace(/^ {0,3}> ?/gm, ''))
    .replace(WRAPPED, ' ')
    .replace(TAG, (tag, name, content) =>
      tag.startsWith('<img') ? asFigure(tag) : reading.hold(tagged(name, content, reading), tag),
    );
  if (!MARKUP.test(text) && !LIST_ITEM.test(text)) return reading.pieces(text);
  // “# of edges” is no heading.
  const marked = text.replace(/^#(?= +\p{Ll})/gmu, (sign) => reading.literal(sign));
  const source = reading.isLatex ? marked : withIndentsHeld(marked, reading);
  return new MarkdownReader(source, reading).read(parseMarkdown(source));
}

/** The little HTML that Markdown sheets have. Any other is text. */
function tagged(name: string | undefined, content: string, reading: Reading): Piece[] {
  if (!name) return [words('\n')];
  if (name.startsWith('su'))
    return [{ type: 'math', latex: `{}${name === 'sup' ? '^' : '_'}{${reading.source(content)}}` }];
  return styled(
    reading.pieces(content),
    name === 'code' ? { code: true } : /^[bs]/.test(name) ? { bold: true } : { italic: true },
  );
}

function asFigure(tag: string): string {
  const [source, description] = ['src', 'alt'].map((name) => new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(tag)?.[2]);
  return source ? `![${description ?? ''}](<${source}>)` : tag;
}

/** Markdown drops the indentation of a line, which matters in an algorithm. Within a list it shows the nesting. */
function withIndentsHeld(text: string, reading: Reading): string {
  const end = LIST_ITEM.exec(text)?.index ?? text.length;
  return text.slice(0, end).replace(/\n+ {2,}(?=[^\s|#])/g, (indent) => reading.literal(indent)) + text.slice(end);
}

class MarkdownReader {
  constructor(
    private readonly source: string,
    private readonly reading: Reading,
  ) {}

  read(node: Nodes): Piece[] {
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
    const typed = this.source.slice(start, end);
    const inner = (): Piece[] => ('children' in node ? node.children.flatMap((child) => this.read(child)) : []);
    const followsTerm = ENDS_TERM.test(this.source[start - 1] ?? '');
    switch (node.type) {
      case 'root':
        return inner();
      case 'paragraph':
        return assemble(inner());
      case 'text':
        return this.reading.pieces(node.value);
      case 'break':
        return [words('\n')];
      case 'heading':
        return assemble(styled(inner(), { bold: true }));
      case 'emphasis':
      case 'strong': {
        const mark = words(typed.slice(0, node.type === 'strong' ? 2 : 1));
        const isFormula = followsTerm || STARTS_TERM.test(this.source[end] ?? '') || /^__\w+__$/.test(typed);
        if (isFormula) return [mark, ...inner(), mark];
        return styled(inner(), node.type === 'strong' ? { bold: true } : { italic: true });
      }
      case 'link': {
        const link = this.reading.source(node.url);
        return isAddress(link) ? this.reading.link(link, inner()) : this.reading.pieces(typed);
      }
      case 'image': {
        const description = plainText(assemble(this.reading.pieces(node.alt ?? '')));
        const path = this.reading.source(node.url);
        if (followsTerm && !/\.\w{3,4}$/.test(path)) return this.reading.pieces(typed);
        if (!isAddress(path)) return [{ type: 'figure', path: path.replaceAll('%20', ' '), description }];
        this.reading.warn(path, `Nothing is fetched, so ${path} will be a link. Upload the figure, and give its name.`);
        return this.reading.link(path, [words(description || path)]);
      }
      case 'list':
        return [this.list(node)];
      case 'table':
        return [tableOf(node.children.map((row) => row.children.map((cell) => assemble(this.read(cell)))))];
      case 'tableCell':
      case 'listItem':
        return inner();
      default:
        return this.reading.pieces(typed);
    }
  }

  /** Numbers are kept, unless all are the same. So is a sign that could be a formula's, carried over to a new line. */
  private list({ children, ordered, start }: List): Piece {
    const marks = children.map(({ position }) => /\S+/.exec(this.source.slice(position?.start.offset))?.[0] ?? '');
    const labelOf = (mark: string, i: number): string => {
      if (ordered) return new Set(marks).size === 1 ? `${(start ?? 1) + i}${mark.at(-1)}` : mark;
      return marks.length > 1 && mark !== '+' ? '•' : mark;
    };
    const items = children.map((item, i) => ({ label: labelOf(marks[i], i), content: assemble(this.read(item)) }));
    return { type: 'list', items };
  }
}
