import { mod } from '../arithmetic/integers.js';

export interface SquaringStep {
  /** The leading bits of the exponent, up to and including this step's. */
  exponent: bigint;
  /** The last step's power, squared. */
  square: bigint;
  /** a^exponent: the square, times a if this step's bit is 1. */
  power: bigint;
}

/** a^e mod n for e ≥ 0, with a step for each bit of e from the left. A step takes at most two multiplications. */
export function squaringSteps(a: bigint, e: bigint, n: bigint): SquaringStep[] {
  const steps: SquaringStep[] = [];
  let [exponent, power] = [0n, 1n % n];
  for (const bit of e.toString(2)) {
    const square = (power * power) % n;
    exponent = 2n * exponent + BigInt(bit);
    power = bit === '1' ? mod(square * a, n) : square;
    steps.push({ exponent, square, power });
  }
  return steps;
}

/** What repeated squaring costs: a squaring for each bit after the first, and a multiplication for each such 1. */
export function squaringCost(e: bigint): { squarings: number; multiplications: number } {
  const laterBits = [...e.toString(2).slice(1)];
  return { squarings: laterBits.length, multiplications: laterBits.filter((bit) => bit === '1').length };
}
