// How a worked solution finds prime factors.
import { gcd, type PrimePower } from '../../algorithms/arithmetic/integers.js';
import { withMultiplicity } from '../../algorithms/factoring/factorize.js';
import { roundsOf } from '../../algorithms/primality/rounds.js';
import { writeFactors } from '../../notation/numbers/factors.js';
import { code, text } from '../blocks.js';
import { brief } from '../phrases.js';
import type { Block } from '../reply.js';

const LARGEST_TRIAL_DIVISOR = 2000n;
const MOST_BASES = 60n;

export function isFactoredByHand(factors: readonly PrimePower[]): boolean {
  return withMultiplicity(factors)
    .slice(0, -1)
    .every((p) => p <= LARGEST_TRIAL_DIVISOR);
}

/** One sentence: the factors of a composite n, and the method that finds them. */
export function describeFactoring(n: bigint, factors: readonly PrimePower[]): string {
  const method = isFactoredByHand(factors) ? 'Dividing by the primes in turn' : 'Pollard’s rho method';
  return `${method} gives ${brief(n)} = ${writeFactors(factors, ' × ')}.`;
}

/** Each division that comes out exact, for ascending primes. */
export function explainTrialDivision(n: bigint, primes: readonly bigint[]): Block[] {
  let rest = n;
  const lines = primes.slice(0, -1).map((p) => {
    rest /= p;
    return `${brief(rest * p)} = ${p} × ${brief(rest)}`;
  });
  return [
    text('Divide by 3, 5, 7, 11, … in turn. When a prime goes exactly, carry on from it with the quotient.'),
    code(...lines),
    text(`No prime up to its square root divides ${brief(rest)}, so that is the last factor.`),
  ];
}

/** Miller–Rabin rounds on a Carmichael number, until their square roots of 1 have parted all its primes. */
export function explainRootSplitting(n: bigint, primeCount: number): Block[] {
  const run = roundsOf('miller-rabin', n);
  const lines: string[] = [];
  let parts = [n];
  for (let base = 2n; parts.length < primeCount && base < MOST_BASES; base++) {
    const { rootOfOne: x } = run(base);
    if (x === undefined) continue;
    parts = parts.flatMap((part) => {
      const divisor = gcd(x - 1n, part);
      if (divisor === 1n || divisor === part) return [part];
      lines.push(`a = ${base}: x = ${brief(x)}`, `  gcd(x-1, ${brief(part)})`, `  = ${brief(divisor)}`);
      return [divisor, part / divisor];
    });
  }
  return [
    text(
      'Run Miller–Rabin to the bases 2, 3, 4, … When the term x before the first 1 is not -1, x² ≡ 1 makes gcd(x-1, n) a proper factor. Split the parts that remain in the same way.',
    ),
    code(...lines),
  ];
}
