import { LIMITS } from '../../limits.js';
import { badInput, overLimit, type Refusal } from '../../refusal.js';
import { checkDepth } from '../text/brackets.js';
import { quote } from '../text/clean.js';

/** What an expression's parts mean: exact numbers, gates of a circuit, or the nodes of a formula. */
export interface Semantics<T> {
  example: string;
  /** Matches one number or name, at `lastIndex`. */
  atom: RegExp;
  read(atom: string): T;
  /** The size of a computed value, which stands for the work that it took. */
  bits(value: T): number;
  negate(value: T): T;
  factorial(value: T): T;
  apply(op: '+' | '-' | '*' | '/' | '^', left: T, right: T): T;
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
/** For all the steps of one expression together. Steps that fit a machine word are free. */
const WORK_BITS = 100 * LIMITS.integerBits;
const WORD_BITS = 64;

export function checkExpressionLength(text: string): void {
  if (text.length > LIMITS.expressionLength) throw overLimit('The expression', LIMITS.expressionLength, 'characters');
}

/** Reads cleaned text with the usual precedence: −x² is −(x²), powers group from the right, and 2x is a product. */
export function parseExpression<T>(text: string, semantics: Semantics<T>): T {
  return new ExpressionParser(text, semantics).whole();
}

/** The grammar of arithmetic. A larger language overrides `expression` to add looser operators, and `primary` to add values. */
export class ExpressionParser<T> {
  protected at = 0;
  private depth = 0;
  private work = 0;

  constructor(
    protected readonly text: string,
    private readonly semantics: Semantics<T>,
  ) {
    checkExpressionLength(text);
  }

  whole(): T {
    const value = this.expression();
    if (this.peek() === ',' || this.peek() === ';') throw this.fault('Give one value here, not a list');
    if (this.peek()) throw this.unexpected();
    return value;
  }

  protected expression(): T {
    return this.sum();
  }

  protected sum(): T {
    let value = this.product();
    for (let op = this.take('+', '-'); op; op = this.take('+', '-'))
      value = this.counted(this.semantics.apply(op, value, this.product()));
    return value;
  }

  private product(): T {
    let value = this.signed();
    for (let divided = false; ; ) {
      const op = this.take('*', '/');
      if (!op && !this.startsFactor()) return value;
      if (!op && this.isBetweenDigits()) throw this.fault('Two numbers stand side by side, with no operator');
      if (!op && divided) throw this.fault('A product after / is ambiguous without brackets');
      divided = op === '/';
      value = this.counted(this.semantics.apply(op ?? '*', value, this.signed()));
    }
  }

  protected startsFactor(): boolean {
    return Boolean(CLOSERS[this.peek()] || this.nextAtom());
  }

  protected signed(): T {
    const sign = this.take('+', '-');
    if (sign && /[+-]/.test(this.peek())) throw this.unexpected();
    let value = this.primary();
    if (!this.isNext('!=') && this.take('!')) {
      if (this.peek() === '!' && !this.isNext('!=')) throw this.fault('!! is ambiguous without brackets');
      value = this.counted(this.semantics.factorial(value));
    }
    if (this.take('^')) {
      const exponent = this.nested(() => this.signed());
      value = this.counted(this.semantics.apply('^', value, exponent));
    }
    return sign === '-' ? this.semantics.negate(value) : value;
  }

  protected primary(): T {
    const opener = this.take('(', '[', '{');
    if (opener) {
      const value = this.nested(() => this.expression());
      this.close(opener);
      return value;
    }
    const atom = this.nextAtom();
    if (!atom) throw this.unexpected();
    this.at += atom.length;
    return this.semantics.read(atom);
  }

  protected close(opener: string): void {
    if (this.take(CLOSERS[opener])) return;
    throw this.peek() ? this.unexpected() : this.fault(`A closing ${CLOSERS[opener]} is missing`);
  }

  protected nested<Inner>(parse: () => Inner): Inner {
    checkDepth(++this.depth);
    const value = parse();
    this.depth--;
    return value;
  }

  private counted(value: T): T {
    this.work += Math.max(0, this.semantics.bits(value) - WORD_BITS);
    if (this.work > WORK_BITS) throw overLimit('The working of that expression', WORK_BITS, 'bits');
    return value;
  }

  private isBetweenDigits(): boolean {
    return /[\d.]/.test(this.peek()) && /[\d.]/.test(this.text.slice(0, this.at).trimEnd().slice(-1));
  }

  protected peek(): string {
    while (/\s/.test(this.text[this.at] ?? '')) this.at++;
    return this.text[this.at] ?? '';
  }

  protected isNext(symbol: string): boolean {
    return this.peek() === symbol[0] && this.text.startsWith(symbol, this.at);
  }

  protected take<S extends string>(...symbols: S[]): S | undefined {
    const found = symbols.find((symbol) => this.isNext(symbol));
    if (found) this.at += found.length;
    return found;
  }

  protected nextAtom(): string | undefined {
    this.peek();
    this.semantics.atom.lastIndex = this.at;
    return this.semantics.atom.exec(this.text)?.[0];
  }

  protected unexpected(): Refusal {
    const [word] = /^(?:\p{L}+|\S)/u.exec(this.text.slice(this.at, this.at + 60)) ?? [];
    return this.fault(word ? `I cannot read ${quote(word)}` : 'A value is missing');
  }

  protected fault(cause: string, fix = `Write it like ${this.semantics.example}.`): Refusal {
    const from = Math.max(0, this.at - 24);
    const excerpt = `${this.text.slice(from, this.at + 14).replace(/\s/g, ' ')}\n${' '.repeat(this.at - from)}^`;
    return badInput(`${cause}. ${fix}`, { excerpt });
  }
}
