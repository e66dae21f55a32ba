import type { Congruence } from '../../algorithms/arithmetic/congruence.js';
import { gcd, mod } from '../../algorithms/arithmetic/integers.js';
import { type CrtTerm, crtTerms, merge } from '../../algorithms/modular/congruences.js';
import { code, table, text } from '../blocks.js';
import { brief } from '../phrases.js';
import type { Block } from '../reply.js';

const STEPS_UP_TO_CONGRUENCES = 12;

export function writeCongruence({ residue, modulus }: Congruence): string {
  return `${brief(residue)} mod ${brief(modulus)}`;
}

/** The arithmetic that solves a system. It must have a solution. */
export function explainCrt(system: readonly Congruence[]): Block[] {
  if (system.length < 2) return [];
  if (system.length > STEPS_UP_TO_CONGRUENCES)
    return [text(`The steps are shown for up to ${STEPS_UP_TO_CONGRUENCES} congruences.`)];
  const terms = crtTerms(system);
  return terms ? explainConstruction(terms) : explainMerges(system);
}

export function explainConflict([first, second]: readonly [Congruence, Congruence]): Block {
  const shared = gcd(first.modulus, second.modulus);
  const [one, other] = [first, second].map(({ residue }) =>
    writeCongruence({ residue: mod(residue, shared), modulus: shared }),
  );
  return text(
    `Both moduli are multiples of ${brief(shared)}. The first makes x ≡ ${one}, but the second x ≡ ${other}.`,
  );
}

function explainConstruction(terms: readonly CrtTerm[]): Block[] {
  const modulus = terms[0].modulus * terms[0].others;
  const sum = terms.reduce((total, { residue, others, inverse }) => total + residue * others * inverse, 0n);
  const products = terms.map(({ residue, others, inverse }) => [residue, others, inverse].map(brief).join('·'));
  return [
    text(
      'For each x ≡ a mod m, let M be the product of the other moduli, and y the inverse of M mod m. Then M·y is 1 mod m and 0 mod the others, so add up a·M·y.',
    ),
    table(
      ['a', 'm', 'M', 'y'],
      terms.map((term) => [term.residue, term.modulus, term.others, term.inverse].map(brief)),
    ),
    code(
      ...products.map((product, i) => `${i === 0 ? 'x =' : '  +'} ${product}`),
      `  = ${brief(sum)}`,
      `  ≡ ${writeCongruence({ residue: sum % modulus, modulus })}`,
    ),
  ];
}

function explainMerges([first, ...rest]: readonly Congruence[]): Block[] {
  const lines: string[] = [];
  let known = first;
  for (const next of rest) {
    const { t, merged } = merge(known, next);
    lines.push(
      `x = ${brief(known.residue)} + ${brief(known.modulus)}t ≡ ${writeCongruence(next)}`,
      `  t ≡ ${writeCongruence(t)}`,
      `  x ≡ ${writeCongruence(merged)}`,
    );
    known = merged;
  }
  return [
    text('The moduli are not coprime, so put what is known of x into each congruence in turn, and solve for t.'),
    code(...lines),
  ];
}
