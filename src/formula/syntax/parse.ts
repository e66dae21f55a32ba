// An instructor's formula: arithmetic, with logic, lists and calls around it.
import { NUMBERS } from '../../notation/numbers/exact.js';
import { ExpressionParser } from '../../notation/numbers/expression.js';
import { nearest } from '../../notation/text/choice.js';
import { cleanMath, quote } from '../../notation/text/clean.js';
import type { Refusal } from '../../refusal.js';
import { checkArguments, FUNCTIONS } from '../functions/index.js';
import { exact } from '../numbers/approximate.js';
import { KEYWORDS } from '../words.js';
import { binary, type Clause, checkHeight, type Formula, type Relation, treeSemantics } from './tree.js';

export const NUMERAL = String.raw`(?:\d+(?:_\d+)*(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?(?:%(?!\s*[\p{L}\d(]))?`;
const WORD = String.raw`\p{L}[\p{L}\d_]*`;
const LETTER = /^\p{L}(?:_?\d+)?$/u;
const ATOM = new RegExp(String.raw`0x[\da-fA-F]+|0b[01]+|${NUMERAL}|${WORD}`, 'uy');
const SYMBOLS: Record<string, string> = {
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
  '∈': ' in ',
  '∉': ' not in ',
  '…': '..',
  π: 'pi',
};
/** Habits from other languages, with what to write here. */
const FOREIGN: [string, string][] = [
  ['%', 'Write mod for a remainder.'],
  ['&', 'Write and.'],
  ['||', 'Write or.'],
  ['|', 'Write abs(x) for |x|, and b mod a = 0 for a | b.'],
  ['/', 'Write floor(a / b) for a whole quotient.'],
  ['!', 'Write not.'],
  ['?', 'Write a if c else b.'],
  ['<<', 'Inside a formula a name stands alone, without << and >>.'],
  ['"', 'A formula holds no text. For an answer in words, use accept or options.'],
  ['\\', 'LaTeX belongs in texts. Write it like sqrt(n) or binomial(n, 2).'],
];

export function parseFormula(text: string): Formula {
  const formula = new FormulaParser(plainFormula(text)).whole();
  checkHeight(formula);
  return formula;
}

function plainFormula(text: string): string {
  return cleanMath(text).replace(/[≤≥≠∈∉…π]/g, (symbol) => SYMBOLS[symbol]);
}

export function numeral(text: string): Formula {
  return { type: 'value', value: exact(NUMBERS.read(text)), text };
}

function readAtom(text: string): Formula {
  if (text === 'true' || text === 'false') return { type: 'value', value: text === 'true', text };
  return /^[\d.]/.test(text) ? numeral(text) : { type: 'name', name: text };
}

/** From the loosest to the tightest: if, or, and, not, relations, ranges, mod, and then arithmetic. */
class FormulaParser extends ExpressionParser<Formula> {
  constructor(text: string) {
    super(text, treeSemantics('a^2 mod p, or sum(1/k for k in 1..n)', ATOM, readAtom));
  }

  protected override expression(): Formula {
    const value = this.either();
    if (!this.takeWord('if')) return value;
    const condition = this.either();
    if (!this.takeWord('else')) throw this.fault('“else” is missing', 'Write a if c else b.');
    return { type: 'if', items: [value, condition, this.nested(() => this.expression())] };
  }

  private either(): Formula {
    return this.chain('or', () => this.chain('and', () => this.negation()));
  }

  private chain(word: 'or' | 'and' | 'mod', operand: () => Formula): Formula {
    let left = operand();
    while (this.takeWord(word)) left = binary(word, left, operand());
    return left;
  }

  private negation(): Formula {
    if (this.takeWord('not')) return { type: 'unary', op: 'not', operand: this.nested(() => this.negation()) };
    const items = [this.range()];
    const relations: Relation[] = [];
    for (let relation = this.relation(); relation; relation = this.relation()) {
      relations.push(relation);
      items.push(this.range());
    }
    return relations.length === 0 ? items[0] : { type: 'relations', relations, items };
  }

