import type { Equation, Gate } from '../algorithms/arithmetic/circuit.js';
import { type Fraction, fraction } from '../algorithms/arithmetic/fraction.js';
import { gcd } from '../algorithms/arithmetic/integers.js';
import { LIMITS } from '../limits.js';
import { badInput, overLimit } from '../refusal.js';
import { cleanMath, quote } from './clean.js';
import { parseExpression, type Semantics } from './expression.js';
import { NUMBERS } from './number.js';

/** Both sides are multiplied by `scale`, which clears any fractions. */
export interface ReadEquation extends Equation {
  scale: bigint;
  text: string;
}

/** A constant, or a gate divided by an integer. */
type Term = Fraction | Scaled;
type Scaled = { gate: number; denominator: bigint };

const VARIABLE = String.raw`\p{L}(?:_\{\w+\}|_\d+|_\p{L}|\d+)?`;
const FUNCTIONS = /(?<!\p{L})(?:sin|cos|tan|log|ln|exp|sqrt|abs|det|mod|sum)(?!\p{L})|√/u;

export const VARIABLE_NAME = new RegExp(VARIABLE, 'u');

/** x_1, x_{1} and x1 are one variable. */
export function variableName(typed: string): string {
  return typed.replace(/[{}]/g, '').replace(/_(?=\d)/, '');
}

/** `left = right`, one side to compare with 0, or a straight-line program that ends in either. */
export function readEquation(typed: string): ReadEquation {
  if (typed.length > LIMITS.expressionLength) throw overLimit('The expression', LIMITS.expressionLength, 'characters');
  const text = cleanMath(typed)
    .replace(/&/g, '')
    .replace(/=\?|\?=|≟/g, '=')
    .replace(/[.?]$/, '');
  const [unsupported] = FUNCTIONS.exec(text) ?? [];
  if (unsupported) throw badInput(`${quote(unsupported)} is not part of a polynomial. Use +, -, * and powers.`);
  const statements = text
    .split(/;|(?<![-+*=(] *)\n(?! *[+*=)])/)
    .map((line) => line.trim())
    .filter(Boolean);
  const claim = statements.pop() ?? '';
  const circuit = new Circuit();
  for (const statement of statements) {
    const [, name, value] = /^(\p{L}[\w{}]*) *:?=([^=]*)$/u.exec(statement) ?? [];
    if (!name) throw badInput(`${quote(statement)} is not a step. Write steps like t := x+y, and the equation last.`);
    circuit.define(name, parseExpression(value, circuit));
  }
  const sides = claim.split('=');
  if (sides.length > 2 || claim.includes(':='))
    throw badInput('End with one equation, such as (x+y)^2 = x^2 + 2xy + y^2.');
  const [left, right] = [sides[0], sides[1] ?? '0'].map((side) => parseExpression(side, circuit));
  const shown = [...statements, sides.length === 1 ? `${claim} = 0` : claim].join('; ');
  return { ...circuit.finish(left, right), text: shown.replace(/\^\((\d+)\)/g, '^$1') };
}

class Circuit implements Semantics<Term> {
  readonly example = '(x+y)^2 = x^2 + 2xy + y^2';
  atom = atomPattern([]);
  private readonly gates: Gate[] = [];
  private readonly variables: string[] = [];
  private readonly names = new Map<string, Term>();
  private readonly words = new Set<string>();

  define(name: string, value: Term): void {
    this.names.set(variableName(name), value);
    if (VARIABLE_NAME.exec(name)?.[0] === name || this.words.has(name)) return;
    if (this.words.add(name).size > LIMITS.nesting) throw overLimit('The number of long names', LIMITS.nesting);
    this.atom = atomPattern([...this.words]);
  }

  read(atom: string): Term {
    if (/^[\d.]/.test(atom)) return NUMBERS.read(atom);
    const name = variableName(atom);
    if (!this.names.has(name)) {
      this.names.set(name, {
        gate: this.add({ op: 'variable', index: this.variables.push(name) - 1 }),
        denominator: 1n,
      });
    }
    return this.names.get(name) as Term;
  }

  negate(value: Term): Term {
    return this.apply('-', fraction(0n), value);
  }

  factorial(value: Term): Term {
    if ('gate' in value) throw badInput('The factorial of a variable is not a polynomial.');
    return NUMBERS.factorial(value);
  }

  apply(op: '+' | '-' | '*' | '/' | '^', left: Term, right: Term): Term {
    if (!('gate' in left || 'gate' in right)) return NUMBERS.apply(op, left, right);
    if (op === '/' || op === '^') {
      if ('gate' in right)
        throw badInput(`A variable ${op === '/' ? 'in a divisor' : 'in an exponent'} does not make a polynomial.`);
      return op === '/'
        ? this.apply('*', left, NUMBERS.apply('/', fraction(1n), right))
        : this.raise(left as Scaled, right);
    }
    if (op === '*') {
      const denominator = NUMBERS.apply('*', fraction(left.denominator), fraction(right.denominator)).numerator;
      return {
        gate: this.add({ op, left: this.over(left, left.denominator), right: this.over(right, right.denominator) }),
        denominator,
      };
    }
    const denominator = commonDenominator(left, right);
    return {
      gate: this.add({ op, left: this.over(left, denominator), right: this.over(right, denominator) }),
      denominator,
    };
  }

  finish(left: Term, right: Term): Equation & { scale: bigint } {
    const scale = commonDenominator(left, right);
    const sides = { left: this.over(left, scale), right: this.over(right, scale) };
    const variables = this.variables.toSorted(new Intl.Collator('en', { numeric: true }).compare);
    const places = new Map(variables.map((name, index) => [name, index]));
    const gates = this.gates.map((gate) =>
      gate.op === 'variable' ? { ...gate, index: places.get(this.variables[gate.index]) as number } : gate,
    );
    return { variables, gates, ...sides, scale };
  }

  private raise(base: Scaled, exponent: Fraction): Term {
    if (exponent.denominator !== 1n || exponent.numerator < 0n)
      throw badInput('In a polynomial, an exponent is a whole number from 0 up.');
    const denominator = NUMBERS.apply('^', fraction(base.denominator), exponent).numerator;
    return { gate: this.add({ op: '^', base: base.gate, exponent: exponent.numerator }), denominator };
  }

  /** The gate that holds the term's numerator over the given denominator. */
  private over(term: Term, denominator: bigint): number {
    const factor = denominator / term.denominator;
    if (!('gate' in term)) return this.add({ op: 'constant', value: term.numerator * factor });
    return factor === 1n
      ? term.gate
      : this.add({ op: '*', left: term.gate, right: this.add({ op: 'constant', value: factor }) });
  }

  private add(gate: Gate): number {
    return this.gates.push(gate) - 1;
  }
}

function commonDenominator({ denominator: a }: Term, { denominator: b }: Term): bigint {
  return NUMBERS.apply('*', fraction(a), fraction(b / gcd(a, b))).numerator;
}

/** A name that a step defines is read whole; any other run of letters is a product. */
function atomPattern(words: string[]): RegExp {
  const names = words.sort((a, b) => b.length - a.length).map((word) => `${word.replace(/[{}]/g, '\\$&')}(?!\\d)`);
  return new RegExp([String.raw`\d+(?:_\d{3})*(?:\.\d+)?(?:e\d+)?`, ...names, VARIABLE].join('|'), 'uy');
}
