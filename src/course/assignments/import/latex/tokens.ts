// LaTeX's files as tokens that know where they were written.
import { LIMITS } from '../../../../limits.js';
import type { Refusal } from '../../../../refusal.js';
import { broken, dedented, type Place } from '../sheet.js';

export interface Token {
  /** `\begin{name}` is one token, and so is a run of words or of spaces. */
  text: string;
  place: Place;
  /** Code or an address, in which nothing is a command. */
  isVerbatim?: boolean;
  /** It means what LaTeX means by it, even if the sheet has defined it again. */
  isPrimitive?: boolean;
}

const TOKEN = new RegExp(
  [
    String.raw`(?<comment>%.*(?:\n[ \t]*(?![ \t\n]))?|\\begin\{comment\}(?!\})[\s\S]*?\\end\{comment\})`,
    String.raw`\\begin\{(?<name>[BL]?[vV]erbatim\*?|lstlisting|minted|\w+code|python|filecontents\*?)\}(?<!pseudocode\})(?!\})(?:\[[^\]]*\])?(?:\{\S*\})?(?<listing>[\s\S]*?)\\end\{\k<name>\}`,
    String.raw`\\(?:verb\*?|lstinline(?:\[[^\]]*\])?|mintinline\{\w+\})(?:\{(?<braced>[^{}\n]*)\}|(?<bar>[^\sa-zA-Z{])(?<barred>.*?)\k<bar>)`,
    String.raw`(?<=\\(?:url|href)\{)(?<address>(?![^{}]*(?:#\d\}|\\[a-zA-Z]))[^{}]+)`,
    String.raw`\\(?:begin|end)\s*\{[^{}\\#]*\}|\\(?:[a-zA-Z][a-zA-Z@]*|@[a-zA-Z@]*|[\s\S])|#[1-9#]|\s+|[\p{L}\d]+|[\s\S]`,
  ].join('|'),
  'gu',
);

/** Comments are gone from the result. */
export function tokenize(text: string, start: Place): Token[] {
  const tokens: Token[] = [];
  let place = start;
  for (const { 0: found, groups = {} } of text.matchAll(TOKEN)) {
    const { comment, listing, braced, barred, address } = groups;
    const code = braced ?? barred;
    if (listing !== undefined) tokens.push({ text: verbatim(listing), place, isVerbatim: true });
    else if (code !== undefined) {
      const bar = [...'|!+@'].find((mark) => !code.includes(mark));
      tokens.push({ text: `\\verb${bar}${code}${bar}`, place, isVerbatim: true });
    } else if (address) tokens.push({ text: address, place, isVerbatim: true });
    else if (!comment)
      tokens.push({ text: /^\\(?:begin|end)\s+\{/.test(found) ? found.replace(/\s+/, '') : found, place });
    if (found.includes('\n')) place = { file: place.file, line: place.line + found.split('\n').length - 1 };
  }
  return tokens;
}

export function verbatim(code: string): string {
  return `\\begin{verbatim}\n${dedented(code.replace(/^[ \t]*\n/, '').trimEnd()).replaceAll('\t', '    ')}\n\\end{verbatim}`;
}

export function isSpace({ text }: Token): boolean {
  return /^\s/.test(text);
}

/** A letter must not lengthen the name of the command before it. */
export function needsGap(before: string, after: string): boolean {
  return /^[a-zA-Z]/.test(after) && /^\\[a-zA-Z]+$/.test(before);
}

export function textOf(tokens: readonly Token[] = []): string {
  return tokens.map(({ text }, i) => (needsGap(text, tokens[i + 1]?.text ?? '') ? `${text} ` : text)).join('');
}

/** Whether there is something to read, as against lengths and commands. */
export function hasWords(tokens: readonly Token[]): boolean {
  const text = textOf(tokens).replace(/\\(?:[vh]space\*?|color|begin|end|label)\{[^{}]*\}|\\[a-zA-Z@]+/g, ' ');
  return /[\p{L}\d]/u.test(text.replace(/[\d.]+ ?(?:in|cm|mm|pt|em|ex)\b/g, ''));
}

export function neverClosed({ text, place }: Token, closer: string): Refusal {
  return broken(place, `${text.length > 2 ? text : `A ${text}`} is never closed. Add its ${closer}.`);
}

/** What is still to be read. It is kept last first, so that an expansion is put back in time proportional to its length. */
export class Input {
  private readonly stack: Token[] = [];
  private budget: number = LIMITS.sheetTokens;

  next(): Token | undefined {
    return this.stack.pop();
  }

  peek(): Token | undefined {
    return this.stack.at(-1);
  }

  /** Has these read next, because of `cause`. The total is bounded, so a macro or a file that uses itself is a fault. */
  putBack(cause: Token, ...pieces: (string | readonly Token[])[]): void {
    const tokens = pieces.flatMap((piece) => (typeof piece === 'string' ? tokenize(piece, cause.place) : piece));
    this.spend(cause, tokens.length + 30);
    for (let i = tokens.length - 1; i >= 0; i--) this.stack.push(tokens[i]);
  }

  spend(cause: Token, tokens: number): void {
    this.budget -= tokens;
    if (this.budget < 0)
      throw broken(
        cause.place,
        `${cause.text} expands without end, or the sheet is too long. Nothing can use itself, even through another.`,
      );
  }

  /** Whether `text` is next, after any space that is no paragraph's end. */
  sees(text: string): boolean {
    return this.stack[this.nextSolid()]?.text === text;
  }

  seesStructure(): boolean {
    return /^(?:\s|\\(?:begin\{|end\{|item$|question$|part$))/.test(this.stack[this.nextSolid()]?.text ?? '');
  }

  skipWord(): void {
    this.stack.length = Math.max(0, this.nextSolid());
  }

  take(text: string): boolean {
    const isNext = this.sees(text);
    if (isNext) this.stack.length = this.nextSolid();
    return isNext;
  }

  optional(): Token[] | undefined {
    const opener = this.stack[this.nextSolid()];
    return this.take('[') ? this.until(']', opener) : undefined;
  }

  group(): Token[] | undefined {
    const opener = this.stack[this.nextSolid()];
    return this.take('{') ? this.until('}', opener) : undefined;
  }

  /** A group, or else one command or letter. */
  argument(): Token[] {
    while (this.stack.length > 0 && isSpace(this.peek() as Token)) this.stack.pop();
    const group = this.group();
    if (group || this.sees('}')) return group ?? [];
    const token = this.next();
    if (!token || !/^[\p{L}\d]{2}/u.test(token.text)) return token ? [token] : [];
    this.stack.push({ ...token, text: token.text.slice(1) });
    return [{ ...token, text: token.text[0] }];
  }

  word(): string {
    return textOf(this.argument()).trim();
  }

  /** Up to the `closer` that matches `opener`, which is dropped. */
  until(closer: string, opener: Token): Token[] {
    const tokens: Token[] = [];
    const isEnvironment = closer.startsWith('\\end{');
    const [deeper, shallower] = isEnvironment ? [opener.text, closer] : ['{', '}'];
    let depth = 0;
    for (let token = this.next(); token; token = this.next()) {
      if (token.text === closer && depth === 0) return tokens;
      depth += token.text === deeper ? 1 : token.text === shallower ? -1 : 0;
      tokens.push(token);
    }
    throw neverClosed(opener, closer);
  }

  private nextSolid(): number {
    let at = this.stack.length - 1;
    while (at >= 0 && isSpace(this.stack[at]) && !/\n\s*\n/.test(this.stack[at].text)) at--;
    return at;
  }
}
