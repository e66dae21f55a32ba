import { bitLength, gcd } from '../arithmetic/integers.js';
import type { Random } from '../random.js';
import { Dependencies } from './dependencies.js';
import { type FactorBase, factorBase } from './factor-base.js';
import { polynomials } from './sieve-polynomials.js';
import { type Relation, Sieve } from './smooth-values.js';

/** Below this range elliptic curves are as fast; above it the sieve is so slow that they are the better bet. */
export const SIEVE_BITS = { least: 72, most: 210 } as const;

/**
 * The self-initializing quadratic sieve, for an odd composite that is no perfect power and lies within `SIEVE_BITS`.
 * It collects squares that factor over small primes mod n, and multiplies some into x² ≡ y²; then gcd(x − y, n) is a
 * proper factor at least half the time. Heuristic cost exp(√(ln n ln ln n)), whatever the size of the factors.
 */
export function quadraticSieve(n: bigint, random: Random, keepGoing: () => boolean): bigint | undefined {
  const bits = bitLength(n);
  const base = factorBase(n, Math.round(2 ** (2.9 + bits / 21.5)));
  const divisor = base.primes.find((p) => n % BigInt(p) === 0n);
  if (divisor) return BigInt(divisor);

  const sieve = new Sieve(base, 2 ** Math.max(12, Math.round(8.7 + bits / 31)));
  const dependencies = new Dependencies<Relation[]>(base.primes.length + 1);
  const firstWithLarge = new Map<number, Relation>();
  for (const polynomial of polynomials(base, sieve.reach, random)) {
    if (!keepGoing()) break;
    for (const relation of sieve.relations(polynomial)) {
      // Two relations with the same large prime are as good as one without, since their product holds its square.
      const partner = firstWithLarge.get(relation.large);
      if (relation.large > 1 && !partner) {
        firstWithLarge.set(relation.large, relation);
        continue;
      }
      const group = partner ? [partner, relation] : [relation];
      const square = dependencies.add(group, relation.columns.concat(partner?.columns ?? []));
      const factor = square ? gcd(differenceOfRoots(square, base, n), n) : 1n;
      if (factor > 1n && factor < n) return factor;
    }
  }
  return undefined;
}

/** x − y, for the congruence x² ≡ y² that these relations multiply to. */
function differenceOfRoots(groups: Relation[][], { primes }: FactorBase, n: bigint): bigint {
  let [x, y] = [1n, 1n];
  const unpaired = new Uint8Array(primes.length + 1);
  for (const group of groups) {
    y = (y * BigInt(group[0].large)) % n;
    for (const { root, columns } of group) {
      x = (x * root) % n;
      for (const column of columns) {
        unpaired[column] ^= 1;
        if (column > 0 && !unpaired[column]) y *= BigInt(primes[column - 1]);
      }
    }
  }
  return x - y;
}
