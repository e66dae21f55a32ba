// A student's formula: arithmetic as on paper, in the given variables and the elementary functions alone.
import { LIMITS } from '../../limits.js';
import { ExpressionParser } from '../../notation/numbers/expression.js';
import { withoutDigitGroups } from '../../notation/numbers/number.js';
import { quote } from '../../notation/text/clean.js';
import { overLimit, type Refusal } from '../../refusal.js';
import { ELEMENTARY } from '../functions/elementary.js';
import { checkArguments } from '../functions/index.js';
import { plainStudentFormula } from './latex.js';
import { NUMERAL, numeral } from './parse.js';
import { binary, checkHeight, type Formula, treeSemantics } from './tree.js';

const ALSO_CALLED = {
  lg: 'log2',
  binom: 'binomial',
  choose: 'binomial',
  comb: 'binomial',
  C: 'binomial',
  ceiling: 'ceil',
};
const FUNCTION_SPELLINGS = new Map([
  ...Object.keys(ELEMENTARY).map((name) => [name, name] as const),
  ...Object.entries(ALSO_CALLED),
]);
/** These may stand before a value with no brackets, as in n ln n. */
const PREFIXES = ['ln', 'log', 'log2', 'sqrt', 'exp'];
/** 2e-1 is 0.2 to a program, and 2·e − 1 on paper. Nobody writes 1e, or 2e-05, for a multiple of e. */
const MULTIPLE_OF_E = /^[2-9]e[+-]\d$/;
/** As in `T(n) = …`. */
const LEFT_SIDE = /^[^=]{1,40}=/;

export function checkFormulaLength(typed: string): void {
  if (typed.length > LIMITS.statementLength) throw overLimit('The formula', LIMITS.statementLength, 'characters');
}

