import type { PrimePower } from './integers.js';

/** The claim that `generator` has order prime−1. An exponent of 1 stands for "as often as it divides". */
export interface PrattEntry {
  prime: bigint;
  generator: bigint;
  factors: PrimePower[];
}
