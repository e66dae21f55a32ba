// Text that has been read, and the questions about it that need no evaluation.
import { LIMITS } from '../../limits.js';
import { overLimit } from '../../refusal.js';
import { type Exact, exact, readLiteral } from '../numbers/exact.js';

export type Relation = '=' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'not in';
export type BinaryOperator = '+' | '-' | '*' | '/' | '^' | 'mod' | '..' | 'and' | 'or' | 'index';

/** `for name in source`, or with no name, `if source`. */
export interface Clause {
  name?: string;
  source: Formula;
}

export type Formula =
  | { type: 'value'; value: Exact | boolean; text: string }
  | { type: 'name'; name: string }
  | { type: 'unary'; op: '-' | '!' | 'not'; operand: Formula }
  | { type: 'binary'; op: BinaryOperator; left: Formula; right: Formula }
  /** A chain such as 1 < x <= n. */
  | { type: 'relations'; relations: Relation[]; items: Formula[] }
  /** The items are a, c and b of `a if c else b`. */
  | { type: 'if' | 'list' | 'set'; items: Formula[] }
  | { type: 'call'; name: string; items: Formula[] }
  | { type: 'comprehension'; item: Formula; clauses: Clause[] };

/** What arithmetic means to one reading of a tree: exact numbers, or the gates of a circuit. */
export interface Reading<T> {
  leaf(node: Formula): T;
  /** The size of a computed value, which stands for the work that it took. */
  bits(value: T): number;
  factorial(value: T): T;
  apply(op: BinaryOperator, left: T, right: T): T;
}

/** For all the steps of one expression together. Steps that fit a machine word are free. */
const WORK_BITS = 100 * LIMITS.integerBits;
const ZERO: Formula = { type: 'value', value: 0n, text: '0' };
/** A sum of many terms is as tall as it is long. */
const TALLEST = 5 * LIMITS.nesting;

export function binary(op: BinaryOperator, left: Formula, right: Formula): Formula {
  return { type: 'binary', op, left, right };
}

export function call(name: string, ...items: Formula[]): Formula {
  return { type: 'call', name, items };
}

export function numeral(text: string): Formula {
  return { type: 'value', value: exact(readLiteral(text)), text };
}

/** A call, in which sum(f, i, 1, n) stands for sum(f for i in 1..n). */
export function summation(name: string, items: Formula[]): Formula {
  const [item, index, low, high] = items;
  if (!['sum', 'product'].includes(name) || items.length !== 4 || index.type !== 'name')
    return { type: 'call', name, items };
  return call(name, { type: 'comprehension', item, clauses: [{ name: index.name, source: binary('..', low, high) }] });
}

/** The value of arithmetic. It loops along a sum or a product, so that may be of any length. */
export function fold<T>(tree: Formula, reading: Reading<T>, work = { bits: 0 }): T {
  const steps: Extract<Formula, { type: 'binary' }>[] = [];
  let first = tree;
  for (; first.type === 'binary'; first = first.left) steps.push(first);
  const counted = (value: T): T => {
    work.bits += Math.max(0, reading.bits(value) - 64);
    if (work.bits > WORK_BITS) throw overLimit('The working of that expression', WORK_BITS, 'bits');
    return value;
  };
  const unary = (op: string, value: T): T =>
    op === '!' ? counted(reading.factorial(value)) : reading.apply('-', reading.leaf(ZERO), value);
  const start = first.type === 'unary' ? unary(first.op, fold(first.operand, reading, work)) : reading.leaf(first);
  return steps.reduceRight(
    (left, { op, right }) => counted(reading.apply(op, left, fold(right, reading, work))),
    start,
  );
}

export function childrenOf(formula: Formula): Formula[] {
  if (formula.type === 'unary') return [formula.operand];
  if (formula.type === 'binary') return [formula.left, formula.right];
  if (formula.type === 'comprehension') return [formula.item, ...formula.clauses.map(({ source }) => source)];
  return 'items' in formula ? formula.items : [];
}

export function mapChildren(formula: Formula, change: (child: Formula) => Formula): Formula {
  if (formula.type === 'unary') return { ...formula, operand: change(formula.operand) };
  if (formula.type === 'binary') return { ...formula, left: change(formula.left), right: change(formula.right) };
  if (formula.type !== 'comprehension')
    return 'items' in formula ? { ...formula, items: formula.items.map(change) } : formula;
  const clauses = formula.clauses.map((clause) => ({ ...clause, source: change(clause.source) }));
  return { ...formula, item: change(formula.item), clauses };
}

export function nodesOf(formula: Formula, found: Formula[] = []): Formula[] {
  found.push(formula);
  for (const child of childrenOf(formula)) nodesOf(child, found);
  return found;
}

export function someNode(formula: Formula, test: (node: Formula) => boolean): boolean {
  return nodesOf(formula).some(test);
}

/** Refuses a tree that the evaluator could not climb down. */
export function checkHeight(formula: Formula, above = 0): void {
  if (above > TALLEST) throw overLimit('A chain of operations', TALLEST);
  const height = formula.type === 'comprehension' ? 2 * formula.clauses.length + 2 : 1;
  for (const child of childrenOf(formula)) checkHeight(child, above + height);
}

/** The names that it uses and does not itself bind with `for`. */
export function freeNames(formula: Formula): Set<string> {
  if (formula.type === 'name') return new Set([formula.name]);
  if (formula.type !== 'comprehension') return new Set(childrenOf(formula).flatMap((child) => [...freeNames(child)]));
  const names = freeNames(formula.item);
  for (const { name = '', source } of formula.clauses.toReversed()) {
    names.delete(name);
    for (const used of freeNames(source)) names.add(used);
  }
  return names;
}
