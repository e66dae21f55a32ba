import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { gcd, mod } from '../../src/algorithms/arithmetic/integers.js';
import { jacobi, smallJacobi } from '../../src/algorithms/arithmetic/jacobi.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { jacobiSteps } from '../../src/algorithms/residues/jacobi-steps.js';
import { quadraticResidues } from '../../src/algorithms/residues/quadratic-residues.js';
import { combineRoots, countRoots, localSquareRoots } from '../../src/algorithms/residues/square-roots.js';
import { bigRange, slowPower, textbookJacobi, trialFactors } from './reference.js';

function jacobiByEuler(a: bigint, n: bigint): number {
  const legendre = (p: bigint): number => Number((slowPower(a, (p - 1n) / 2n, p) + 1n) % p) - 1;
  return trialFactors(n).reduce((sign, { prime, exponent }) => sign * legendre(prime) ** exponent, 1);
}

describe('the Jacobi symbol', () => {
  it.each([
    [117n, 271n, -1],
    [0n, 1n, 1],
    [-1n, 3n, -1],
    [6n, 9n, 0],
    [2n, 9n, 1],
  ])('(%s/%s) is %i', (a, n, value) => {
    expect([jacobi(a, n), jacobiSteps(a, n).value]).toEqual([value, value]);
  });

  it('is the product of Legendre symbols on all small inputs', () => {
    const wrong = bigRange(1, 201, 2).flatMap((n) =>
      bigRange(-20, 220).filter((a) => {
        const values = [
          jacobi(a, n),
          jacobiSteps(a, n).value,
          smallJacobi(Number(mod(a, n)), Number(n)),
          textbookJacobi(a, n),
        ];
        return values.some((value) => value !== jacobiByEuler(a, n));
      }),
    );
    expect(wrong).toEqual([]);
  });

  it('matches the textbook loop on large inputs of unlike sizes', () => {
    const random = seededRandom('large');
    const size = fc.oneof(fc.bigInt(45n, 110n), fc.bigInt(1n, 2100n));
    fc.assert(
      fc.property(size, size, (aBits, nBits) => {
        const [a, n] = [random.bigBetween(-(2n ** aBits), 2n ** aBits), random.bigBetween(1n, 2n ** nBits) | 1n];
        expect(jacobi(a, n)).toBe(textbookJacobi(a, n));
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('matches it where the quotients are extreme, or a factor is shared', () => {
    const quotient = fc.oneof(
      fc.constant(1n),
      fc.bigInt(1n, 9n),
      fc.bigInt(20n, 70n).map((bits) => 2n ** bits),
    );
    const shared = fc.constantFrom(1n, 1n, 1n, 3n, 2n ** 89n - 1n);
    fc.assert(
      fc.property(fc.array(quotient, { maxLength: 60, size: 'max' }), shared, (quotients, divisor) => {
        const [x, y] = quotients.reduce(([large, small], q) => [q * large + small, large], [divisor, 0n]);
        const [a, n] = x % 2n ? [y, x] : [x, y];
        expect(jacobi(a, n)).toBe(textbookJacobi(a, n));
      }),
      { seed: 2, numRuns: 1000 },
    );
  });

  it('names each rule, and keeps the value at every step', () => {
    const { steps } = jacobiSteps(117n, 271n);
    expect(steps.map(({ rule, to }) => `${rule} ${to.a}/${to.n}`)).toEqual([
      'flip 271/117',
      'reduce 37/117',
      'flip 117/37',
      'reduce 6/37',
      'twos 3/37',
      'flip 37/3',
      'reduce 1/3',
    ]);
    expect(new Set(steps.map(({ to }) => to.sign * textbookJacobi(to.a, to.n)))).toEqual(new Set([-1]));
  });

  it.each([8n, 0n, -3n])('is undefined for n = %s', (n) => {
    expect(() => jacobi(1n, n)).toThrow(RangeError);
    expect(() => jacobiSteps(1n, n)).toThrow(RangeError);
  });
});

describe('squares', () => {
  const rootsOf = (a: bigint, m: bigint): bigint[] =>
    combineRoots(localSquareRoots(a, trialFactors(m), seededRandom('roots')));

  it("match the lectures' tables", () => {
    expect(quadraticResidues(17).map(({ residue }) => residue)).toEqual([1, 2, 4, 8, 9, 13, 15, 16]);
    expect(rootsOf(2n, 9n)).toEqual([]);
    const table = bigRange(0, 19)
      .map((a) => `${a}: ${rootsOf(a, 20n)}`)
      .filter((row) => !row.endsWith(' '));
    expect(table).toEqual(['0: 0,10', '1: 1,9,11,19', '4: 2,8,12,18', '5: 5,15', '9: 3,7,13,17', '16: 4,6,14,16']);
  });

  it('lists the squares of units, each with its least root', () => {
    for (const m of bigRange(2, 150)) {
      const units = bigRange(1, Number(m)).filter((x) => gcd(x, m) === 1n);
      const rows = units.map((a) => ({ residue: Number(a), root: Number(units.find((x) => (x * x) % m === a) ?? 0) }));
      expect(quadraticResidues(Number(m))).toEqual(rows.filter(({ root }) => root > 0));
    }
  });

  it('finds and counts every root for every small modulus', () => {
    const random = seededRandom('all');
    const wrong = [...bigRange(1, 260), 512n, 625n, 729n].flatMap((m) => {
      const all = bigRange(0, Number(m) - 1);
      const expected = all.map((): bigint[] => []);
      for (const x of all) expected[Number((x * x) % m)].push(x);
      return all
        .filter((a, i) => {
          const locals = localSquareRoots(a - m, trialFactors(m), random);
          return `${combineRoots(locals)}` !== `${expected[i]}` || countRoots(locals) !== BigInt(expected[i].length);
        })
        .map((a) => [a, m]);
    });
    expect(wrong).toEqual([]);
  });

  it('lifts and combines roots for a large modulus', () => {
    // The second prime is 1 mod 2^96, the slow case for Tonelli–Shanks.
    const factors = [
      { prime: 2n, exponent: 70 },
      { prime: 2n ** 224n - 2n ** 96n + 1n, exponent: 3 },
    ];
    const m = 2n ** 70n * factors[1].prime ** 3n;
    const x = 3n ** 1000n % m;
    const roots = combineRoots(localSquareRoots(x * x, factors, seededRandom('lift')));
    expect(roots.map((root) => (root * root - x * x) % m)).toEqual(new Array(8).fill(0n));
    expect(roots).toContain(x);
  });

  it('counts roots too many to list', () => {
    expect(countRoots(localSquareRoots(0n, [{ prime: 2n, exponent: 100 }], seededRandom('count')))).toBe(2n ** 50n);
  });
});
