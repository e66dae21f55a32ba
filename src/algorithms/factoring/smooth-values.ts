import { log2 } from '../arithmetic/integers.js';
import type { FactorBase } from './factor-base.js';
import type { Polynomial } from './sieve-polynomials.js';

/** root² ≡ large · the product of `columns` (mod n). Column 0 is −1, and column i+1 is the i-th prime of the base. */
export interface Relation {
  root: bigint;
  columns: number[];
  large: number;
}

/** The smallest primes take the longest to sieve and tell the least, so the threshold allows for them instead. */
const MOST_UNSIEVED = 24;
const UNSIEVED_BITS_PER_BIT = 1.8;
/** For 2, for powers of primes, and for values smaller than the largest. */
const SLACK_BITS = 2;
const LARGE_PRIME_RATIO = 150;
/** A sum reaches this, and so sets its top bit, when the value may be smooth. */
const MARK = 128;

/** Finds where a polynomial is smooth, by adding log p at every position that each prime p divides. */
export class Sieve {
  /** It runs on past the 2·reach positions that count, so that a prime's last step needs no test. */
  private readonly sums: Uint8Array;
  private readonly fourSums: Int32Array;
  private readonly logs: Uint8Array;
  private readonly steps: Int32Array;
  private readonly firstSieved: number;
  private readonly unsievedBits: number;
  private readonly largeBound: number;
  private readonly start: number;

  constructor(
    private readonly base: FactorBase,
    readonly reach: number,
  ) {
    const { kn, primes } = base;
    const largest = primes[primes.length - 1];
    this.sums = new Uint8Array(2 * reach + largest);
    this.fourSums = new Int32Array(this.sums.buffer, 0, reach / 2);
    this.logs = Uint8Array.from(primes, (p) => Math.round(Math.log2(p)));
    this.steps = primes.map((p) => Math.ceil((2 * reach) / p));
    this.firstSieved = Math.min(MOST_UNSIEVED, primes.length >> 4);
    this.unsievedBits = Math.round(UNSIEVED_BITS_PER_BIT * this.logs[this.firstSieved]);
    this.largeBound = LARGE_PRIME_RATIO * largest;
    const valueBits = Math.log2(reach) + log2(kn / 2n) / 2;
    this.start = MARK - Math.round(valueBits - Math.log2(this.largeBound) - this.unsievedBits - SLACK_BITS);
  }

  relations(polynomial: Polynomial): Relation[] {
    this.addLogs(polynomial);
    const found: Relation[] = [];
    for (const position of this.marked()) {
      const relation = this.isPromising(polynomial, position) && this.factorAt(polynomial, position);
      if (relation) found.push(relation);
    }
    return found;
  }

  /** Neighbouring primes take the same number of steps, so the processor predicts where the inner loop ends. */
  private addLogs({ first, second }: Polynomial): void {
    const { sums, logs, steps } = this;
    const { primes } = this.base;
    sums.fill(this.start, 0, 2 * this.reach);
    for (let i = this.firstSieved; i < primes.length; i++) {
      const p = primes[i];
      const log = logs[i];
      let one = first[i];
      let other = second[i];
      for (let left = steps[i]; left > 0; left = (left - 1) | 0) {
        sums[one] += log;
        sums[other] += log;
        one = (one + p) | 0;
        other = (other + p) | 0;
      }
    }
  }

  /** It looks at the top bits of 16 sums at a time. */
  private marked(): number[] {
    const { sums, fourSums } = this;
    const positions: number[] = [];
    for (let i = 0; i < fourSums.length; i += 4) {
      if (((fourSums[i] | fourSums[i + 1] | fourSums[i + 2] | fourSums[i + 3]) & 0x80808080) === 0) continue;
      for (let position = 4 * i; position < 4 * i + 16; position++)
        if (sums[position] >= MARK) positions.push(position);
    }
    return positions;
  }

  /** Whether the primes that were not sieved make up the bits allowed for them. */
  private isPromising({ first, second }: Polynomial, position: number): boolean {
    const { primes } = this.base;
    let sum = this.sums[position];
    for (let i = 1; i < this.firstSieved; i++) {
      const offset = position % primes[i];
      if (offset === first[i] || offset === second[i]) sum += this.logs[i];
    }
    return sum >= MARK + this.unsievedBits;
  }

  /** Trial division, but only by the primes whose roots fall on this position. */
  private factorAt(polynomial: Polynomial, position: number): Relation | undefined {
    const { a, b, ofA } = polynomial;
    const { kn, primes } = this.base;
    const root = a * BigInt(position - this.reach) + b;
    const hits = this.primesAt(polynomial, position);
    // With each of those taken out once, what is left of a smooth value nearly always fits a float.
    const signed = Number((root * root - kn) / (a * productOfPrimes(hits, primes)));
    let rest = Math.abs(signed);
    if (!Number.isSafeInteger(rest)) return undefined;
    const indexes = ofA.concat(hits);
    const columns = indexes.map((i) => i + 1);
    if (signed < 0) columns.push(0);
    indexes.push(0);
    for (const i of indexes) {
      for (const p = primes[i]; Math.floor(rest / p) * p === rest; rest /= p) columns.push(i + 1);
    }
    return rest < this.largeBound ? { root, columns, large: rest } : undefined;
  }

  /** The odd primes outside a that divide the value here. */
  private primesAt({ ofA, first, second }: Polynomial, position: number): number[] {
    const { primes } = this.base;
    const indexes: number[] = [];
    for (let i = 1; i < primes.length; i++) {
      const offset = position < primes[i] ? position : position % primes[i];
      if ((offset === first[i] || offset === second[i]) && !ofA.includes(i)) indexes.push(i);
    }
    return indexes;
  }
}

/** It multiplies floats for as long as that is exact, since each BigInt costs an allocation. */
function productOfPrimes(indexes: number[], primes: Int32Array): bigint {
  let total = 1n;
  let part = 1;
  for (const i of indexes) {
    if (part * primes[i] > Number.MAX_SAFE_INTEGER) {
      total *= BigInt(part);
      part = 1;
    }
    part *= primes[i];
  }
  return total * BigInt(part);
}
