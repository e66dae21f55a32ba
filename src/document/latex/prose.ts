// LaTeX's prose. Each command is replaced by a token for what it shows, and the text between is left for Markdown.
import { parseLatex } from '../libraries.js';
import { unicodeMath } from '../math/unicode.js';
import type { Reading } from '../reading.js';
import { plainText } from '../text.js';
import { assemble, type Piece, styled, words } from '../tree.js';
import { Cursor, type Latex, type Prose } from './cursor.js';
import { readEnvironment } from './environments.js';
import * as vocabulary from './vocabulary.js';

/** Both languages write these characters so. */
const ESCAPED = /^[%&#_{}*[\]|<>+$]$/;
/** Unless a known command is there too, a backslash is only a backslash, as in “A \ B” or “C:\dir”. */
const SURE_SIGN = /\\(?:([a-zA-Z]{2,})|[a-zA-Z]\{|['"^`~=]\{?[a-zA-Z]|\\ *(?:\n|$))/g;

export function readLatex(text: string, reading: Reading): string {
  if (!reading.isLatex && !text.includes('\\')) return text;
  const source = text.replace(/\\[^\uFDD0\uFDD2]|[\\%$]/g, (found) =>
    found.length > 1 ? found : reading.literal(found),
  );
  reading.isLatex ||= [...source.matchAll(SURE_SIGN)].some(([, name]) => !name || isProseCommand(name));
  const reader = new ProseReader(source, reading);
  const flow = reader.flow(parseLatex(source));
  return flow + reader.notes.map((note) => `\n\n${reading.hold(note)}`).join('');
}

function isProseCommand(name: string): boolean {
  const { STYLES, DECLARATIONS, HEADINGS, CHARACTERS, SKIPS, LAYOUT } = vocabulary;
  return (
    Object.hasOwn(COMMANDS, name) ||
    [STYLES, DECLARATIONS, HEADINGS, CHARACTERS, SKIPS, LAYOUT].some((known) => known.has(name))
  );
}

class ProseReader implements Prose {
  readonly notes: Piece[][] = [];
  number = '';
  float = { name: 'Figure', isLabelled: false };
  depth = 0;

  constructor(
    private readonly source: string,
    readonly reading: Reading,
  ) {}

  pieces(nodes: readonly Latex[]): Piece[] {
    return this.reading.pieces(this.flow(nodes));
  }

  plain(nodes: readonly Latex[]): string {
    return plainText(assemble(this.pieces(nodes)));
  }

  typed(nodes: readonly Latex[] = []): string {
    return this.reading.source(nodes.map((node) => this.slice(node)).join(''));
  }

  flow(nodes: readonly Latex[]): string {
    const cursor = new Cursor(nodes);
    let text = '';
    for (let node = cursor.next(); node; node = cursor.next()) {
      if (node.type === 'macro') text += this.held(this.command(node.content, cursor), node);
      else if (node.type === 'environment') text += this.held(readEnvironment(node.env, node.content, this), node);
      else if (node.type !== 'group') text += this.slice(node);
      else text += this.isSet(node.content) ? `{${this.flow(node.content)}}` : this.flow(node.content);
    }
    return text;
  }

  private held(pieces: Piece[], node: Latex): string {
    const [only] = pieces;
    // Space is left in the text, where it merges with the space around it.
    if (pieces.length === 1 && only.type === 'text' && /^(?: |\n\n)$/.test(only.text)) return only.text;
    return pieces.length > 0 ? this.reading.hold(pieces, this.slice(node)) : '';
  }

  private slice(node: Latex): string {
    return node.type === 'string'
      ? node.content
      : this.source.slice(node.position?.start.offset, node.position?.end.offset);
  }

  /** Whether braces are meant to be seen, as those of {1, 2, 3} are. */
  private isSet(nodes: readonly Latex[]): boolean {
    return !this.reading.isLatex || /^(?!.*\p{L}{4})(?:[^\\$]+[,|][^\\$]+|\d+)$/su.test(this.typed(nodes));
  }

  private command(name: string, cursor: Cursor): Piece[] {
    if (ESCAPED.test(name)) return [words(name)];
    const shown = this.reading.isLatex ? this.known(name, cursor) : undefined;
    if (shown) return shown;
    if (!/^[a-zA-Z]/.test(name)) {
      if (/[()]/.test(name)) this.reading.warn(`\\${name}`, `\\${name} has no partner, so it will be shown as typed.`);
      return [words(`\\${name}`)];
    }
    let latex = `\\${name}`;
    const isMath = unicodeMath(latex).unknown.length === 0 && unicodeMath(`${latex}{1}{2}`).text !== '12';
    while (cursor.peek()?.type === 'group') latex += `{${this.typed(cursor.argument())}}`;
    if (isMath && name.length > 1) return [{ type: 'math', latex }];
    this.reading.cannotShow(`\\${name}`);
    return [words(latex)];
  }

  private known(name: string, cursor: Cursor): Piece[] | undefined {
    if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name](cursor, this);
    const [style, declared] = [vocabulary.STYLES.get(name), vocabulary.DECLARATIONS.get(name)];
    if (style) return styled(style.code ? this.code(cursor.argument()) : this.pieces(cursor.argument()), style);
    if (declared) {
      cursor.skipSpace();
      return styled(this.pieces(cursor.rest()), declared);
    }
    if (vocabulary.HEADINGS.has(name)) {
      cursor.star();
      const title = styled(this.pieces(cursor.argument()), { bold: true });
      return name.endsWith('paragraph') ? [words('\n\n'), ...title, words(' ')] : assemble(title);
    }
    const [accent, character] = [vocabulary.ACCENTS.get(name), vocabulary.CHARACTERS.get(name)];
    if (accent) {
      const argument = cursor.argument();
      if (argument[0]?.type === 'macro') cursor.skipSpace();
      const [letter, ...others] = this.plain(argument).replace('ı', 'i');
      return [words(letter ? (letter + accent + others.join('')).normalize('NFC') : name)];
    }
    if (/^\s$/.test(name)) return [words(' ')];
    // The space after a letter's command only ends its name, as in Erd\H os or Bj\o rn.
    if (character && /^\p{L}$/u.test(character)) cursor.skipSpace();
    return character ? [words(character)] : this.layout(name, cursor);
  }

  private layout(name: string, cursor: Cursor): Piece[] | undefined {
    if (vocabulary.SKIPS.has(name)) {
      cursor.skipLength();
      return [words(' ')];
    }
    const hidden = vocabulary.LAYOUT.get(name);
    if (hidden === undefined) return undefined;
    if (hidden > 0) cursor.star();
    if (hidden > 0 || vocabulary.HAS_OPTIONS.has(name)) while (cursor.optional());
    for (let i = 0; i < hidden; i++) cursor.argument();
    return name === 'hspace' ? [words(' ')] : name === 'rule' ? [words('____')] : [];
  }

  /** Two hyphens in code are no dash. */
  private code(nodes: readonly Latex[]): Piece[] {
    return this.reading.pieces(this.flow(nodes).replace(/--+/g, (hyphens) => this.reading.literal(hyphens)));
  }
}

const COMMANDS: Record<string, (cursor: Cursor, reader: Prose) => Piece[]> = {
  '\\'(cursor) {
    cursor.star();
    if (cursor.peek()?.type !== 'whitespace') cursor.optional();
    cursor.skipSpace();
    return [words('\n')];
  },
  /** One that the parser left alone is closed in another group. */
  begin: () => [words('\\begin')],
  url: (cursor, reader) => reader.reading.link(reader.typed(cursor.argument())),
  href: (cursor, reader) => reader.reading.link(reader.typed(cursor.argument()), reader.pieces(cursor.argument())),
  footnote(cursor, reader) {
    cursor.optional();
    const number = reader.notes.push([]);
    reader.notes[number - 1] = [words(`Note ${number}: `), ...reader.pieces(cursor.argument())];
    return [words(` [note ${number}]`)];
  },
  includegraphics(cursor, reader) {
    cursor.star();
    const [, braced, bare] = /\balt *= *(?:\{([^{}]*)\}|([^,]*))/.exec(reader.typed(cursor.optional())) ?? [];
    return [{ type: 'figure', path: reader.typed(cursor.argument()).trim(), description: braced ?? bare ?? '' }];
  },
  caption(cursor, reader) {
    cursor.star();
    cursor.optional();
    const { name, isLabelled } = reader.float;
    if (isLabelled) reader.number = reader.reading.count(name);
    const lead = words(isLabelled ? `${name} ${reader.number}: ` : `${name}: `, { bold: true });
    return assemble([lead, ...reader.pieces(cursor.argument())]);
  },
  label(cursor, reader) {
    reader.reading.labels.set(reader.typed(cursor.argument()), reader.number);
    return [];
  },
  cite(cursor, reader) {
    const place = cursor.optional();
    return [words(`[${reader.typed(cursor.argument())}${place ? `, ${reader.plain(place)}` : ''}]`)];
  },
  enquote: (cursor, reader) => [words('“'), ...reader.pieces(cursor.argument()), words('”')],
  ensuremath: (cursor, reader) => [{ type: 'math', latex: reader.typed(cursor.argument()) }],
  textsuperscript: (cursor, reader) => [{ type: 'math', latex: `{}^{\\text{${reader.typed(cursor.argument())}}}` }],
  textsubscript: (cursor, reader) => [{ type: 'math', latex: `{}_{\\text{${reader.typed(cursor.argument())}}}` }],
};
