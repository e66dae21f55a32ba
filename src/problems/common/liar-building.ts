// How a liar is built by hand: one residue for each prime power in n, joined by the Chinese remainder theorem.
import type { Congruence } from '../../algorithms/arithmetic/congruence.js';
import { chineseRemainder, gcd, type PrimePower, splitTwos } from '../../algorithms/arithmetic/integers.js';
import { powMod } from '../../algorithms/arithmetic/power.js';
import type { Random } from '../../algorithms/random.js';
import { checkLiar, type WitnessTest } from '../../certificates/compositeness.js';
import { drawUntil } from '../kind.js';

/** The residue is seed^exponent, where it is not simply ±1. */
export interface Piece extends Congruence {
  power?: { seed: bigint; exponent: bigint };
}

export interface BuiltLiar {
  base: bigint;
  pieces: Piece[];
  /** Why such pieces make a liar. */
  idea: string;
}

type Plan = Omit<BuiltLiar, 'base'>;

/** The first of the simple plans that works, or else a random one. n must have a liar other than ±1. */
export function buildLiar(n: bigint, factors: PrimePower[], test: WitnessTest, random: Random): BuiltLiar {
  const carryOut = (plan: Plan | undefined): BuiltLiar | undefined => {
    const built = plan && { ...plan, base: join(plan.pieces) };
    return built && !checkLiar(n, built.base, test) ? built : undefined;
  };
  return (
    carryOut(test === 'fermat' ? mixedSigns(factors) : undefined) ??
    carryOut(oddOrder(n, factors)) ??
    carryOut(rootsOfMinusOne(factors)) ??
    drawUntil(() => carryOut(anyFermatLiar(n, factors, random)))
  );
}

function mixedSigns(factors: PrimePower[]): Plan {
  return {
    pieces: factors.map(modulusOf).map((modulus, i) => ({ residue: i === 0 ? modulus - 1n : 1n, modulus })),
    idea: 'Take a ≡ -1 modulo one factor, and 1 modulo the rest. Then a² ≡ 1 mod n, and n-1 is even, so a^(n-1) ≡ 1.',
  };
}

function oddOrder(n: bigint, factors: PrimePower[]): Plan | undefined {
  const { m } = splitTwos(n - 1n);
  const chosen = factors.find(({ prime }) => gcd(m, prime - 1n) > 1n);
  if (!chosen) return undefined;
  const d = gcd(m, chosen.prime - 1n);
  return {
    pieces: factors.map((factor) =>
      factor === chosen ? firstPowerWith(factor, d, (x) => x !== 1n) : { residue: 1n, modulus: modulusOf(factor) },
    ),
    idea: `The odd number ${d} divides both ${chosen.prime}-1 and n-1. Take a ≢ 1 with a^${d} ≡ 1 mod ${modulusOf(chosen)}, and a ≡ 1 modulo the rest of n. Then a^${d} ≡ 1 mod n, so a^m ≡ 1 for the odd part m of n-1, and a passes every test.`,
  };
}

function rootsOfMinusOne(factors: PrimePower[]): Plan | undefined {
  if (factors.some(({ prime }) => prime % 4n !== 1n)) return undefined;
  const isRoot = (factor: PrimePower, x: bigint): boolean => (x * x + 1n) % modulusOf(factor) === 0n;
  return {
    pieces: factors.map((factor) => firstPowerWith(factor, 4n, (x) => isRoot(factor, x))),
    idea: 'Each prime factor is 1 mod 4, so -1 has a square root modulo it. Take one for each. Then a² ≡ -1 mod n, so a^2m ≡ -1 for the odd part m of n-1, and a passes every test.',
  };
}

/** Half the time it comes from the smaller subgroup that holds all the strong liars. */
function anyFermatLiar(n: bigint, factors: PrimePower[], random: Random): Plan {
  const fewestTwos = Math.min(...factors.map(({ prime }) => splitTwos(prime - 1n).k));
  const order = random.chance(0.5) ? n - 1n : splitTwos(n - 1n).m << BigInt(fewestTwos);
  return {
    pieces: factors.map((factor) =>
      powerPiece(factor, random.bigBetween(1n, factor.prime - 1n), gcd(factor.prime - 1n, order)),
    ),
    idea: 'Modulo each prime power, take an element whose order divides n-1. That gives a Fermat liar; try such choices until one passes.',
  };
}

function firstPowerWith(factor: PrimePower, order: bigint, suits: (residue: bigint) => boolean): Piece {
  for (let seed = 2n; ; seed++) {
    const piece = powerPiece(factor, seed, order);
    if (suits(piece.residue)) return piece;
  }
}

/** By Euler's theorem, seed^(φ/order) has an order that divides `order`. */
function powerPiece(factor: PrimePower, seed: bigint, order: bigint): Piece {
  const modulus = modulusOf(factor);
  const exponent = ((modulus / factor.prime) * (factor.prime - 1n)) / order;
  return { residue: powMod(seed, exponent, modulus), modulus, power: { seed, exponent } };
}

function modulusOf({ prime, exponent }: PrimePower): bigint {
  return prime ** BigInt(exponent);
}

function join(pieces: Piece[]): bigint {
  const joined = pieces.reduce((known, { residue, modulus }) => ({
    residue: chineseRemainder(known.modulus, modulus)(known.residue, residue),
    modulus: known.modulus * modulus,
  }));
  return joined.residue;
}
