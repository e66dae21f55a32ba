import { gcd, range } from '../arithmetic/integers.js';
import { type PerfectPower, perfectPower } from './perfect-power.js';

/** The step at which the test ended, with what it had found by then. */
export type Aks =
  | { verdict: 'neither'; step: 'below 2' }
  | { verdict: 'composite'; step: 'perfect power'; power: PerfectPower }
  | ({ verdict: 'composite'; step: 'common factor'; factor: number } & Modulus)
  | ({ verdict: 'prime'; step: 'n ≤ r' } & Modulus)
  | ({ verdict: 'composite'; step: 'congruences'; witness: number } & Modulus & Work)
  | ({ verdict: 'prime'; step: 'congruences' } & Modulus & Work);

interface Modulus {
  /** The least r modulo which the order of n is above log₂²n. */
  r: number;
  order: number;
}

interface Work {
  /** ⌊√φ(r)·log₂n⌋, the last a to try. */
  bound: number;
  /** How many congruences were tried. */
  checks: number;
}

/** Up to here, a coefficient of a product fits its 64 bits, and can be reduced in floating point. */
const LARGEST = 2n ** 24n;

/**
 * Agrawal, Kayal and Saxena's test, for n up to 2^24. Always right, with no randomness and no hypothesis. It is proved to
 * take Õ(log^10.5 n) steps, and takes Õ(log⁶ n) when r is near log₂²n, as in practice it is.
 */
export function aks(integer: bigint, onCheck?: (done: number, bound: number) => void): Aks {
  if (integer > LARGEST) throw new RangeError('This AKS test takes numbers up to 2^24.');
  if (integer < 2n) return { verdict: 'neither', step: 'below 2' };
  const power = perfectPower(integer);
  if (power) return { verdict: 'composite', step: 'perfect power', power };

  const n = Number(integer);
  const modulus = leastModulus(n);
  const { r } = modulus;
  const factor = range(2, r).find((a) => a < n && n % a === 0);
  if (factor) return { verdict: 'composite', step: 'common factor', factor, ...modulus };
  if (n <= r) return { verdict: 'prime', step: 'n ≤ r', ...modulus };

  const totient = range(1, r).filter((a) => areCoprime(a, r)).length;
  const bound = Math.floor(Math.sqrt(totient) * Math.log2(n));
  for (let a = 1; a <= bound; a++) {
    if (!congruenceHolds(n, r, a))
      return { verdict: 'composite', step: 'congruences', witness: a, checks: a, bound, ...modulus };
    onCheck?.(a, bound);
  }
  return { verdict: 'prime', step: 'congruences', checks: bound, bound, ...modulus };
}

function leastModulus(n: number): Modulus {
  for (let r = 2; ; r++) {
    if (!areCoprime(n, r)) continue;
    let order = 1;
    for (let power = n % r; power !== 1; power = (power * n) % r) order++;
    if (order > Math.log2(n) ** 2) return { r, order };
  }
}

function areCoprime(a: number, b: number): boolean {
  return gcd(BigInt(a), BigInt(b)) === 1n;
}

/** Whether (X + a)ⁿ = Xⁿ + a modulo (X^r − 1, n). A polynomial is its r coefficients, from the constant up. */
export function congruenceHolds(n: number, r: number, a: number): boolean {
  let power: Float64Array = new Float64Array(r).fill(1, 0, 1);
  for (const bit of n.toString(2)) {
    power = square(power, n);
    if (bit === '1') power = timesLinear(power, a, n);
  }
  const expected = new Float64Array(r).fill(a, 0, 1);
  expected[n % r] += 1;
  return power.every((coefficient, i) => coefficient === expected[i] % n);
}

function timesLinear(f: Float64Array, a: number, n: number): Float64Array {
  const result = new Float64Array(f.length);
  for (let i = 0; i < f.length; i++) result[i] = reduce(a * f[i] + f[i === 0 ? f.length - 1 : i - 1], n);
  return result;
}

/** Kronecker's substitution: at X = 2^64 a polynomial is one integer, and its square's digits are the coefficients. */
function square(f: Float64Array, n: number): Float64Array {
  const r = f.length;
  const digits = Buffer.alloc(8 * r);
  const view = new DataView(digits.buffer, digits.byteOffset);
  const placeOf = (i: number): number => 8 * (r - 1 - i);
  for (let i = 0; i < r; i++) view.setUint32(placeOf(i) + 4, f[i]);

  const squared = BigInt(`0x${digits.toString('hex')}`) ** 2n;
  // X^r = 1, so the high half is added to the low.
  const folded = BigInt.asUintN(64 * r, squared) + (squared >> BigInt(64 * r));
  digits.write(folded.toString(16).padStart(16 * r, '0'), 'hex');

  const result = new Float64Array(r);
  const carry = 2 ** 32 % n;
  for (let i = 0; i < r; i++) {
    result[i] = reduce(view.getUint32(placeOf(i)) * carry + view.getUint32(placeOf(i) + 4), n);
  }
  return result;
}

/** Much faster than `%` on numbers past 32 bits. */
function reduce(value: number, n: number): number {
  return value - Math.floor(value / n) * n;
}
