import type { Equation, Gate } from '../../src/algorithms/arithmetic/circuit.js';

/** A variable's name, a constant, or an operator with its operands. */
export type Term = string | bigint | ['+' | '-' | '*', Term, Term] | ['^', Term, bigint];

export function equationOf(left: Term, right: Term): Equation {
  const variables: string[] = [];
  const gates: Gate[] = [];
  const gateFor = (term: Term): Gate => {
    if (typeof term === 'bigint') return { op: 'constant', value: term };
    if (typeof term === 'string') {
      if (!variables.includes(term)) variables.push(term);
      return { op: 'variable', index: variables.indexOf(term) };
    }
    if (term[0] === '^') return { op: '^', base: add(term[1]), exponent: term[2] };
    return { op: term[0], left: add(term[1]), right: add(term[2]) };
  };
  const add = (term: Term): number => gates.push(gateFor(term)) - 1;
  return { variables, gates, left: add(left), right: add(right) };
}
