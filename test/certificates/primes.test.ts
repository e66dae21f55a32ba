import { describe, expect, it } from 'vitest';
import { checkFactor, checkLiar, checkWitness, isSmallPrime } from '../../src/certificates/compositeness.js';
import { checkFactorization, checkKorselt } from '../../src/certificates/factorization.js';
import { fault, insist } from '../../src/certificates/fault.js';
import { isProbablePrime, passesLucas } from '../../src/certificates/probable-prime.js';
import { bigRange, passesByDefinition, trialIsPrime } from '../algorithms/reference.js';

describe('evidence of compositeness', () => {
  it.each([
    [33n, undefined],
    [1n, 'trivial factor'],
    [561n, 'trivial factor'],
    [0n, 'trivial factor'],
    [-3n, 'trivial factor'],
    [7n, 'not a factor'],
  ])('judges %s as a factor of 561: %s', (factor, condition) => {
    expect(checkFactor(561n, factor)?.condition).toBe(condition);
  });

  it.each(['fermat', 'solovay-strassen', 'miller-rabin', 'lehmer'] as const)(
    'accepts exactly the witnesses and liars of %s',
    (test) => {
      const wrong = bigRange(3, 125, 2).flatMap((n) =>
        bigRange(-5, Number(n) + 5).filter((a) => {
          const passed = passesByDefinition(n, a)[test];
          const isWitness = !passed && a % n !== 0n;
          const isLiar = passed && !trialIsPrime(n) && (a - 1n) % n !== 0n && (a + 1n) % n !== 0n;
          return !checkWitness(n, a, test) !== isWitness || !checkLiar(n, a, test) !== isLiar;
        }),
      );
      expect(wrong).toEqual([]);
    },
  );

  it('names what is wrong with a witness or a liar', () => {
    expect(checkWitness(561n, 2n, 'fermat')?.condition).toBe('not a witness');
    expect(checkWitness(7n, 14n, 'fermat')?.condition).toBe('base is 0 mod n');
    expect(checkWitness(2n, 3n, 'fermat')?.condition).toBe('n is not odd');
    expect(checkLiar(561n, 2n, 'miller-rabin')?.condition).toBe('not a liar');
    expect(checkLiar(561n, 560n, 'fermat')?.condition).toBe('trivial base');
    expect(checkLiar(7n, 2n, 'fermat')?.condition).toBe('not composite');
    expect(checkLiar(10n, 3n, 'solovay-strassen')?.condition).toBe('n is not odd');
  });
});

describe("the checkers' own primality tests", () => {
  it('decide small numbers', () => {
    expect(bigRange(-2, 5000).filter((n) => isSmallPrime(n) !== trialIsPrime(n))).toEqual([]);
  });

  it('err in the Lucas test only on the extra strong Lucas pseudoprimes', () => {
    expect(bigRange(3, 30_001, 2).filter((n) => passesLucas(n) !== trialIsPrime(n))).toEqual([
      989n,
      3239n,
      5777n,
      10877n,
      27971n,
      29681n,
    ]);
  });

  it('find the Mersenne primes, though every 2^p − 1 passes base 2', () => {
    expect(bigRange(60, 130).filter((p) => isProbablePrime(2n ** p - 1n))).toEqual([61n, 89n, 107n, 127n]);
    expect([2n ** 255n - 19n, 2n ** 224n - 2n ** 96n + 1n, 2n ** 128n + 1n].map(isProbablePrime)).toEqual([
      true,
      true,
      false,
    ]);
  });
});

describe('a factorization', () => {
  const FOOLS_13_BASES = 3317044064679887385961981n;

  it.each([
    [12n, [3n, 2n, 2n], undefined],
    [1n, [], undefined],
    [FOOLS_13_BASES, [1287836182261n, 2575672364521n], undefined],
    [FOOLS_13_BASES, [FOOLS_13_BASES], 'factor is not prime'],
    [12n, [4n, 3n], 'factor is not prime'],
    [6n, [1n, 2n, 3n], 'factor is not prime'],
    [6n, [-2n, -3n], 'factor is not prime'],
    [0n, [0n], 'factor is not prime'],
    [12n, [2n, 5n], 'not a factor'],
    [12n, [2n, 3n], 'wrong product'],
    [12n, [2n, 2n, 2n, 3n], 'wrong product'],
  ])('of %s as %s: %s', (n, factors, condition) => {
    expect(checkFactorization(n, factors)?.condition).toBe(condition);
  });

  it.each([
    [561n, [3n, 11n, 17n], undefined],
    [561n, [3n, 187n], 'factor is not prime'],
    [561n, [3n, 11n], 'wrong product'],
    [17n, [17n], 'not composite'],
    [45n, [3n, 3n, 5n], 'not square-free'],
    [341n, [11n, 31n], 'p−1 does not divide n−1'],
  ])("of %s as %s, by Korselt's criterion: %s", (n, factors, condition) => {
    expect(checkKorselt(n, factors)?.condition).toBe(condition);
  });
});

it('treats a fault in our own result as a bug', () => {
  expect(() => insist(undefined)).not.toThrow();
  expect(() => insist(fault('wrong rank', 'No.'))).toThrow('wrong rank');
});