  private relation(): Relation | undefined {
    if (!this.takeWord('not')) return this.takeWord('in') ? 'in' : this.take('!=', '<=', '>=', '=', '<', '>');
    if (!this.takeWord('in')) throw this.fault('“in” is missing', 'Write x not in xs, or and not.');
    return 'not in';
  }

  private range(): Formula {
    const end = (): Formula => this.chain('mod', () => this.sum());
    const low = end();
    return this.take('..') ? binary('..', low, end()) : low;
  }

  protected override startsFactor(): boolean {
    const atom = this.nextAtom();
    return atom ? !KEYWORDS.includes(atom) : this.isNext('(');
  }

  protected override primary(): Formula {
    let value = this.unindexed();
    while (this.isNext('[')) value = binary('index', value, super.primary());
    return value;
  }

  private unindexed(): Formula {
    const opener = this.take('[', '{');
    if (opener) return this.collection(opener);
    if (this.take('(')) {
      const { items } = this.enclosed('(');
      if (items.length !== 1) throw this.fault('Round brackets hold one value', 'Write a pair as [a, b].');
      return items[0];
    }
    const atom = this.nextAtom() ?? '';
    if (KEYWORDS.includes(atom) && readAtom(atom).type === 'name') throw this.unexpected();
    const value = super.primary();
    // As on paper, a letter before a bracket makes a product.
    return value.type === 'name' && !LETTER.test(value.name) && this.isNext('(') ? this.call(value.name) : value;
  }

  private collection(opener: '[' | '{'): Formula {
    const { items, isComprehension } = this.enclosed(opener);
    if (!isComprehension) return { type: opener === '[' ? 'list' : 'set', items };
    return opener === '[' ? items[0] : { type: 'call', name: 'set', items };
  }

  private call(name: string): Formula {
    if (!FUNCTIONS.has(name)) {
      const guess = nearest(name, [...FUNCTIONS.keys()]);
      const product = `For a product, write ${name} * (…). The functions are: ${[...FUNCTIONS.keys()].join(', ')}.`;
      throw this.fault(`${quote(name)} is not a function`, guess ? `Did you mean ${guess}?` : product);
    }
    this.take('(');
    const { items } = this.enclosed('(');
    checkArguments(name, items.length);
    return { type: 'call', name, items };
  }

  /** What stands between two brackets: values with commas, or one comprehension. */
  private enclosed(opener: string): { items: Formula[]; isComprehension: boolean } {
    const items: Formula[] = [];
    do {
      if (!/[)\]}]/.test(this.peek())) items.push(this.nested(() => this.expression()));
    } while (this.take(','));
    const isComprehension = items.length === 1 && this.nextAtom() === 'for';
    if (isComprehension)
      items[0] = { type: 'comprehension', item: items[0], clauses: this.nested(() => this.clauses()) };
    this.close(opener);
    return { items, isComprehension };
  }

  private clauses(): Clause[] {
    const clauses: Clause[] = [];
    for (;;) {
      if (this.takeWord('for')) clauses.push({ name: this.boundName(), source: this.either() });
      else if (this.takeWord('if')) clauses.push({ source: this.either() });
      else return clauses;
    }
  }

  private boundName(): string {
    const name = this.nextAtom() ?? '';
    const isName = /^\p{L}/u.test(name) && !KEYWORDS.includes(name);
    if (isName && this.takeWord(name) && this.takeWord('in')) return name;
    throw this.fault('“for” needs one name, and then “in”', 'Write it like x^2 for x in 1..n.');
  }

  private takeWord(word: string): boolean {
    return this.isNext(word) && this.nextAtom() === word && this.take(word) !== undefined;
  }

  protected override unexpected(): Refusal {
    const [symbol, fix] = FOREIGN.find(([foreign]) => this.isNext(foreign)) ?? [];
    return symbol ? this.fault(`I cannot read ${quote(symbol)}`, fix) : super.unexpected();
  }
}
