// A formula that has been read, and the questions that need no evaluation.
import { LIMITS } from '../../limits.js';
import type { Semantics } from '../../notation/numbers/expression.js';
import { overLimit } from '../../refusal.js';
import type { Value } from '../values.js';

export type Relation = '=' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'not in';
export type BinaryOperator = '+' | '-' | '*' | '/' | '^' | 'mod' | '..' | 'and' | 'or' | 'index';

/** `for name in source`, or with no name, `if source`. */
export interface Clause {
  name?: string;
  source: Formula;
}

export type Formula =
  | { type: 'value'; value: Value; text: string }
  | { type: 'name'; name: string }
  | { type: 'unary'; op: '-' | '!' | 'not'; operand: Formula }
  | { type: 'binary'; op: BinaryOperator; left: Formula; right: Formula }
  /** A chain such as 1 < x <= n. */
  | { type: 'relations'; relations: Relation[]; items: Formula[] }
  /** The items are a, c and b of `a if c else b`. */
  | { type: 'if' | 'list' | 'set'; items: Formula[] }
  | { type: 'call'; name: string; items: Formula[] }
  | { type: 'comprehension'; item: Formula; clauses: Clause[] };

/** A sum of many terms is as tall as it is long. */
const TALLEST = 5 * LIMITS.nesting;

export function binary(op: BinaryOperator, left: Formula, right: Formula): Formula {
  return { type: 'binary', op, left, right };
}

/** Makes the grammar of arithmetic build a tree. */
export function treeSemantics(example: string, atom: RegExp, read: (atom: string) => Formula): Semantics<Formula> {
  return {
    example,
    atom,
    read,
    bits: () => 0,
    negate: (operand) => ({ type: 'unary', op: '-', operand }),
    factorial: (operand) => ({ type: 'unary', op: '!', operand }),
    apply: binary,
  };
}

function childrenOf(formula: Formula): Formula[] {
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

export function someNode(formula: Formula, test: (node: Formula) => boolean): boolean {
  return test(formula) || childrenOf(formula).some((child) => someNode(child, test));
}

/** Refuses a tree that the evaluator could not climb down. */
export function checkHeight(formula: Formula, above = 0): void {
  if (above > TALLEST) throw overLimit('A chain of operations', TALLEST);
  const height = formula.type === 'comprehension' ? 2 * formula.clauses.length + 2 : 1;
  for (const child of childrenOf(formula)) checkHeight(child, above + height);
}

/** The names that it uses and does not itself bind with `for`. */
export function freeNames(formula: Formula): Set<string> {
  const found = new Set<string>();
  const search = (node: Formula, outer: readonly string[]): void => {
    if (node.type === 'name' && !outer.includes(node.name)) found.add(node.name);
    if (node.type !== 'comprehension') {
      for (const child of childrenOf(node)) search(child, outer);
      return;
    }
    const bound = [...outer];
    for (const { name, source } of node.clauses) {
      search(source, bound);
      if (name) bound.push(name);
    }
    search(node.item, bound);
  };
  search(formula, []);
  return found;
}
