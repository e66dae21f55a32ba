import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { product, range } from '../../src/algorithms/arithmetic/integers.js';
import { Dependencies } from '../../src/algorithms/factoring/dependencies.js';
import { ellipticCurves } from '../../src/algorithms/factoring/elliptic-curves.js';
import { factorBase } from '../../src/algorithms/factoring/factor-base.js';
import { factorize, withMultiplicity } from '../../src/algorithms/factoring/factorize.js';
import { pollardPMinusOne } from '../../src/algorithms/factoring/p-minus-one.js';
import { quadraticSieve, SIEVE_BITS } from '../../src/algorithms/factoring/quadratic-sieve.js';
import { brentRho } from '../../src/algorithms/factoring/rho.js';
import { polynomials } from '../../src/algorithms/factoring/sieve-polynomials.js';
import { provePrime } from '../../src/algorithms/primality/pratt.js';
import { randomPrime } from '../../src/algorithms/primality/test.js';
import { type Random, seededRandom } from '../../src/algorithms/random.js';
import { checkFactor } from '../../src/certificates/compositeness.js';
import { checkFactorization } from '../../src/certificates/factorization.js';
import { checkPratt } from '../../src/certificates/pratt.js';
import { bigRange, trialFactors, trialIsPrime } from './reference.js';

const [M61, M89, M107, M127] = [61n, 89n, 107n, 127n].map((e) => 2n ** e - 1n);
const always = (): boolean => true;
const never = (): boolean => false;

function primeOfSize(bits: number, random: Random): bigint {
  return randomPrime(3n << BigInt(bits - 2), 1n << BigInt(bits), random);
}

