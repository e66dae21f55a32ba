import { mod, product } from '../../algorithms/arithmetic/integers.js';
import { crtTerms } from '../../algorithms/modular/congruences.js';
import { countRoots, type LocalRoots } from '../../algorithms/residues/square-roots.js';
import { writeFactors } from '../../notation/numbers/factors.js';
import { code, text } from '../blocks.js';
import { brief } from '../phrases.js';
import type { Block } from '../reply.js';
import { explainWorkedCrt } from './worked-crt.js';

const LARGEST_SEARCHED_MODULUS = 200n;
const MOST_JOINED_ROOTS = 16n;

export function explainLocalRoots(locals: readonly LocalRoots[]): Block[] {
  const combine = locals.length > 1 ? ', then combine one root from each line by the Chinese remainder theorem' : '';
  return [
    text(`Solve modulo each prime power in m (Tonelli–Shanks, then lifting)${combine}:`),
    code(...locals.map(rootsLine)),
  ];
}

/** The roots of a as a student finds them: by search where the moduli are small, and with the remainder arithmetic. */
export function explainWorkedRoots(a: bigint, locals: readonly LocalRoots[]): Block[] {
  const isSearched = locals.every((local) => modulusOf(local) <= LARGEST_SEARCHED_MODULUS);
  const start = isSearched ? explainSearch(a, locals) : explainLocalRoots(locals);
  if (countRoots(locals) === 0n) return [...start, text('A root mod m would be a root modulo each, so there is none.')];
  return [...start, ...explainJoining(locals)];
}

function explainSearch(a: bigint, locals: readonly LocalRoots[]): Block[] {
  const lines = locals.flatMap((local) => {
    const [modulus, [root]] = [modulusOf(local), local.roots];
    const residue = mod(a, modulus);
    const found =
      root === undefined
        ? `no x up to ${modulus / 2n} has x² ≡ ${residue}`
        : `${root}² = ${root ** 2n} = ${root ** 2n / modulus}·${modulus} + ${residue}`;
    return [rootsLine(local), `  ${brief(a)} ≡ ${residue}, and ${found}`];
  });
  return [
    text(
      'Modulo each prime power, reduce the right side and square x = 1, 2, 3, … until it appears. With x, -x is a root.',
    ),
    code(...lines),
  ];
}

/** One choice of roots in full, and then every choice by the same weights. */
function explainJoining(locals: readonly LocalRoots[]): Block[] {
  if (locals.length < 2) return [];
  const system = locals.map(({ roots, period }) => ({ residue: roots[0], modulus: period }));
  const first = explainWorkedCrt(system);
  if (countRoots(locals) > MOST_JOINED_ROOTS)
    return [...first, text('Every other choice of roots is joined the same way.')];
  const weights = (crtTerms(system) ?? []).map(({ others, inverse }) => others * inverse);
  const modulus = product(locals.map(({ period }) => period));
  const choices = locals.reduce<bigint[][]>(
    (starts, { roots }) => starts.flatMap((start) => roots.map((root) => [...start, root])),
    [[]],
  );
  const lines = choices.map((choice) => {
    const sum = choice.reduce((total, root, i) => total + root * weights[i], 0n);
    return `(${choice.map(brief).join(', ')}) gives ${brief(sum % modulus)}`;
  });
  const formula = weights.map((weight, i) => `${brief(weight)}·x${i + 1}`).join(' + ');
  return [...first, text(`So each choice of roots gives ${formula} mod ${brief(modulus)}:`), code(...lines)];
}

function rootsLine(local: LocalRoots): string {
  const { factor, roots, period } = local;
  const coarser = period === modulusOf(local) ? '' : ` (mod ${brief(period)})`;
  return `mod ${writeFactors([factor])}: ${roots.length > 0 ? `x ≡ ${roots.map(brief).join(', ')}${coarser}` : 'no root'}`;
}

function modulusOf({ factor }: LocalRoots): bigint {
  return factor.prime ** BigInt(factor.exponent);
}
