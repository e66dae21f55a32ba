import type { Bezout } from '../../algorithms/arithmetic/bezout.js';
import { bitLength, mod } from '../../algorithms/arithmetic/integers.js';
import { euclidRows, extendedGcd } from '../../algorithms/modular/euclid.js';
import { table, text } from '../blocks.js';
import { brief } from '../phrases.js';
import type { Block } from '../reply.js';

const STEPS_UP_TO_BITS = 64;

/** `240·(-9) + 46·47 = 2`. */
export function writeBezout(a: bigint, b: bigint, { gcd, x, y }: Bezout): string {
  const factor = (value: bigint): string => (value < 0n ? `(${brief(value)})` : brief(value));
  return `${factor(a)}·${factor(x)} + ${factor(b)}·${factor(y)} = ${brief(gcd)}`;
}

/** Euclid's table for a and b, with Bézout's x and y in every row. */
export function explainEuclid(a: bigint, b: bigint): Block[] {
  if (Math.max(bitLength(a), bitLength(b)) > STEPS_UP_TO_BITS)
    return [text(`Euclid’s table is shown for numbers of up to ${STEPS_UP_TO_BITS} bits.`)];
  return [
    text(
      `In every row, r = ${a}x ${b < 0n ? `- ${-b}` : `+ ${b}`}y. A new row is the one two above, less q times the one just above, where q is the quotient of their r. The last r before 0 is the gcd.`,
    ),
    table(
      ['q', 'r', 'x', 'y'],
      euclidRows(a, b).map(({ quotient = '', remainder, x, y }) => [quotient, remainder, x, y]),
    ),
  ];
}

/** How the inverse of a unit a modulo n is found. */
export function explainInverse(a: bigint, n: bigint): Block[] {
  const unit = mod(a, n);
  const bezout = extendedGcd(n, unit);
  const inverse = brief(mod(bezout.y, n));
  return [
    text(`Euclid gives ${writeBezout(n, unit, bezout)}, so the inverse of ${brief(a)} mod ${brief(n)} is ${inverse}.`),
    ...explainEuclid(n, unit),
  ];
}
