import { bitLength, mod } from '../../algorithms/arithmetic/integers.js';
import { squaringCost, squaringSteps } from '../../algorithms/modular/repeated-squaring.js';
import { table, text } from '../blocks.js';
import { brief, plural } from '../phrases.js';
import type { Block } from '../reply.js';

const STEPS_UP_TO_BITS = 64;

/** a^e, with a negative base in brackets. */
export function writePower(a: bigint, e: bigint): string {
  return `${a < 0n ? `(${brief(a)})` : brief(a)}^${brief(e)}`;
}

/** How a^e mod n is found by repeated squaring, for e ≥ 0: a sentence, and a row for each bit of e. */
export function explainPower(a: bigint, e: bigint, n: bigint): Block[] {
  if (e < 2n) return [text(`${writePower(a, e)} is ${e === 0n ? 1 : brief(a)}, with nothing to multiply.`)];
  if (bitLength(e) > STEPS_UP_TO_BITS)
    return [text(`The steps are shown for an exponent of up to ${STEPS_UP_TO_BITS} bits.`)];
  const base = brief(mod(a, n));
  const rows = squaringSteps(a, e, n).map(({ exponent, square, power }) => {
    const bit = exponent % 2n;
    return [bit, exponent, brief(square), bit === 1n ? brief(power) : ''];
  });
  return [
    text(
      `For ${writePower(a, e)} mod ${brief(n)}, write ${e} in binary: ${e.toString(2)}. Start from 1. For each bit, square the last number; if the bit is 1, then multiply by ${base}.`,
    ),
    table(['bit', 'exponent', 'square', `× ${base}`], rows),
  ];
}

export function describeSquaringCost(e: bigint): string {
  const { squarings, multiplications } = squaringCost(e);
  return `${plural(squarings, 'squaring')} and ${plural(multiplications, 'multiplication')}`;
}
