import { mod } from './integers.js';
import { opensslPower } from './power-openssl.js';

/** base^exponent mod n by repeated squaring: at most two multiplications for each bit of the exponent. */
export function plainPowMod(base: bigint, exponent: bigint, n: bigint): bigint {
  const a = mod(base, n);
  let result = 1n % n;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % n;
    if (bit === '1') result = (result * a) % n;
  }
  return result;
}

/** The map a ↦ a^exponent mod n. Keep it when trying many bases, since the set-up is then paid once. */
export function powerMap(exponent: bigint, n: bigint): (base: bigint) => bigint {
  if (exponent < 0n || n < 1n) throw new RangeError('A modular power needs an exponent ≥ 0 and a modulus ≥ 1.');
  const fast = opensslPower(exponent, n);
  return (base) => fast?.(mod(base, n)) ?? plainPowMod(base, exponent, n);
}

export function powMod(base: bigint, exponent: bigint, n: bigint): bigint {
  return powerMap(exponent, n)(base);
}

/** a·b mod n in floating point. Exact for residues of n ≤ 2^26, and much faster than `%`. */
export function smallMulMod(a: number, b: number, n: number): number {
  const whole = a * b;
  return whole - Math.floor(whole / n) * n;
}

/** `powMod` for a residue of n ≤ 2^26, for loops over millions of bases or moduli. */
export function smallPowMod(base: number, exponent: number, n: number): number {
  let result = 1 % n;
  for (let bit = 31 - Math.clz32(exponent); bit >= 0; bit--) {
    result = smallMulMod(result, result, n);
    if ((exponent >>> bit) & 1) result = smallMulMod(result, base, n);
  }
  return result;
}