describe('factorize', () => {
  it('agrees with trial division', () => {
    const random = seededRandom('small');
    const numbers = [...bigRange(1, 2000), ...bigRange(10 ** 10, 10 ** 10 + 200)];
    expect(numbers.map((n) => factorize(n, random).factors)).toEqual(numbers.map(trialFactors));
    expect(() => factorize(0n, random)).toThrow(RangeError);
  });

  it.each([
    [2n ** 32n + 1n, [641n, 6700417n], 'trial division'],
    [2n ** 64n + 1n, [274177n, 67280421310721n], 'rho'],
    [2n ** 128n + 1n, [59649589127497217n, 5704689200685129054721n], 'quadratic sieve'],
    [M127 ** 3n, [M127, M127, M127], 'perfect power'],
  ])('factors %s', (n, primes, method) => {
    const { factors, steps } = factorize(n, seededRandom('known'));
    expect(withMultiplicity(factors)).toEqual(primes);
    expect(steps[0].method).toBe(method);
  });

  it('factors products with repeated primes, by steps that are all true', () => {
    const shapes = fc.array(fc.tuple(fc.integer({ min: 3, max: 34 }), fc.integer({ min: 1, max: 3 })), {
      minLength: 1,
      maxLength: 4,
    });
    const random = seededRandom('shapes');
    fc.assert(
      fc.property(shapes, (shape) => {
        const n = product(shape.map(([bits, exponent]) => primeOfSize(bits, random) ** BigInt(exponent)));
        const { factors, steps } = factorize(n, random);
        expect(checkFactorization(n, withMultiplicity(factors))).toBeUndefined();
        expect(new Set(factors.map(({ prime }) => prime)).size).toBe(factors.length);
        expect(steps.filter((step) => checkFactor(step.n, step.factor))).toEqual([]);
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  it('keeps what it found when it is stopped', () => {
    expect(factorize(12n * M89 * M107, seededRandom('stop'), { keepGoing: never })).toMatchObject({
      factors: trialFactors(12n),
      unfactored: [M89 * M107],
    });
  });

  it('never lists a prime as unfactored', () => {
    // p−1 catches both of the small primes in its first chunk, and so cannot part them.
    const pair = 2311n * 4621n;
    const { factors, unfactored } = factorize(pair * M107, seededRandom('pair'), {
      keepGoing: (method) => method === 'p−1',
    });
    expect([withMultiplicity(factors), unfactored]).toEqual([[M107], [pair]]);
  });
});

describe('each method alone', () => {
  it('rho finds a small factor', () => {
    expect(brentRho(1_000_003n * M127, seededRandom('rho'), always)).toBe(1_000_003n);
  });

  it('p−1 finds a prime one above a smooth number, and no other', () => {
    expect(pollardPMinusOne(M61 * M107, always)).toBe(M61);
    expect(pollardPMinusOne(M89 * M107, always)).toBeUndefined();
  });

  it('elliptic curves find a 13-digit factor, and stop when told', () => {
    const random = seededRandom('curves');
    expect(ellipticCurves(1_000_000_000_039n * M127, random, always)).toBe(1_000_000_000_039n);
    expect(ellipticCurves(M107 * M127, random, always, 2)).toBeUndefined();
    expect(ellipticCurves(M107 * M127, random, never)).toBeUndefined();
  });

  it('the sieve splits balanced, lopsided and square-laden numbers, and stops when told', () => {
    const random = seededRandom('sieve');
    for (const bits of [...range(SIEVE_BITS.least, 100), 128, 150]) {
      const small = primeOfSize([bits >> 1, 8, 24][bits % 3], random) ** (bits % 6 === 5 ? 2n : 1n);
      const n = small * randomPrime(2n ** BigInt(bits - 1) / small + 1n, 2n ** BigInt(bits) / small, random);
      expect(checkFactor(n, quadraticSieve(n, random, always) ?? 1n), `n = ${n}`).toBeUndefined();
    }
    expect(quadraticSieve(M61 * M89, random, never)).toBeUndefined();
  });

  // Wrong roots would only slow the sieve down, so no test of its answers could notice them.
  it("the sieve's polynomials keep their roots from one to the next", () => {
    const random = seededRandom('roots');
    const [base, reach] = [factorBase(M61 * M89, 200), 4096];
    const source = polynomials(base, reach, random);
    for (let count = 0; count < 150; count++) {
      const { a, b, ofA, first, second } = source.next().value;
      const divides = (p: number, at: number): boolean =>
        ((a * BigInt(at - reach) + b) ** 2n - base.kn) % (a * BigInt(p)) === 0n;
      expect(
        [...base.primes].filter(
          (p, i) => i > 0 && !ofA.includes(i) && !(divides(p, first[i]) && divides(p, second[i])),
        ),
      ).toEqual([]);
    }
  });

  it('elimination finds sets that sum to zero', () => {
    const random = seededRandom('rows');
    const dependencies = new Dependencies<number[]>(64);
    const rows = range(1, 100).map(() => range(1, 9).map(() => random.below(64)));
    const sets = rows.map((row) => dependencies.add(row, row)).filter((set) => set !== undefined);
    expect(sets.length).toBeGreaterThanOrEqual(100 - 64);
    expect(new Set(sets.map((set) => set.flat().reduce((sum, bit) => sum ^ (1n << BigInt(bit)), 0n)))).toEqual(
      new Set([0n]),
    );
  });
});

describe('provePrime', () => {
  it("gives the lectures' certificate for 1093", () => {
    const entries = [
      [1093n, 5n],
      [13n, 2n],
      [7n, 3n],
      [3n, 2n],
    ].map(([prime, generator]) => ({ prime, generator, factors: trialFactors(prime - 1n) }));
    expect(provePrime(1093n, seededRandom('1093'))).toEqual({ entries });
  });

  it('proves every small prime, and random 128-bit ones', () => {
    const random = seededRandom('proofs');
    const primes = [
      ...bigRange(2, 2000).filter(trialIsPrime),
      M127,
      ...range(1, 5).map(() => primeOfSize(128, random)),
    ];
    const unproved = primes.filter((p) => {
      const proof = provePrime(p, random);
      return !('entries' in proof) || checkPratt(p, proof.entries);
    });
    expect(unproved).toEqual([]);
  });

  it('names the cofactor that resisted', () => {
    const resisted = M89 * M107;
    const random = seededRandom('stuck');
    const p = bigRange(2, 998, 2)
      .map((k) => k * resisted + 1n)
      .find((n) => !checkFactorization(n, [n])) as bigint;
    expect(provePrime(p, random, { keepGoing: never })).toEqual({ stuckAt: p, resisted });
  });

  it('refuses a composite', () => {
    expect(() => provePrime(561n, seededRandom('561'))).toThrow(RangeError);
  });
});