/** `names` are the variables and constants that it may use. */
export function parseStudentFormula(typed: string, names: readonly string[]): Formula {
  checkFormulaLength(typed);
  const text = plainStudentFormula(typed).replace(LEFT_SIDE, '').replace(/\.$/, '');
  // In binomial(10,200) the comma is no digit group.
  const formula = new StudentParser(/\p{L}\s*\(/u.test(text) ? text : withoutDigitGroups(text), names).whole();
  checkHeight(formula);
  return formula;
}

/** x1, x_1 and x_{1} are one name, and so are epsilon and ε. */
function spellingsOf(name: string): string[] {
  const [, stem, index] = /^(\p{L}+)(?:_|(?=\d))(\w+)$/u.exec(name) ?? [];
  const letter = plainStudentFormula(`\\${name === 'eps' ? 'epsilon' : name}`);
  return [
    name,
    ...(stem
      ? [stem + index, `${stem}_${index}`, `${stem}_{${index}}`]
      : letter.length === 1 && /\p{L}/u.test(letter)
        ? [letter]
        : []),
  ];
}

class StudentParser extends ExpressionParser<Formula> {
  private readonly variables: ReadonlyMap<string, string>;
  private isInBars = false;

  constructor(
    text: string,
    private readonly names: readonly string[],
  ) {
    const variables = new Map(names.flatMap((name) => spellingsOf(name).map((spelling) => [spelling, name] as const)));
    for (const name of names) variables.set(name, name);
    // The longest word wins, and any other run of letters is a product.
    const words = [...variables.keys(), ...FUNCTION_SPELLINGS.keys()].sort((a, b) => b.length - a.length);
    const atom = new RegExp([NUMERAL, ...words.map((word) => word.replace(/[{}]/g, '\\$&'))].join('|'), 'uy');
    const read = (word: string): Formula => {
      const name = variables.get(word);
      return name ? { type: 'name', name } : numeral(word);
    };
    const [x = '10'] = names.filter((name) => name !== 'e' && name !== 'pi');
    super(text, treeSemantics(`(3*${x} + 7)/5^2`, atom, read));
    this.variables = variables;
  }

  protected override expression(): Formula {
    let left = this.sum();
    while (this.take('mod')) left = binary('mod', left, this.sum());
    return left;
  }

  protected override startsFactor(): boolean {
    return !this.isNext('mod') && (super.startsFactor() || (this.isNext('|') && !this.isInBars));
  }

  /** 2^2n and x^kn may have the product in the exponent or beside it. Only a term such as x^2y has one usual reading. */
  protected override signed(): Formula {
    const value = super.signed();
    const power = value.type === 'unary' && value.op === '-' ? value.operand : value;
    if (power.type !== 'binary' || power.op !== '^' || !this.isBetweenWords()) return value;
    if (power.left.type === 'name' && power.left.name !== 'e' && power.right.type === 'value') return value;
    throw this.fault('A product after ^ is ambiguous without brackets', 'Write 2^(k*n), or 2^k * n.');
  }

  /** Whether a name or a function follows a name or a number, with no space. */
  private isBetweenWords(): boolean {
    return /^[\p{L}\d]\p{L}$/u.test(this.text.slice(this.at - 1, this.at + 1)) && this.startsFactor();
  }

  protected override primary(): Formula {
    if (this.take('|')) return this.inBars();
    if (this.names.includes('e') && MULTIPLE_OF_E.test(this.nextAtom() ?? ''))
      throw this.fault(`${this.nextAtom()} is ambiguous`, 'Write 2*e - 1, or 2 * 10^(-1).');
    const name = this.nextFunction();
    if (!name) return super.primary();
    this.at += (this.nextAtom() as string).length;
    return this.nested(() => this.call(name));
  }

  private nextFunction(): string | undefined {
    const word = this.nextAtom() ?? '';
    return this.variables.has(word) ? undefined : FUNCTION_SPELLINGS.get(word);
  }

  private inBars(): Formula {
    const wasInBars = this.isInBars;
    this.isInBars = true;
    const items = [this.nested(() => this.expression())];
    if (!this.take('|')) throw this.fault('A closing | is missing');
    this.isInBars = wasInBars;
    return { type: 'call', name: 'abs', items };
  }

  /** What follows a function's name, as in log(n, 3), log_3 n or ln^2 n. */
  private call(name: string): Formula {
    const base = name === 'log' ? this.logBase() : [];
    const exponent = PREFIXES.includes(name) && this.take('^') ? this.primary() : undefined;
    const items = [...this.argumentsOf(name), ...base];
    if (name === 'log' && items.length === 1)
      throw this.fault('“log” is ambiguous without a base', 'Write ln(x), log2(x) or log(x, 10).');
    checkArguments(name, items.length);
    const call: Formula = { type: 'call', name, items };
    return exponent ? binary('^', call, exponent) : call;
  }

  private logBase(): Formula[] {
    if (this.take('_')) return [this.primary()];
    return this.text.startsWith('10(', this.at) && this.take('10') ? [numeral('10')] : [];
  }

  private argumentsOf(name: string): Formula[] {
    const opener = this.take('(', '[', '{');
    if (!opener) {
      if (!PREFIXES.includes(name)) throw this.fault(`${name} needs brackets`, `Write ${name}(…).`);
      const operand = this.signed();
      if (this.startsFactor() && !this.nextFunction())
        throw this.fault(`A product after ${name} is ambiguous without brackets`, `Write ${name}(…).`);
      return [operand];
    }
    const items = [this.expression()];
    while (this.take(',')) items.push(this.expression());
    this.close(opener);
    return items;
  }

  protected override unexpected(): Refusal {
    if (!/[\p{L}\\]/u.test(this.peek())) return super.unexpected();
    const before = /\p{L}*$/u.exec(this.text.slice(Math.max(0, this.at - 20), this.at))?.[0];
    const word = `${before}${/^\\?\p{L}*/u.exec(this.text.slice(this.at, this.at + 20))?.[0]}`;
    const allowed = [...this.names, ...Object.keys(ELEMENTARY)].join(', ');
    // Phones capitalize.
    const meant = [...this.names].find((name) => name.toLowerCase() === word.toLowerCase());
    return this.fault(
      `${quote(word)} cannot be used here`,
      meant ? `Did you mean ${meant}?` : `You may use numbers and: ${allowed}.`,
    );
  }
}
