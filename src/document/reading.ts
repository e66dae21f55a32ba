// What the stages of parsing one text share.
import { type Piece, styled, words } from './tree.js';

/** Something that the author should hear of. */
export interface Remark {
  /** After a fault, the text's markup is not read. */
  kind: 'fault' | 'warning';
  message: string;
  /** The source that it is about, by which its line can be found. */
  near: string;
}

/** Ends the parsing of a text. */
export class MarkupFault extends Error {
  constructor(
    message: string,
    readonly near: string,
    /** Its offset, where that is known. */
    readonly at?: number,
  ) {
    super(message);
  }
}

/** Unicode keeps these characters for a program's own use. */
export const HELD = { opens: '\uFDD0', closes: '\uFDD1' };
/** A value that is filled in after parsing stands in a text as its number between these. */
export const VALUE = { opens: '\uFDD2', closes: '\uFDD3' };
const HELD_PIECES = new RegExp(`${HELD.opens}(\\d+)${HELD.closes}`);

export function isAddress(text: string): boolean {
  return /^https?:\/\/[^\s<>|"`]+$/i.test(text);
}

/** Each stage replaces what it has read by a token, which later stages take for a word. */
export class Reading {
  readonly remarks: Remark[] = [];
  /** What each `\label` stands for. It is empty for one that is in nothing numbered. */
  readonly labels = new Map<string, string>();
  /** Whether the text has a command of LaTeX's outside its formulas. Only then does it follow LaTeX's typography. */
  isLatex = false;
  private readonly held: { pieces: Piece[]; source: string }[] = [];
  private readonly counters = new Map<string, number>();

  constructor(readonly isStudents: boolean) {}

  /** An address that does not work as a link, as a student's must not, is there to read. */
  link(address: string, label: Piece[] = [words(address)]): Piece[] {
    if (!this.isStudents && isAddress(address)) return styled(label, { link: address });
    const shown = address.replace(/^mailto:/, '');
    const isShown = label.some((piece) => piece.type === 'text' && piece.text.includes(shown));
    return isShown ? label : [...label, words(` (${shown})`)];
  }

  hold(pieces: Piece[], source = ''): string {
    return `${HELD.opens}${this.held.push({ pieces, source }) - 1}${HELD.closes}`;
  }

  literal(text: string): string {
    return this.hold([words(text)], text);
  }

  /** A text with its tokens replaced by what they hold. */
  pieces(text: string): Piece[] {
    const parts = text.split(HELD_PIECES);
    return parts.flatMap((part, i) => {
      if (i % 2 === 1) return this.held[Number(part)]?.pieces ?? [];
      return part ? [words(this.typography(part, i + 1 < parts.length))] : [];
    });
  }

  /** A text with its tokens replaced by what was typed. */
  source(text: string): string {
    return text
      .split(HELD_PIECES)
      .map((part, i) => (i % 2 === 1 ? this.source(this.held[Number(part)]?.source ?? '') : part))
      .join('');
  }

  /** The next number of an equation, a figure or the like. */
  count(what: string): string {
    this.counters.set(what, (this.counters.get(what) ?? 0) + 1);
    return `${this.counters.get(what)}`;
  }

  warn(near: string, message: string): void {
    if (!this.remarks.some((remark) => remark.near === near)) this.remarks.push({ kind: 'warning', near, message });
  }

  cannotShow(command: string): void {
    this.warn(command, `${command} will be shown as typed. Define it in “macros”, or use plainer LaTeX.`);
  }

  /** Other text has only the ties and dashes that can mean nothing else: not those of X~Bin(n, p) or of the edge a--b. */
  private typography(text: string, isFollowed: boolean): string {
    if (!this.isLatex)
      return text
        .replace(isFollowed ? /(?<=\p{L}{2}[.,]?)~(?=\d|$)/gu : /(?<=\p{L}{3})~(?=\d)/gu, '\u00A0')
        .replace(/(?<=\p{L}{2} ?)---(?= ?\p{L})/gu, '—');
    return text
      .replace(/\s+/g, (gap, at) => {
        if (/\n\s*\n/.test(gap)) return '\n\n';
        return gap.includes('\n') &&
          /^\(?(?:[a-z]|[ivx]+|\d+)\) /.test(text.slice(at + gap.length, at + gap.length + 8))
          ? '\n'
          : ' ';
      })
      .replace(/(?<! )~|~(?![ \d])/g, '\u00A0')
      .replace(/---|--|``|''|`/g, (ligature) => LIGATURES[ligature])
      .replace(/(?<=‘[^‘’']*)'/g, '’');
  }
}

const LIGATURES: Record<string, string> = { '---': '—', '--': '–', '``': '“', "''": '”', '`': '‘' };
