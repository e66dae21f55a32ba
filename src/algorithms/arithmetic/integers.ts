export interface PrimePower {
  prime: bigint;
  exponent: number;
}

/** The remainder in 0…n−1, whatever the sign of a. */
export function mod(a: bigint, n: bigint): bigint {
  const remainder = a % n;
  return remainder < 0n ? remainder + n : remainder;
}

export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

export function ascending(a: bigint | number, b: bigint | number): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A long list is multiplied by halves, since fast multiplication needs factors of like size. */
export function product(values: readonly bigint[]): bigint {
  if (values.length <= 16) return values.reduce((total, value) => total * value, 1n);
  const middle = values.length >> 1;
  return product(values.slice(0, middle)) * product(values.slice(middle));
}

/** The integers low…high, both included. */
export function range(low: number, high: number): number[] {
  return Array.from({ length: high - low + 1 }, (_, i) => low + i);
}

export function bitLength(a: bigint): number {
  const hex = abs(a).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** log₂|a|, also where a is too large for a float. */
export function log2(a: bigint): number {
  const dropped = Math.max(0, bitLength(a) - 53);
  return dropped + Math.log2(Number(abs(a) >> BigInt(dropped)));
}

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [abs(first), abs(second)];
  while (b !== 0n) {
    const remainder = a % b;
    a = b;
    b = remainder;
  }
  return a;
}

/** The inverse of a modulo n by extended Euclid, or undefined if they share a factor. */
export function inverse(a: bigint, n: bigint): bigint | undefined {
  let [r, nextR, t, nextT] = [n, mod(a, n), 0n, 1n];
  while (nextR !== 0n) {
    const quotient = r / nextR;
    [r, nextR, t, nextT] = [nextR, r - quotient * nextR, nextT, t - quotient * nextT];
  }
  return r === 1n ? mod(t, n) : undefined;
}

/** Writes a positive integer as 2^k·m with m odd. */
export function splitTwos(a: bigint): { k: number; m: bigint } {
  const k = bitLength(a & -a) - 1;
  return { k, m: a >> BigInt(k) };
}

/** Writes a non-zero a as divisor^exponent·rest, with the exponent as large as possible. */
export function divideOut(a: bigint, divisor: bigint): { exponent: number; rest: bigint } {
  let [exponent, rest] = [0, a];
  for (; rest % divisor === 0n; exponent++) rest /= divisor;
  return { exponent, rest };
}

/** ⌊a^(1/degree)⌋ by Newton's method, from a floating-point estimate just above the root. */
export function integerRoot(a: bigint, degree: number): bigint {
  if (a < 2n) return a;
  const size = log2(a) / degree;
  const shift = Math.max(0, Math.floor(size) - 40);
  const e = BigInt(degree);
  let root = BigInt(Math.ceil(2 ** (size - shift) * (1 + 1e-9))) << BigInt(shift);
  for (;;) {
    const next = ((e - 1n) * root + a / root ** (e - 1n)) / e;
    if (next >= root) return root;
    root = next;
  }
}

/** The x modulo m·n that is a modulo m and b modulo n, for coprime m and n. */
export function chineseRemainder(m: bigint, n: bigint): (a: bigint, b: bigint) => bigint {
  const mInverse = inverse(m, n);
  if (mInverse === undefined) throw new RangeError('The moduli must be coprime.');
  return (a, b) => a + m * mod((b - a) * mInverse, n);
}
