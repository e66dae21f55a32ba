// Builds an arithmetic circuit from the parts of an expression, without ever expanding it.
import type { Equation, Gate } from '../../algorithms/arithmetic/circuit.js';
import { type Fraction, fraction } from '../../algorithms/arithmetic/fraction.js';
import { bitLength, gcd } from '../../algorithms/arithmetic/integers.js';
import { LIMITS } from '../../limits.js';
import { badInput, overLimit } from '../../refusal.js';
import { parse } from '../expression/parse.js';
import { type BinaryOperator, type Formula, fold, type Reading } from '../expression/tree.js';
import { bitsOf, NUMBERS, tooLarge } from '../numbers/exact.js';

/** A constant, or a gate divided by an integer. */
type Term = Fraction | Scaled;
type Scaled = { gate: number; denominator: bigint };

const VARIABLE = String.raw`\p{L}(?:_\{\w+\}|_\d+|_\p{L}|\d+)?`;

export const VARIABLE_NAME = new RegExp(VARIABLE, 'u');

/** x_1, x_{1} and x1 are one variable. */
export function variableName(typed: string): string {
  return typed.replace(/[{}]/g, '').replace(/_(?=\d)/, '');
}

export class Circuit implements Reading<Term> {
  readonly example = '(x+y)^2 = x^2 + 2xy + y^2';
  private word = wordPattern([]);
  private readonly gates: Gate[] = [];
  private readonly variables: string[] = [];
  private readonly names = new Map<string, Term>();
  private readonly words = new Set<string>();

  read(text: string): Term {
    return fold(parse(text, { example: this.example, numerals: 'algebra', word: this.word }), this);
  }

  define(name: string, value: Term): void {
    this.names.set(variableName(name), value);
    if (VARIABLE_NAME.exec(name)?.[0] === name || this.words.has(name)) return;
    if (this.words.add(name).size > LIMITS.nesting) throw overLimit('The number of long names', LIMITS.nesting);
    this.word = wordPattern([...this.words]);
  }

  leaf(node: Formula): Term {
    if (node.type !== 'name') return NUMBERS.leaf(node);
    const name = variableName(node.name);
    const term = this.names.get(name) ?? this.scaled({ op: 'variable', index: this.variables.push(name) - 1 }, 1n);
    this.names.set(name, term);
    return term;
  }

  bits(value: Term): number {
    return 'gate' in value ? bitLength(value.denominator) : bitsOf(value);
  }

  factorial(value: Term): Term {
    if ('gate' in value) throw badInput('The factorial of a variable is not a polynomial.');
    return NUMBERS.factorial(value);
  }

  apply(op: BinaryOperator, left: Term, right: Term): Term {
    if (!('gate' in left || 'gate' in right)) return NUMBERS.apply(op, left, right);
    if (op === '/' || op === '^') {
      if ('gate' in right)
        throw badInput(`A variable ${op === '/' ? 'in a divisor' : 'in an exponent'} does not make a polynomial.`);
      return op === '/'
        ? this.apply('*', left, NUMBERS.apply('/', fraction(1n), right))
        : this.raise(left as Scaled, right);
    }
    const denominator = op === '*' ? times(left.denominator, right.denominator) : commonDenominator(left, right);
    const [a, b] = [left, right].map((term) => this.over(term, op === '*' ? term.denominator : denominator));
    return this.scaled({ op: op as '+' | '-' | '*', left: a, right: b }, denominator);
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
    if (bitsOf(exponent) > LIMITS.integerBits) throw tooLarge();
    const denominator = NUMBERS.apply('^', fraction(base.denominator), exponent).numerator;
    return this.scaled({ op: '^', base: base.gate, exponent: exponent.numerator }, denominator);
  }

  /** The gate that holds the term's numerator over the given denominator. */
  private over(term: Term, denominator: bigint): number {
    const factor = denominator / term.denominator;
    if (!('gate' in term)) {
      if (bitsOf(term) > LIMITS.integerBits) throw tooLarge();
      return this.add({ op: 'constant', value: term.numerator * factor });
    }
    return factor === 1n
      ? term.gate
      : this.add({ op: '*', left: term.gate, right: this.add({ op: 'constant', value: factor }) });
  }

  private scaled(gate: Gate, denominator: bigint): Scaled {
    return { gate: this.add(gate), denominator };
  }

  private add(gate: Gate): number {
    return this.gates.push(gate) - 1;
  }
}

function commonDenominator({ denominator: a }: Term, { denominator: b }: Term): bigint {
  return times(a, b / gcd(a, b));
}

function times(a: bigint, b: bigint): bigint {
  return NUMBERS.apply('*', fraction(a), fraction(b)).numerator;
}

/** A name that a step defines is read whole; any other run of letters is a product. */
function wordPattern(words: string[]): RegExp {
  const names = words.sort((a, b) => b.length - a.length).map((word) => `${word.replace(/[{}]/g, '\\$&')}(?!\\d)`);
  return new RegExp([...names, VARIABLE].join('|'), 'uy');
}
