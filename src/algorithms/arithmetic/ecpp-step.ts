/**
 * The claim that the curve y² = x³ + ax + b through the point (x, y) has n + 1 − t points modulo n, which is s times a
 * large prime q. It is one element of PARI/GP's certificate.
 */
export interface EcppStep {
  n: bigint;
  t: bigint;
  s: bigint;
  a: bigint;
  x: bigint;
  y: bigint;
}

/** A chain of steps may end at a prime below this, which is tested directly. */
export const TESTED_DIRECTLY_BELOW = 2n ** 64n;
