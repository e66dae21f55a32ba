import type { Bezout } from '../arithmetic/bezout.js';
import { abs } from '../arithmetic/integers.js';

/** A remainder as a·x + b·y. Each row is the one two above it, less `quotient` times the one just above. */
export interface EuclidRow {
  quotient?: bigint;
  remainder: bigint;
  x: bigint;
  y: bigint;
}

/** Euclid's table, from |a| and |b| down to 0. The remainder halves every two rows, so there are O(log b) of them. */
export function euclidRows(a: bigint, b: bigint): EuclidRow[] {
  const rows: EuclidRow[] = [
    { remainder: abs(a), x: a < 0n ? -1n : 1n, y: 0n },
    { remainder: abs(b), x: 0n, y: b < 0n ? -1n : 1n },
  ];
  for (;;) {
    const [upper, lower] = rows.slice(-2);
    if (lower.remainder === 0n) return rows;
    const quotient = upper.remainder / lower.remainder;
    rows.push({
      quotient,
      remainder: upper.remainder - quotient * lower.remainder,
      x: upper.x - quotient * lower.x,
      y: upper.y - quotient * lower.y,
    });
  }
}

/** The greatest common divisor is the last remainder before 0. */
export function extendedGcd(a: bigint, b: bigint): Bezout {
  const [{ remainder, x, y }] = euclidRows(a, b).slice(-2);
  return { gcd: remainder, x, y };
}
