import { range } from '../arithmetic/integers.js';
import { chain, collidingPairs, drawHash } from '../hashing/chaining.js';
import type { Random } from '../random.js';
import { estimateMean, type Measurement, sizesUpTo } from './measurement.js';

/** So large that a pair's chance of colliding falls short of 1/m only in the tenth decimal place. */
const PRIME = 2n ** 31n - 1n;

/** Colliding pairs among the first n cubes in n buckets, for n up to 1,000. The keys are fixed; the function is random. */
export function hashExperiment(size: number, trials: number, random: Random): Measurement {
  const points = sizesUpTo(size).map((n) => {
    const keys = range(1, n).map((i) => BigInt(i) ** 3n);
    const samples = range(1, trials).map(() => collidingPairs(chain(keys, drawHash(PRIME, n, random))));
    return { x: n, ...estimateMean(samples, (n - 1) / 2) };
  });
  return { headline: points[points.length - 1], series: [{ name: 'collisions', points }] };
}
