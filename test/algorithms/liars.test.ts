import { describe, expect, it } from 'vitest';
import { gcd } from '../../src/algorithms/arithmetic/integers.js';
import { countLiars, LiarLevel, liarLevel } from '../../src/algorithms/primality/liars.js';
import { pseudoprimes } from '../../src/algorithms/primality/pseudoprimes.js';
import { bigRange, passesByDefinition, trialFactors, trialIsPrime } from './reference.js';

describe('liars', () => {
  it.each([
    [703n, 648n, 324n, 162n, 162n],
    [1905n, 1008n, 112n, 56n, 14n],
    [2465n, 1792n, 1792n, 896n, 70n],
  ])('of %s are as in the lectures', (n, units, fermat, euler, strong) => {
    expect(countLiars(n, trialFactors(n))).toEqual({ units, fermat, euler, strong });
  });

  it('are nested, so that a level says which tests a base passes', () => {
    const wrong = [...bigRange(3, 201, 2), 561n, 1729n].flatMap((n) =>
      bigRange(0, Number(n) - 1).filter((a) => {
        const passed = passesByDefinition(n, a);
        const level = liarLevel(Number(a), Number(n));
        return ['fermat', 'solovay-strassen', 'miller-rabin'].some((test, i) => passed[test] !== level > i);
      }),
    );
    expect(wrong).toEqual([]);
  });

  it("are counted by Monier's formulas as by trying every base", () => {
    for (const n of bigRange(3, 1201, 2)) {
      const bases = bigRange(1, Number(n) - 1);
      const levels = bases.map((a) => liarLevel(Number(a), Number(n)));
      const atLeast = (least: number): bigint => BigInt(levels.filter((level) => level >= least).length);
      expect(countLiars(n, trialFactors(n)), `n = ${n}`).toEqual({
        units: BigInt(bases.filter((a) => gcd(a, n) === 1n).length),
        fermat: atLeast(LiarLevel.fermat),
        euler: atLeast(LiarLevel.euler),
        strong: atLeast(LiarLevel.strong),
      });
    }
  });

  it('are at most 1/4 or 1/2 of the bases, Carmichael numbers apart', () => {
    const beyond = bigRange(9, 10_001, 2).filter((n) => {
      const { units, fermat, euler, strong } = countLiars(n, trialFactors(n));
      return (
        !trialIsPrime(n) && (4n * strong > n - 1n || 2n * euler > units || (fermat < units && 2n * fermat > units))
      );
    });
    expect(beyond).toEqual([]);
  });
});

describe('pseudoprimes', () => {
  it('lists the Euler–Jacobi pseudoprimes up to 10,000', () => {
    expect(pseudoprimes('euler-jacobi', 10_000)).toEqual([
      561, 1105, 1729, 1905, 2047, 2465, 3277, 4033, 4681, 6601, 8321, 8481,
    ]);
    expect(pseudoprimes('euler-jacobi', 10_000, 3n)).toEqual([121, 703, 1729, 1891, 2821, 3281, 7381, 8401, 8911]);
  });

  it('lists the Carmichael numbers up to 80,000', () => {
    expect(pseudoprimes('carmichael', 80_000)).toEqual([
      561, 1105, 1729, 2465, 2821, 6601, 8911, 10585, 15841, 29341, 41041, 46657, 52633, 62745, 63973, 75361,
    ]);
  });

  it.each([
    ['fermat', 245],
    ['euler-jacobi', 114],
    ['strong', 46],
    ['carmichael', 43],
  ] as const)('counts the %s kind below a million: %i', (kind, count) => {
    expect(pseudoprimes(kind, 1_000_000)).toHaveLength(count);
  });

  it.each([-2n, -7n, 10n ** 30n])('reduces the base %s', (base) => {
    const expected = bigRange(9, 3001, 2).filter(
      (n) => !trialIsPrime(n) && passesByDefinition(n, base)['solovay-strassen'],
    );
    expect(pseudoprimes('euler-jacobi', 3001, base)).toEqual(expected.map(Number));
  });
});
