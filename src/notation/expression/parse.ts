// The one grammar, from cleaned text to a tree. Numbers, polynomials and formulas differ only in their dialects.
import { LIMITS } from '../../limits.js';
import { badInput, overLimit, type Refusal } from '../../refusal.js';
import { checkDepth } from '../text/brackets.js';
import { quote } from '../text/clean.js';
import { ambiguous, type Numerals, numeralAt } from './numerals.js';
import { binary, type Clause, call, type Formula, numeral, type Relation, summation } from './tree.js';

export type Meaning = { name: string } | { call: string } | 'keyword';

export interface Dialect {
  example: string;
  numerals: Numerals;
  /** Matches one name, function or keyword, at `lastIndex`. */
  word?: RegExp;
  /** A word that has no meaning here is a name, as it was typed. */
  meaningOf?(word: string, isBeforeBracket: boolean): Meaning | undefined;
  /** As a program has them, [ ] and { } make lists and sets. On paper they group, and |x|, ln n and Σ are read. */
  habits?: 'program' | 'paper';
  /** The cause and the fix, for text that cannot be read from this place on. */
  advice?(text: string, at: number): [string, string] | undefined;
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '⌊': '⌋', '⌈': '⌉', '|': '|' };
const ENCLOSING: Record<string, string> = { '⌊': 'floor', '⌈': 'ceil', '|': 'abs' };
/** These may stand before a value with no brackets, as in n ln n. */
const PREFIXES = ['ln', 'log', 'log2', 'sqrt', 'exp', 'harmonic'];

export function checkExpressionLength(text: string): void {
  if (text.length > LIMITS.expressionLength) throw overLimit('The expression', LIMITS.expressionLength, 'characters');
}

/** −x² is −(x²), powers group from the right, and 2x is a product. */
export function parse(text: string, dialect: Dialect): Formula {
  checkExpressionLength(text);
  return new Parser(text, dialect).whole();
}

/** From the loosest to the tightest: if, or, and, not, relations, ranges, mod, and then arithmetic. */
class Parser {
  private at = 0;
  /** What is open here, innermost last: a bracket, a comma where commas separate, or nothing for an operator. */
  private readonly open: string[] = [];

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {}

  whole(): Formula {
    const value = this.expression();
    if (/[,;]/.test(this.peek())) throw this.fault('Give one value here, not a list');
    if (this.peek()) throw this.unexpected();
    return value;
  }

  private expression(): Formula {
    const value = this.either();
    if (!this.takeWord('if')) return value;
    const condition = this.either();
    if (!this.takeWord('else')) throw this.fault('“else” is missing', 'Write a if c else b.');
    return { type: 'if', items: [value, condition, this.nested(() => this.expression())] };
  }

  private either(): Formula {
    return this.chain(['or'], () => this.chain(['and'], () => this.comparison()));
  }

  private chain(operators: ('or' | 'and' | 'mod' | '+' | '-')[], operand: () => Formula): Formula {
    for (let left = operand(); ; ) {
      const op = operators.find((candidate) =>
        candidate.length > 1 ? this.takeWord(candidate) : this.take(candidate),
      );
      if (!op) return left;
      left = binary(op, left, operand());
    }
  }

  private comparison(): Formula {
    if (this.takeWord('not')) return { type: 'unary', op: 'not', operand: this.nested(() => this.comparison()) };
    const items = [this.range()];
    const relations: Relation[] = [];
    for (let relation = this.relation(); relation; relation = this.relation()) {
      relations.push(relation);
      items.push(this.range());
    }
    return relations.length === 0 ? items[0] : { type: 'relations', relations, items };
  }

  private relation(): Relation | undefined {
    if (!this.dialect.habits) return undefined;
    if (!this.takeWord('not')) return this.takeWord('in') ? 'in' : this.take('!=', '<=', '>=', '=', '<', '>');
    if (!this.takeWord('in')) throw this.fault('“in” is missing', 'Write x not in xs, or and not.');
    return 'not in';
  }

  private range(): Formula {
    const end = (): Formula => this.chain(['mod'], () => this.chain(['+', '-'], () => this.product()));
    const low = end();
    return this.dialect.habits && this.take('..') ? binary('..', low, end()) : low;
  }

  private product(): Formula {
    const start = this.at;
    let value = this.signed();
    for (let divisor = 0; ; ) {
      const op = this.take('*', '/');
      if (!op && !this.startsFactor()) return value;
      if (!op && /[\d.]/.test(this.peek()) && /[\d.]/.test(this.text.slice(0, this.at).trimEnd().slice(-1)))
        throw this.fault('Two numbers stand side by side, with no operator');
      if (!op && divisor) throw this.looseProduct(start, divisor);
      divisor = op === '/' ? this.at : 0;
      value = binary(op ?? '*', value, this.signed());
    }
  }

