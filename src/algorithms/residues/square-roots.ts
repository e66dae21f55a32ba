import {
  ascending,
  chineseRemainder,
  divideOut,
  inverse,
  mod,
  type PrimePower,
  product,
} from '../arithmetic/integers.js';
import { jacobi } from '../arithmetic/jacobi.js';
import { squareRootMap } from '../arithmetic/square-root.js';
import type { Random } from '../random.js';

/** The roots modulo one prime power: each of `roots`, plus any multiple of `period`. */
export interface LocalRoots {
  factor: PrimePower;
  roots: bigint[];
  period: bigint;
}

/**
 * Solves x² ≡ a modulo each prime power, by Tonelli–Shanks and Hensel lifting; a need not be a unit.
 * Las Vegas, with O(log² p) multiplications for each prime.
 */
export function localSquareRoots(a: bigint, factors: readonly PrimePower[], random: Random): LocalRoots[] {
  return factors.map((factor) => {
    const { prime: p, exponent: e } = factor;
    const residue = mod(a, p ** BigInt(e));
    if (residue === 0n) return { factor, roots: [0n], period: p ** BigInt(Math.ceil(e / 2)) };
    const { exponent: shared, rest: unit } = divideOut(residue, p);
    if (shared % 2 === 1) return { factor, roots: [], period: 1n };
    const scale = p ** BigInt(shared / 2);
    const roots = p === 2n ? rootsOfOddUnit(unit, e - shared) : rootsOfUnit(unit, p, e - shared, random);
    return { factor, roots: roots.map((root) => root * scale), period: p ** BigInt(e) / scale };
  });
}

/** How many roots `combineRoots` would list: 0 has 2^50 of them modulo 2^100. */
export function countRoots(locals: readonly LocalRoots[]): bigint {
  return product(locals.map(({ factor, roots, period }) => (BigInt(roots.length) * modulusOf(factor)) / period));
}

/** Every root modulo the product, ascending, by the Chinese remainder theorem. */
export function combineRoots(locals: readonly LocalRoots[]): bigint[] {
  if (countRoots(locals) === 0n) return [];
  let [all, period] = [[0n], 1n];
  for (const local of locals) {
    const join = chineseRemainder(period, local.period);
    all = all.flatMap((x) => local.roots.map((y) => join(x, y)));
    period *= local.period;
  }
  all.sort(ascending);
  const repeats = Number(product(locals.map(({ factor }) => modulusOf(factor))) / period);
  return Array.from({ length: repeats }, (_, i) => all.map((root) => root + BigInt(i) * period)).flat();
}

function modulusOf({ prime, exponent }: PrimePower): bigint {
  return prime ** BigInt(exponent);
}

function rootsOfUnit(a: bigint, p: bigint, exponent: number, random: Random): bigint[] {
  if (jacobi(a, p) !== 1) return [];
  const modulus = p ** BigInt(exponent);
  let root = squareRootMap(p, random)(a % p);
  // Each Newton step doubles the number of correct digits in base p.
  for (let digits = 1; digits < exponent; digits *= 2) {
    root = mod(root - (root * root - a) * (inverse(2n * root, modulus) as bigint), modulus);
  }
  return [root, modulus - root].sort(ascending);
}

/** Modulo 2^e, a root is fixed one bit at a time, and from e = 3 on there are four. */
function rootsOfOddUnit(a: bigint, exponent: number): bigint[] {
  const modulus = 1n << BigInt(exponent);
  if (a % (modulus < 8n ? modulus : 8n) !== 1n) return [];
  let root = 1n;
  for (let bit = 3n; bit < exponent; bit++) if (((root * root - a) >> bit) & 1n) root += 1n << (bit - 1n);
  const candidates = exponent < 3 ? [root, -root] : [root, -root, modulus / 2n + root, modulus / 2n - root];
  return [...new Set(candidates.map((x) => mod(x, modulus)))].sort(ascending);
}
