import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fraction, sameFraction } from '../../src/algorithms/arithmetic/fraction.js';
import {
  bitLength,
  chineseRemainder,
  gcd,
  integerRoot,
  inverse,
  log2,
  mod,
  splitTwos,
} from '../../src/algorithms/arithmetic/integers.js';
import { plainPowMod, powerMap, powMod, smallPowMod } from '../../src/algorithms/arithmetic/power.js';
import { opensslPower } from '../../src/algorithms/arithmetic/power-openssl.js';
import { primesUpTo } from '../../src/algorithms/arithmetic/sieve.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { bigRange, slowPower, trialIsPrime } from './reference.js';

const positive = fc.bigInt(1n, 2n ** 1200n);

function oddOfSize(bits: number): bigint {
  return seededRandom(`${bits}`).bigBetween(2n ** BigInt(bits - 1), 2n ** BigInt(bits) - 1n) | 1n;
}

describe('integers', () => {
  it('measures and splits numbers too large for a float', () => {
    fc.assert(
      fc.property(positive, (a) => {
        const { k, m } = splitTwos(a);
        expect([m % 2n, m << BigInt(k)]).toEqual([1n, a]);
        expect(bitLength(a)).toBe(a.toString(2).length);
      }),
      { seed: 1 },
    );
    expect(bitLength(0n)).toBe(0);
    expect(log2(3n ** 2000n)).toBeCloseTo(2000 * Math.log2(3), 9);
  });

  it('inverts exactly the units', () => {
    fc.assert(
      fc.property(fc.bigInt(), positive, (a, n) => {
        const found = inverse(a, n);
        expect(found === undefined ? undefined : mod(a * found, n)).toBe(gcd(a, n) === 1n ? 1n % n : undefined);
      }),
      { seed: 2 },
    );
  });

  it('takes integer roots at an exact power and just below it', () => {
    fc.assert(
      fc.property(fc.bigInt(1n, 2n ** 200n), fc.integer({ min: 2, max: 40 }), (root, degree) => {
        const power = root ** BigInt(degree);
        expect([integerRoot(power - 1n, degree), integerRoot(power, degree)]).toEqual([root - 1n, root]);
      }),
      { seed: 3 },
    );
  });

  it('joins remainders for coprime moduli only', () => {
    const all = bigRange(0, 35);
    expect(all.map((x) => chineseRemainder(4n, 9n)(x % 4n, x % 9n))).toEqual(all);
    expect(() => chineseRemainder(4n, 6n)).toThrow(RangeError);
  });

  it('keeps fractions in lowest terms', () => {
    expect(fraction(6n, -4n)).toEqual({ numerator: -3n, denominator: 2n });
    expect(sameFraction(fraction(0n, -7n), fraction(0n))).toBe(true);
    expect(sameFraction(fraction(1n, 2n), fraction(1n, 3n))).toBe(false);
  });

  it('sieves the primes', () => {
    expect(primesUpTo(3000)).toEqual(bigRange(0, 3000).filter(trialIsPrime).map(Number));
  });
});

describe('modular powers', () => {
  it('match exact powers on small inputs', () => {
    const cases = bigRange(1, 20).flatMap((n) => bigRange(-3, 21).flatMap((a) => bigRange(0, 8).map((e) => [a, e, n])));
    expect(cases.filter(([a, e, n]) => powMod(a, e, n) !== mod(a ** e, n))).toEqual([]);
  });

  it('are exact in floating point up to 2^26', () => {
    fc.assert(
      fc.property(fc.nat(1000), fc.nat(), fc.nat(), (gap, a, e) => {
        const n = 2 ** 26 - gap;
        expect(BigInt(smallPowMod(a % n, e, n))).toBe(slowPower(BigInt(a), BigInt(e), BigInt(n)));
      }),
      { seed: 4 },
    );
  });

  it.each([121, 128, 256, 521, 1024, 2048, 3071, 3072, 3073, 4096, 10_000])(
    'agree on both routes at %i bits',
    (bits) => {
      const n = oddOfSize(bits);
      for (const e of [2n ** 64n, oddOfSize(100)]) {
        const bases = [0n, 1n, 2n, n / 3n, n - 2n, n - 1n];
        const expected = bases.map((a) => slowPower(a, e, n));
        // Called directly, since the fallback to BigInt would hide a route that never works.
        expect(bases.map((a) => opensslPower(e, n)?.(a))).toEqual(expected);
        expect(bases.map((a) => plainPowMod(a, e, n))).toEqual(expected);
        expect(bases.map((a) => powMod(a - n, e, n))).toEqual(expected);
      }
    },
  );

  it.each([119, 256, 3072, 3073])('take exponents on both sides of a %i-bit modulus', (bits) => {
    const n = oddOfSize(bits);
    for (const e of [0n, 1n, n - 1n, n, 2n * n + 1n]) {
      expect([0n, 1n, n - 1n, n + 3n].map(powerMap(e, n))).toEqual([
        e ? 0n : 1n,
        1n,
        e % 2n ? n - 1n : 1n,
        slowPower(3n, e, n),
      ]);
    }
  });

  it.each([2n ** 300n, 3n ** 200n, 3n ** 2000n, 2n ** 10_100n + 1n])(
    'take even moduli, prime powers and sizes that OpenSSL refuses (%#)',
    (n) => {
      const e = oddOfSize(80);
      expect([3n, 6n].map(powerMap(e, n))).toEqual([slowPower(3n, e, n), slowPower(6n, e, n)]);
    },
  );

  it('refuse a negative exponent or a zero modulus', () => {
    expect(() => powMod(2n, -1n, 7n)).toThrow(RangeError);
    expect(() => powMod(2n, 1n, 0n)).toThrow(RangeError);
  });
});
