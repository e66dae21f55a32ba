/** Bézout's identity: a·x + b·y = gcd. */
export interface Bezout {
  gcd: bigint;
  x: bigint;
  y: bigint;
}
