// Readers for numbers that the student must compute. Left as 2^35 or 3·7, the grader would do the work for them, and
// so would the reply that shows how an answer was read.

import { abs, type PrimePower, product } from '../../algorithms/arithmetic/integers.js';
import { withMultiplicity } from '../../algorithms/factoring/factorize.js';
import { severalValues, splitSides } from '../../notation/expression/sides.js';
import { type Formula, someNode } from '../../notation/expression/tree.js';
import { readIntegers } from '../../notation/lists/items.js';
import { numberOf, readInteger, readNumberClaim, wholeNumber } from '../../notation/numbers/number.js';
import { isWorkedOut, roundings } from '../../notation/numbers/rounding.js';
import { cleanMath } from '../../notation/text/clean.js';
import { badInput } from '../../refusal.js';

/** The working before an item of a list, as in 5^2 = 8. */
const POWER_EQUALS = /\(?-?\d{1,99}\)?\^\(?\d{1,99}\)? ?= ?/g;
/** A modulus that ends an answer or an item, as opposed to one in the working. */
const NAMED_MODULUS = /(?<![a-z])mod(?:ulo)? ?(\d{1,4000})(?=[)\]} ]*(?:[,;\n]|\.?$))/gi;
/** Dropping a few multiples of n from a number of one's own choice is no part of any problem. */
const CHOICE_REACH = 100n;

/** For a list of factors, where n/7 would leave the division to the grader. */
export function refuseQuotient(text: string): string {
  if (cleanMath(text).includes('/')) throw badInput('Do the division, and give each factor as a number.');
  return text;
}

/** A number that is set equal to a product must be that product, or the `n` of the question. */
export function requireOwnProduct(text: string, factors: readonly PrimePower[], n: bigint): void {
  const stated = splitSides(cleanMath(text)).filter((side) => /^\d+$/.test(side));
  if (stated.some((side) => ![n, product(withMultiplicity(factors))].includes(BigInt(side)))) throw severalValues(text);
}

/** While verdicts are held, nearness to the key must not show, so every decimal that may be rounded is sent back. */
export function refuseDecimals(tree: Formula): void {
  if (someNode(tree, (node) => node.type === 'value' && typeof node.value === 'object' && roundings(node).length > 0))
    throw badInput(
      'An exact value is wanted, and a decimal may be rounded. Write a fraction in its place, even if it is exact.',
    );
}

/** Any modulus that the text names must be one of the problem's, if it has any. */
export function requireModulus(text: string, ...moduli: (bigint | undefined)[]): void {
  for (const [, named] of moduli[0] === undefined ? [] : cleanMath(text).matchAll(NAMED_MODULUS))
    if (!moduli.includes(BigInt(named)))
      throw badInput(`The modulus here is not ${named}. Check it against the question, and give the residue alone.`);
}

/**
 * The integer that ends `3·7 = 21`, or starts `21 = 3·7`, if a side is one. The working is not checked, since that would
 * be a free check, but two plain integers must agree.
 */
export function readFinal(text: string, modulus?: bigint): bigint | undefined {
  requireModulus(text, modulus);
  const { result, working } = readNumberClaim(text, 'whole');
  if (isWorkedOut(result)) wholeNumber(numberOf(result), text);
  const [last, ...others] = [result, ...working.toReversed()].filter(isInteger).map((side) => numberOf(side).numerator);
  if (others.some((other) => (modulus ? (other - last) % modulus !== 0n : other !== last))) throw severalValues(text);
  return last;
}

/** A quotient is work left undone, or a Jacobi symbol. */
function isInteger(side: Formula): boolean {
  return (
    isWorkedOut(side) &&
    !someNode(side, (node) => node.type === 'binary' && node.op === '/') &&
    numberOf(side).denominator === 1n
  );
}

export function readResult(text: string, modulus?: bigint): bigint {
  const value = readFinal(text, modulus);
  if (value === undefined) throw badInput('Work this out, and give the number that it comes to.');
  return value;
}

export function readResidue(text: string, n: bigint): bigint {
  return reduced(readResult(text, n), 2n * n);
}

export function readResidueList(text: string, n: bigint): bigint[] {
  requireModulus(text, n);
  return readIntegers(cleanMath(text).replace(POWER_EQUALS, ''), (item) => readResidue(item, n));
}

/** A base that the student chooses. */
export function readBase(text: string, n: bigint): bigint {
  requireModulus(text, n);
  const value = readInteger(text);
  return reduced(value, /[\^*!]/.test(cleanMath(text)) ? 2n * n : CHOICE_REACH * n);
}

export function reduced(value: bigint, bound: bigint): bigint {
  if (abs(value) >= bound) throw badInput('Work this out, and give it as a remainder below the modulus.');
  return value;
}