  private startsFactor(): boolean {
    const next = this.peek();
    if (/[\d(]|\.\d/.test(next === '.' ? this.text.slice(this.at, this.at + 2) : next))
      return !this.text.startsWith('..', this.at);
    if (CLOSERS[next]) return this.groups(next) && !(next === '|' && this.open.at(-1) === '|');
    return this.nextWord() !== '' && this.nextMeaning() !== 'keyword';
  }

  private groups(opener: string): boolean {
    return ENCLOSING[opener] ? this.dialect.habits === 'paper' : opener === '(' || this.dialect.habits !== 'program';
  }

  private signed(): Formula {
    const sign = this.take('+', '-');
    const start = this.at;
    let value = this.primary();
    while (this.dialect.habits === 'program' && this.peek() === '[') value = binary('index', value, this.group());
    if (!this.isNext('!=') && this.take('!')) value = { type: 'unary', op: '!', operand: value };
    if (this.peek() === '!' && !this.isNext('!=')) throw this.fault('!! is ambiguous without brackets', 'Add them.');
    if (this.take('^')) {
      const [base, from] = [value, this.at];
      const exponent = this.nested(() => this.signed());
      // In 2^2n and x^kn the product may be in the exponent. Only a term such as x^2y has one usual reading.
      const isTerm = base.type === 'name' && base.name !== 'e' && exponent.type === 'value';
      if (!isTerm && this.isBetweenWords()) throw this.looseProduct(start, from);
      value = binary('^', base, exponent);
    }
    return sign === '-' ? { type: 'unary', op: '-', operand: value } : value;
  }

  /** Whether, on paper, a word follows a name or a number with no space. */
  private isBetweenWords(): boolean {
    const joint = this.text.slice(this.at - 1, this.at + 1);
    return this.dialect.habits === 'paper' && /^[\p{L}\d]\p{L}$/u.test(joint) && this.startsFactor();
  }

  private primary(): Formula {
    const next = this.peek();
    if (CLOSERS[next] && this.groups(next)) return ENCLOSING[next] ? call(ENCLOSING[next], this.group()) : this.group();
    if (next === '[' || next === '{') {
      const { items, isComprehension } = this.enclosed(',');
      if (!isComprehension) return { type: next === '[' ? 'list' : 'set', items };
      return next === '[' ? items[0] : call('set', ...items);
    }
    const found = /[\d.]/.test(next) && numeralAt(this.text, this.at, this.dialect.numerals, this.open.includes(','));
    if (found) {
      this.at += found[1];
      return numeral(found[0]);
    }
    const [word, meaning = { name: word }] = [this.nextWord(), this.nextMeaning()];
    if (!word || meaning === 'keyword') throw this.unexpected();
    this.at += word.length;
    if ('call' in meaning) return this.call(meaning.call, this.at - word.length);
    return word === 'true' || word === 'false'
      ? { type: 'value', value: word === 'true', text: word }
      : { type: 'name', name: meaning.name };
  }

  private group(): Formula {
    const { items } = this.enclosed(this.peek());
    if (items.length === 1) return items[0];
    if (items.length === 0) throw this.fault('A value is missing');
    throw this.fault(
      'Give one value here, not a list',
      this.dialect.habits === 'program' ? 'Write a pair as [a, b].' : '',
    );
  }

  /** What stands between the next bracket and its partner: values with commas, or one comprehension. */
  private enclosed(opened: string): { items: Formula[]; isComprehension: boolean } {
    const closer = CLOSERS[this.text[this.at++]];
    const items: Formula[] = [];
    checkDepth(this.open.push(opened));
    do {
      if (!/[)\]}]/.test(this.peek())) items.push(this.expression());
    } while (this.take(','));
    const isComprehension = items.length === 1 && this.nextWord() === 'for';
    if (isComprehension) items[0] = { type: 'comprehension', item: items[0], clauses: this.clauses() };
    if (!this.take(closer)) throw this.peek() ? this.unexpected() : this.fault(`A closing ${closer} is missing`);
    this.open.pop();
    return { items, isComprehension };
  }

  private clauses(): Clause[] {
    for (const clauses: Clause[] = []; ; ) {
      if (this.takeWord('for')) {
        const name = this.primary();
        if (name.type !== 'name' || !this.takeWord('in'))
          throw this.fault('“for” needs one name, and then “in”', 'Write it like x^2 for x in 1..n.');
        clauses.push({ name: name.name, source: this.either() });
      } else if (this.takeWord('if')) clauses.push({ source: this.either() });
      else return clauses;
    }
  }

  /** What follows a function's name, as in log(n, 3), log_3 n, ln^2 n, H_n or Σ_{i=1}^n 1/i. */
  private call(name: string, start: number): Formula {
    const script = (mark: string): Formula | undefined =>
      this.take(mark) ? this.nested(() => this.primary()) : undefined;
    const from = this.at + 1;
    const below = ['log', 'harmonic', 'sum', 'product'].includes(name) ? script('_') : undefined;
    if (below && name === 'harmonic') {
      if (this.isBetweenWords() && below.type === 'value') throw this.looseProduct(start, from);
      return call(name, below);
    }
    const above = below || PREFIXES.includes(name) ? script('^') : undefined;
    if (below && name !== 'log') {
      if (below.type !== 'relations' || below.relations.join() !== '=' || !above)
        throw this.fault('The limits are missing', `Write ${name}(… for i in 1..n).`);
      const item = this.nested(() => this.product());
      return summation(name, [item, ...below.items, above]);
    }
    const items = [...this.argumentsOf(name, start), ...(below ? [below] : [])];
    return above ? binary('^', call(name, ...items), above) : summation(name, items);
  }

  private argumentsOf(name: string, start: number): Formula[] {
    if (/[([{]/.test(this.peek())) return this.enclosed(PREFIXES.includes(name) && name !== 'log' ? '(' : ',').items;
    if (!PREFIXES.includes(name)) throw this.fault(`${name} needs brackets`, `Write ${name}(…).`);
    const from = this.at;
    const operand = this.nested(() => this.signed());
    if (this.startsFactor() && !('call' in Object(this.nextMeaning()))) throw this.looseProduct(start, from);
    return [operand];
  }

  /** The next factor may or may not belong to the operand that began at `from`, as in 1/2n. */
  private looseProduct(start: number, from: number): Refusal {
    const cut = this.at;
    this.nested(() => this.signed());
    const piece = (first: number, last: number): string => this.text.slice(first, last).trim();
    const [lead, operand, factor] = [piece(start, from), piece(from, cut), piece(cut, this.at)];
    const apart = /[/^_]$/.test(lead) ? `(${lead}${operand})` : `${lead}(${operand})`;
    return ambiguous(piece(start, this.at), `${lead}(${piece(from, this.at)})`, `${apart}*${factor}`);
  }

  private nested(parseInner: () => Formula): Formula {
    checkDepth(this.open.push(''));
    const value = parseInner();
    this.open.pop();
    return value;
  }

  private peek(): string {
    while (/\s/.test(this.text[this.at] ?? '')) this.at++;
    return this.text[this.at] ?? '';
  }

  private isNext(symbol: string): boolean {
    return this.peek() === symbol[0] && this.text.startsWith(symbol, this.at);
  }

  private take<S extends string>(...symbols: S[]): S | undefined {
    const found = symbols.find((symbol) => this.isNext(symbol));
    if (found) this.at += found.length;
    return found;
  }

  private nextWord(): string {
    const { word } = this.dialect;
    if (!word || !this.peek()) return '';
    word.lastIndex = this.at;
    return word.exec(this.text)?.[0] ?? '';
  }

  private nextMeaning(): Meaning | undefined {
    const word = this.nextWord();
    return this.dialect.meaningOf?.(word, /^\s*\(/.test(this.text.slice(this.at + word.length)));
  }

  private takeWord(word: string): boolean {
    return this.isNext(word) && this.nextWord() === word && this.nextMeaning() === 'keyword' && !!this.take(word);
  }

  private unexpected(): Refusal {
    const [word] = /^(?:\p{L}+|\S)/u.exec(this.text.slice(this.at, this.at + 60)) ?? [];
    const [cause, fix] = this.dialect.advice?.(this.text, this.at) ?? [];
    return this.fault(cause ?? (word ? `I cannot read ${quote(word)}` : 'A value is missing'), fix);
  }

  private fault(cause: string, fix?: string): Refusal {
    const from = Math.max(0, this.at - 24);
    const excerpt = `${this.text.slice(from, this.at + 14).replace(/\s/g, ' ')}\n${' '.repeat(this.at - from)}^`;
    const example = fix ? undefined : this.dialect.example;
    return badInput(`${cause}. ${fix || `Write it like ${example}.`}`, { cause, excerpt, example });
  }
}
