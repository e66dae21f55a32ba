// Readers for numbers that the student must compute. Left as 2^35 or 3·7, the grader would do the work for them, and
// so would the reply that shows how an answer was read.
import { abs } from '../../algorithms/arithmetic/integers.js';
import { readIntegers } from '../../notation/lists/items.js';
import { readInteger } from '../../notation/numbers/number.js';
import { cleanMath } from '../../notation/text/clean.js';
import { badInput, type Refusal } from '../../refusal.js';

/** Signs between numbers, brackets side by side, and factorials. */
const OPERATIONS = [/[\d)] ?[*x/^+] ?[({]*-?\d/, /[\d)](?:-| - )\(*\d/, /[\d)]\(+-?\d/, /\)\d/, /\d ?!/];
/** The working before an item of a list, as in 5^2 = 8. */
const POWER_EQUALS = /\(?-?\d{1,99}\)?\^\(?\d{1,99}\)? ?= ?/g;
/** Dropping a few multiples of n from a number of one's own choice is no part of any problem. */
const CHOICE_REACH = 100n;

/** Refuses text that leaves any arithmetic to be done. */
export function requireWorkedOut(text: string): string {
  const source = cleanMath(text);
  if (OPERATIONS.some((operation) => operation.test(source))) throw notWorkedOut();
  return text;
}

function notWorkedOut(): Refusal {
  return badInput('Work this out, and give the number that it comes to.');
}

/** For a list of factors, where n/7 would leave the division to the grader. */
export function refuseQuotient(text: string): string {
  if (cleanMath(text).includes('/')) throw badInput('Do the division, and give each factor as a number.');
  return text;
}

/** A number, perhaps after its working: 3·7 = 21. The working is not checked, since that would be a free check. */
export function readResult(text: string): bigint {
  const source = cleanMath(text);
  const at = source.lastIndexOf('=');
  const working = source.slice(0, Math.max(0, at));
  const isWorking = OPERATIONS.some((operation) => operation.test(working)) && !/, |;|\b(?:or|and)\b/.test(working);
  const value = readInteger(isWorking ? source.slice(at + 1) : text);
  // However it is spelled, a number that is worked out shows its digits.
  const digits = requireWorkedOut(source.slice(at + 1)).replace(/\D/g, '');
  if (!digits.includes(`${abs(value)}`)) throw notWorkedOut();
  return value;
}

export function readResidue(text: string, n: bigint): bigint {
  return reduced(readResult(text), 2n * n);
}

export function readResidueList(text: string, n: bigint): bigint[] {
  const listed = readIntegers(requireWorkedOut(cleanMath(text).replace(POWER_EQUALS, '')));
  return listed.map((value) => reduced(value, 2n * n));
}

/** A base that the student chooses. */
export function readBase(text: string, n: bigint): bigint {
  const value = readInteger(text);
  return reduced(value, /[\^*!]/.test(cleanMath(text)) ? 2n * n : CHOICE_REACH * n);
}

export function reduced(value: bigint, bound: bigint): bigint {
  if (abs(value) >= bound) throw badInput('Work this out, and give it as a remainder below the modulus.');
  return value;
}
