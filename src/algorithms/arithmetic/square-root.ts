import type { Random } from '../random.js';
import { bitLength, mod, splitTwos } from './integers.js';
import { jacobi } from './jacobi.js';
import { powerMap, powMod } from './power.js';

/** One root of a square a in 1…p−1. If p is not prime after all, it may give any number, but it does end. */
export type SquareRoot = (a: bigint) => bigint;

/** Square roots modulo an odd prime p. Keep the map when taking many, since the set-up is then paid once. */
export function squareRootMap(p: bigint, random: Random): SquareRoot {
  const { k } = splitTwos(p - 1n);
  return k * k <= 16 * bitLength(p) ? tonelliShanks(p, random) : (a) => cipolla(a, p, random);
}

/** One power for each root, and at most k²/2 multiplications, where p − 1 = 2^k·m. */
function tonelliShanks(p: bigint, random: Random): SquareRoot {
  const { k, m } = splitTwos(p - 1n);
  let nonResidue = p - 1n;
  while (jacobi(nonResidue, p) !== -1) nonResidue = random.bigBetween(2n, p - 1n);
  const ofOrderTwoToK = k === 1 ? nonResidue : powMod(nonResidue, m, p);
  const raise = powerMap((m - 1n) / 2n, p);
  return (a) => {
    const power = raise(a);
    let root = (a * power) % p;
    // Invariant: root² = a·error, and the error's order is a smaller power of 2 than the generator's, 2^order.
    let error = (root * power) % p;
    let generator = ofOrderTwoToK;
    for (let order = k; error !== 1n && order > 1; order--) {
      const next = (generator * generator) % p;
      if (squaredRepeatedly(error, order - 2, p) !== 1n) {
        root = (root * generator) % p;
        error = (error * next) % p;
      }
      generator = next;
    }
    return root;
  };
}

function squaredRepeatedly(a: bigint, times: number, p: bigint): bigint {
  let power = a;
  for (let i = 0; i < times && power !== 1n; i++) power = (power * power) % p;
  return power;
}

/** If w = t² − a is no square, then (t + √w)^((p+1)/2) is a root of a. A few multiplications for each bit of p. */
function cipolla(a: bigint, p: bigint, random: Random): bigint {
  let t = 0n;
  while (jacobi(t * t - a, p) !== -1) t = random.bigBetween(1n, p - 1n);
  const w = mod(t * t - a, p);
  let [x, y] = [1n, 0n];
  for (const bit of ((p + 1n) / 2n).toString(2)) {
    [x, y] = [(x * x + y * y * w) % p, (2n * x * y) % p];
    if (bit === '1') [x, y] = [(x * t + y * w) % p, (x + y * t) % p];
  }
  return x;
}
