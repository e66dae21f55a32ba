import type { Bezout } from '../algorithms/arithmetic/bezout.js';
import { distinct } from '../algorithms/arithmetic/big-keys.js';
import type { Congruence, CrtResult } from '../algorithms/arithmetic/congruence.js';
import { gcd, mod } from '../algorithms/arithmetic/integers.js';
import { powMod } from '../algorithms/arithmetic/power.js';
import { checkFactorization } from './factorization.js';
import { type Fault, fault } from './fault.js';

/** A power has no short certificate, so this works it out another way: from the exponent's last bit to its first. */
export function checkPower(a: bigint, e: bigint, n: bigint, value: bigint): Fault | undefined {
  // For a negative e, the claim is that value·a^|e| ≡ 1.
  let [result, square, rest] = e < 0n ? [value, a, -e] : [1n, a, e];
  for (; rest > 0n; rest >>= 1n) {
    if (rest & 1n) result = (result * square) % n;
    square = (square * square) % n;
  }
  const holds = mod(result - (e < 0n ? 1n : value), n) === 0n;
  return holds && value === mod(value, n) ? undefined : fault('wrong power', 'That is not the power’s remainder.');
}

/** Every common divisor of a and b divides a·x + b·y, so a common divisor of that form is the greatest. */
export function checkBezout(a: bigint, b: bigint, { gcd: divisor, x, y }: Bezout): Fault | undefined {
  const divides = (value: bigint): boolean => (divisor === 0n ? value === 0n : value % divisor === 0n);
  if (divisor < 0n || !divides(a) || !divides(b))
    return fault('not a common divisor', `${divisor} is not a positive divisor of both numbers.`);
  return a * x + b * y === divisor ? undefined : fault('not a combination', `a·x + b·y is not ${divisor}.`);
}

/** A solution meets every congruence, modulo the lcm. A conflict is two of them that differ modulo a common divisor. */
export function checkCongruences(system: readonly Congruence[], result: CrtResult): Fault | undefined {
  if ('conflict' in result) return checkConflict(system, ...result.conflict);
  const { residue: x, modulus: period } = result.solution;
  const unmet = system.find(({ residue, modulus }) => (x - residue) % modulus !== 0n);
  if (unmet) return fault('congruence not met', `${x} is not ${unmet.residue} mod ${unmet.modulus}.`);
  const lcm = system.reduce((multiple, { modulus }) => (multiple / gcd(multiple, modulus)) * modulus, 1n);
  return period === lcm ? undefined : fault('wrong modulus', `${period} is not the lcm of the moduli.`);
}

function checkConflict(system: readonly Congruence[], first: Congruence, second: Congruence): Fault | undefined {
  const isGiven = (named: Congruence): boolean =>
    system.some(({ residue, modulus }) => residue === named.residue && modulus === named.modulus);
  if (!isGiven(first) || !isGiven(second)) return fault('not in the system', 'That congruence was not given.');
  const agree = (first.residue - second.residue) % gcd(first.modulus, second.modulus) === 0n;
  return agree ? fault('no conflict', 'Those two congruences have a common solution.') : undefined;
}

/** k is the order of a if a^k ≡ 1, and a^(k/q) is not for any prime q of k. `primes` is k's factorization. */
export function checkElementOrder(a: bigint, n: bigint, k: bigint, primes: readonly bigint[]): Fault | undefined {
  const wrongFactors = checkFactorization(k, primes);
  if (wrongFactors) return wrongFactors;
  if (powMod(a, k, n) !== 1n) return fault('power is not 1', `${a}^${k} is not 1 mod ${n}.`);
  const isLeast = distinct(primes).every((q) => powMod(a, k / q, n) !== 1n);
  return isLeast ? undefined : fault('not the least', `A smaller power of ${a} is already 1.`);
}
