import type { Congruence } from '../../algorithms/arithmetic/congruence.js';
import { bitLength } from '../../algorithms/arithmetic/integers.js';
import { LIMITS } from '../../limits.js';
import { badInput, overLimit } from '../../refusal.js';
import { checkExpressionLength } from '../expression/parse.js';
import { splitSides } from '../expression/sides.js';
import { withoutOuterBrackets } from '../text/brackets.js';
import { cleanMath, quote } from '../text/clean.js';
import { readInteger } from './number.js';

const FORM = 'Write them like 2 mod 3, 3 mod 5.';
/** A comma just before three digits groups them. */
const SEPARATOR = /[;\n]|(?<!\d),|,(?!\d{3}\b)|\band\b/i;
/** PARI's way to write a residue. */
const MOD_CALL = /\bMod\(([^(),]+),([^(),]+)\)/g;
const BRACKETED_MODULUS = /\( ?(mod[^()]*)\)/gi;
const MOD = /mod(?:ulo)?/i;
const UNKNOWN = /^(\p{L}) ?=/u;

/** `2 mod 3, 3 mod 5`, or `x ≡ 2 (mod 3)` on each line. */
export function readCongruences(text: string): Congruence[] {
  checkExpressionLength(text);
  const plain = cleanMath(text)
    .replace(/[ \t]+/g, ' ')
    .replace(MOD_CALL, '$1 mod $2');
  const items = withoutOuterBrackets(plain)
    .replace(BRACKETED_MODULUS, ' $1')
    .split(SEPARATOR)
    .map((item) => item.trim())
    .filter(Boolean);
  if (items.length === 0) throw badInput(`The congruences are missing. ${FORM}`);
  const unknowns = new Set(items.flatMap((item) => UNKNOWN.exec(item)?.[1].toLowerCase() ?? []));
  if (unknowns.size > 1) throw badInput(`The congruences are about ${[...unknowns].join(' and ')}. Use one unknown.`);

  let bits = 0;
  return items.map((item) => {
    const congruence = readCongruence(item);
    bits += bitLength(congruence.modulus);
    if (bits > LIMITS.integerBits) throw overLimit('The size of all the moduli together', LIMITS.integerBits, 'bits');
    return congruence;
  });
}

function readCongruence(item: string): Congruence {
  const [stated, ...unknown] = splitSides(item).reverse();
  const sides = stated.split(MOD).map((side) => side.trim());
  if (sides.length !== 2 || sides.includes('')) throw badInput(`${quote(item)} is not one congruence. ${FORM}`);
  if (!/^\p{L}?$/u.test(unknown.join()))
    throw badInput(`In ${quote(item)}, the unknown must stand alone, as in x = 2 mod 3.`);
  const [residue, modulus] = sides.map(readInteger);
  if (modulus < 1n) throw badInput(`In ${quote(item)}, the modulus must be at least 1.`);
  return { residue, modulus };
}
