import type { Vector } from '../../algorithms/arithmetic/matrix.js';
import type { FreivaldsRound } from '../../algorithms/identities/freivalds.js';
import type { Evaluation } from '../../algorithms/identities/schwartz-zippel.js';
import { code } from '../blocks.js';
import { brief, someOf } from '../phrases.js';
import type { Block } from '../reply.js';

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

export function explainEvaluation(variables: readonly string[], { point, prime, left, right }: Evaluation): Block {
  const modulus = prime === undefined ? [] : [`mod ${prime}`];
  return code(
    ...modulus,
    ...variables.map((name, i) => `${name} = ${point[i]}`),
    `left  = ${brief(left)}`,
    `right = ${brief(right)}`,
  );
}
