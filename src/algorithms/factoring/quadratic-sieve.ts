import { bitLength, gcd, log2 } from '../arithmetic/integers.js';
import type { Random } from '../random.js';
import { Dependencies } from './dependencies.js';
import { type FactorBase, factorBase } from './factor-base.js';
import { type Polynomial, polynomials } from './sieve-polynomials.js';

/** Below this range elliptic curves are as fast; above it the sieve is so slow that they are the better bet. */
export const SIEVE_BITS = { least: 72, most: 210 } as const;

/** root² ≡ large · the product of `columns` (mod n). Column 0 is −1, and column i+1 is the i-th prime of the base. */
interface Relation {
  root: bigint;
  columns: number[];
  large: number;
}

/** Smaller primes take the longest to sieve and tell the least, so the threshold allows for them instead. */
const LEAST_SIEVED = 40;
const UNSIEVED_BITS = 8;
const LARGE_PRIME_RATIO = 60;

/**
 * The self-initializing quadratic sieve, for an odd composite that is no perfect power and lies within `SIEVE_BITS`.
 * It collects squares that factor over small primes mod n, and multiplies some into x² ≡ y²; then gcd(x − y, n) is a
 * proper factor at least half the time. Heuristic cost exp(√(ln n ln ln n)), whatever the size of the factors.
 */
export function quadraticSieve(n: bigint, random: Random, keepGoing: () => boolean): bigint | undefined {
  const bits = bitLength(n);
  const base = factorBase(n, Math.round(2 ** (2.9 + bits / 21.5)), random);
  const divisor = base.primes.find((p) => n % BigInt(p) === 0n);
  if (divisor) return BigInt(divisor);

  const sieve = new Sieve(base, bits < 110 ? 2 ** 12 : bits < 150 ? 2 ** 14 : 2 ** 15);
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

/** Finds where a polynomial is smooth, by adding log p at every position that each prime p divides. */
class Sieve {
  private readonly sums: Uint8Array;
  private readonly logs: Uint8Array;
  private readonly firstSieved: number;
  private readonly largeBound: number;
  /** Each sum starts here, so that it reaches 128 when the value is likely to be smooth. */
  private readonly start: number;

  constructor(
    private readonly base: FactorBase,
    readonly reach: number,
  ) {
    const { kn, primes } = base;
    this.sums = new Uint8Array(2 * reach);
    this.logs = Uint8Array.from(primes, (p) => Math.round(Math.log2(p)));
    this.firstSieved = primes.findIndex((p) => p >= LEAST_SIEVED);
    this.largeBound = LARGE_PRIME_RATIO * primes[primes.length - 1];
    const valueBits = Math.log2(reach) + log2(kn / 2n) / 2;
    this.start = 128 - Math.round(valueBits - Math.log2(this.largeBound) - UNSIEVED_BITS);
  }

  relations(polynomial: Polynomial): Relation[] {
    return this.candidates(polynomial).flatMap((position) => this.factorAt(polynomial, position) ?? []);
  }

  private candidates({ first, second }: Polynomial): number[] {
    const { sums, logs } = this;
    const { primes } = this.base;
    const length = sums.length;
    sums.fill(this.start);
    for (let i = this.firstSieved; i < primes.length; i++) {
      const p = primes[i];
      const log = logs[i];
      let low = Math.min(first[i], second[i]);
      let high = Math.max(first[i], second[i]);
      for (; high < length; low += p, high += p) {
        sums[low] += log;
        sums[high] += log;
      }
      if (low < length) sums[low] += log;
    }
    const found: number[] = [];
    const quads = new Int32Array(sums.buffer);
    for (let quad = 0; quad < quads.length; quad++) {
      if (!(quads[quad] & 0x80808080)) continue;
      for (let position = 4 * quad; position < 4 * quad + 4; position++)
        if (sums[position] >= 128) found.push(position);
    }
    return found;
  }

  /** Trial division, but only by the primes whose roots fall on this position. */
  private factorAt({ a, b, ofA, first, second }: Polynomial, position: number): Relation | undefined {
    const { kn, primes } = this.base;
    const suspects = [0, ...ofA];
    for (let i = 1; i < primes.length; i++) {
      const offset = position % primes[i];
      if (offset === first[i] || offset === second[i]) suspects.push(i);
    }
    const root = a * BigInt(position - this.reach) + b;
    let rest = (root * root - kn) / a;
    const columns = ofA.map((i) => i + 1);
    if (rest < 0n) {
      columns.push(0);
      rest = -rest;
    }
    for (const i of suspects) {
      for (const p = BigInt(primes[i]); rest % p === 0n; rest /= p) columns.push(i + 1);
    }
    return rest < this.largeBound ? { root, columns, large: Number(rest) } : undefined;
  }
}
