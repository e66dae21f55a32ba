import { bitLength, log2, mod } from './integers.js';
import { powMod } from './power.js';

/** A gate's inputs are the indexes of earlier gates. */
export type Gate =
  | { op: 'constant'; value: bigint }
  | { op: 'variable'; index: number }
  | { op: '+' | '-' | '*'; left: number; right: number }
  | { op: '^'; base: number; exponent: bigint };

/** Two polynomials as one straight-line program. Nothing is ever expanded. */
export interface Equation {
  variables: string[];
  gates: Gate[];
  left: number;
  right: number;
}

export interface Sides<T> {
  left: T;
  right: T;
}

/** What each gate means in some algebra: values, degrees or sizes. */
interface Algebra<T> {
  constant(value: bigint): T;
  variable(index: number): T;
  combine(op: '+' | '-' | '*', left: T, right: T): T;
  power(base: T, exponent: bigint): T;
}

function interpret<T>(equation: Equation, algebra: Algebra<T>): Sides<T> {
  const values: T[] = [];
  for (const gate of equation.gates) {
    if (gate.op === 'constant') values.push(algebra.constant(gate.value));
    else if (gate.op === 'variable') values.push(algebra.variable(gate.index));
    else if (gate.op === '^') values.push(algebra.power(values[gate.base], gate.exponent));
    else values.push(algebra.combine(gate.op, values[gate.left], values[gate.right]));
  }
  return { left: values[equation.left], right: values[equation.right] };
}

/** Both sides at a point, exactly or modulo `modulus`. Check `bitsAt` before an exact evaluation. */
export function evaluate(equation: Equation, point: readonly bigint[], modulus?: bigint): Sides<bigint> {
  const reduce = (value: bigint): bigint => (modulus === undefined ? value : mod(value, modulus));
  return interpret(equation, {
    constant: reduce,
    variable: (index) => reduce(point[index]),
    combine: (op, a, b) => reduce(op === '+' ? a + b : op === '-' ? a - b : a * b),
    power: (base, exponent) => (modulus === undefined ? base ** exponent : powMod(base, exponent, modulus)),
  });
}

function larger(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

/** An upper bound on the total degree of either side. */
export function degreeBound(equation: Equation): bigint {
  const { left, right } = interpret<bigint>(equation, {
    constant: () => 0n,
    variable: () => 1n,
    combine: (op, a, b) => (op === '*' ? a + b : larger(a, b)),
    power: (base, exponent) => base * exponent,
  });
  return larger(left, right);
}

/** An upper bound on log₂ of every coefficient of left − right. Repeated squaring can take it past any float. */
export function coefficientBits(equation: Equation): bigint {
  const { left, right } = interpret<bigint>(equation, {
    constant: (value) => BigInt(bitLength(value)),
    variable: () => 0n,
    combine: (op, a, b) => (op === '*' ? a + b : larger(a, b) + 1n),
    power: (base, exponent) => base * exponent,
  });
  return larger(left, right) + 1n;
}

/** An upper bound on log₂ of every gate's value at a point. */
export function bitsAt(equation: Equation, point: readonly bigint[]): number {
  let largest = 0;
  const note = (bits: number): number => {
    largest = Math.max(largest, bits);
    return bits;
  };
  const size = (value: bigint): number => note(value === 0n ? 0 : log2(value));
  const sum = (a: number, b: number): number => Math.max(a, b) + Math.log2(1 + 2 ** -(Math.abs(a - b) || 0));
  interpret<number>(equation, {
    constant: size,
    variable: (index) => size(point[index]),
    combine: (op, a, b) => note(op === '*' ? a + b : sum(a, b)),
    power: (base, exponent) => note(base * Number(exponent) || 0),
  });
  return largest;
}
