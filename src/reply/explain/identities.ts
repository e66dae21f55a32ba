import { type Equation, evaluate } from '../../algorithms/arithmetic/circuit.js';
import type { Matrix, ProductClaim, Vector } from '../../algorithms/arithmetic/matrix.js';
import type { FreivaldsRound } from '../../algorithms/identities/freivalds.js';
import type { Evaluation } from '../../algorithms/identities/schwartz-zippel.js';
import { code, text } from '../blocks.js';
import { brief, someOf } from '../phrases.js';
import type { Block } from '../reply.js';

const LONGEST_SHOWN_SUM = 4;
const MOST_SHOWN_PARTS = 24;

export function explainFreivaldsRound({ r, br, left, right }: FreivaldsRound): Block {
  const vector = (entries: Vector): string => `(${someOf(entries.map(brief), 16)})`;
  const row = left.findIndex((entry, i) => entry !== right[i]);
  const difference = row < 0 ? [] : [`Row ${row + 1}: ${brief(left[row])} ≠ ${brief(right[row])}`];
  return code(
    `r     = ${vector(r)}`,
    `Br    = ${vector(br)}`,
    `A(Br) = ${vector(left)}`,
    `Cr    = ${vector(right)}`,
    ...difference,
  );
}

/** A round with each row's sum written out, where the matrices are small. */
export function explainWorkedFreivalds({ a, b, c }: ProductClaim, round: FreivaldsRound): Block[] {
  const method = text(
    'Try vectors r until the sides differ; at least half of them do. An entry of Br or Cr is the sum of a row’s entries where r has a 1. An entry of A(Br) is a row of A times Br, term by term.',
  );
  if (Math.max(a.length, b.length, round.r.length) > LONGEST_SHOWN_SUM) return [method, explainFreivaldsRound(round)];
  const picked = (row: Vector): string[] => row.filter((_, j) => round.r[j] === 1n).map(bracketed);
  const sums = (name: string, matrix: Matrix, terms: (row: Vector) => string[], results: Vector): string[] => [
    `${name}:`,
    ...matrix.map(
      (row, i) =>
        `  ${terms(row).join(' + ')}${terms(row).length > 1 || name === 'A(Br)' ? ` = ${brief(results[i])}` : ''}`,
    ),
  ];
  const products = (row: Vector): string[] => row.map((entry, j) => `${bracketed(entry)}·${bracketed(round.br[j])}`);
  const lines = [
    ...sums('Br', b, picked, round.br),
    ...sums('A(Br)', a, products, round.left),
    ...sums('Cr', c, picked, round.right),
  ];
  return [method, explainFreivaldsRound(round), code(...lines)];
}

/** Each side at a point, by way of its factors or terms. */
export function explainWorkedSides(equation: Equation, point: bigint[]): Block[] {
  const valueAt = (gate: number): bigint => evaluate({ ...equation, left: gate }, point).left;
  const side = (name: string, top: number): string[] => {
    const isProduct = equation.gates[top].op === '*';
    const parts: string[] = [];
    let first = top;
    for (
      let gate = equation.gates[top];
      'left' in gate && (gate.op === '*') === isProduct;
      gate = equation.gates[first]
    ) {
      if (parts.length > MOST_SHOWN_PARTS) break;
      parts.unshift(`${isProduct ? '×' : gate.op} ${bracketed(valueAt(gate.right))}`);
      first = gate.left;
    }
    const total = `= ${brief(valueAt(top))}`;
    return parts.length > 0
      ? [`${name} = ${bracketed(valueAt(first))} ${parts.join(' ')}`, `      ${total}`]
      : [`${name} ${total}`];
  };
  return [
    text('Do not expand. Choose small values that differ, put them into each bracket and each term, and then combine:'),
    code(
      equation.variables.map((name, i) => `${name} = ${point[i]}`).join(', '),
      ...side('left ', equation.left),
      ...side('right', equation.right),
    ),
  ];
}

function bracketed(value: bigint): string {
  return value < 0n ? `(${brief(value)})` : brief(value);
}

export function explainEvaluation(variables: readonly string[], { point, prime, left, right }: Evaluation): Block {
  const modulus = prime === undefined ? [] : [`mod ${prime}`];
  return code(
    ...modulus,
    ...variables.map((name, i) => `${name} = ${point[i]}`),
    `left  = ${brief(left)}`,
    `right = ${brief(right)}`,
  );
}
