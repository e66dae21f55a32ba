import { describe, expect, it } from 'vitest';
import { mod, range } from '../../src/algorithms/arithmetic/integers.js';
import { squareRootMap } from '../../src/algorithms/arithmetic/square-root.js';
import { classPolynomial } from '../../src/algorithms/ecpp/class-polynomial.js';
import { discriminants, reducedForms } from '../../src/algorithms/ecpp/discriminants.js';
import { Field } from '../../src/algorithms/ecpp/orders.js';
import { findRoot } from '../../src/algorithms/ecpp/polynomial-root.js';
import { proveByCurves } from '../../src/algorithms/ecpp/prove.js';
import { smoothParts } from '../../src/algorithms/ecpp/smooth-parts.js';
import { randomPrime } from '../../src/algorithms/primality/test.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { checkEcpp } from '../../src/certificates/primality.js';
import { bigRange, trialIsPrime } from './reference.js';

const random = seededRandom('curves');
const cheap = [...discriminants(false)];
const primeOfSize = (bits) => randomPrime(1n << BigInt(bits - 1), 1n << BigInt(bits), random);

function rootModulo(discriminant, field) {
  const polynomial = classPolynomial(discriminant, field.n, (p) => field.rootOf(p));
  return findRoot(polynomial, field.n, field.squareRoot, random);
}

function fieldFor(discriminant, nextPrime) {
  for (;;) {
    const field = new Field(nextPrime(), random);
    if (field.orders(discriminant).length > 0) return field;
  }
}

describe('class polynomials', () => {
  it('start from Gauss’s nine fields of class number 1, among 65 with one class in each genus', () => {
    const single = cheap.filter(({ degree }) => degree === 1);
    expect(single).toHaveLength(65);
    const sizes = single.filter(({ factors }) => factors.length === 1).map(({ d }) => -d);
    expect(sizes.sort((a, b) => a - b)).toEqual([3, 4, 7, 8, 11, 19, 43, 67, 163]);
    expect([-23, -47, -71, -5460].map((d) => reducedForms(d).length)).toEqual([3, 5, 7, 16]);
  });

  it.each([
    [-163, [640320n ** 3n, 1n]],
    [-15, [-121287375n, 191025n, 1n]],
    [-20, [-681472000n, -1264000n, 1n]],
    [-23, [12771880859375n, -5151296875n, 3491750n, 1n]],
  ])('give a root of the published polynomial for %i', (d, coefficients) => {
    const discriminant = cheap.find((other) => other.d === d);
    const field = fieldFor(discriminant, () => primeOfSize(80));
    const j = rootModulo(discriminant, field);
    expect(coefficients.reduceRight((sum, coefficient) => (sum * j + coefficient) % field.n)).toBe(0n);
  });

  it('give curves with the predicted number of points, by counting', () => {
    for (const discriminant of cheap.filter(({ d }, i) => d < -4 && d > -9000 && i % 25 === 0)) {
      const field = fieldFor(discriminant, () => randomPrime(2n ** 14n, 2n ** 16n, random));
      const [p, j] = [Number(field.n), rootModulo(discriminant, field)];
      const [a, b] = [3n * j * (1728n - j), 2n * j * (1728n - j) ** 2n].map((value) => Number(mod(value, field.n)));
      const roots = new Uint8Array(p);
      for (let y = 0; y < p; y++) roots[(y * y) % p]++;
      const points = roots.reduce((sum, _, x) => sum + roots[(((x * x + a) % p) * x + b) % p], 1);
      const traces = field.orders(discriminant).map(({ t }) => Number(t));
      expect(traces, `D = ${discriminant.d}`).toContain(p + 1 - points);
    }
  });
});

it('takes square roots modulo primes with few and many twos in p−1', () => {
  for (const p of [3n, 5n, 17n, 97n, 65537n, 2n ** 127n - 1n, 2n ** 255n - 19n, 3n * 2n ** 189n + 1n]) {
    const squareRoot = squareRootMap(p, random);
    const squares = range(1, 20).map(() => random.bigBetween(1n, p - 1n) ** 2n % p);
    expect(squares.map((a) => squareRoot(a) ** 2n % p)).toEqual(squares);
  }
});

it('finds smooth parts', () => {
  const numbers = [1n, 2n ** 70n * 101n, 97n ** 3n * 6n, 101n * 103n, 720n, 89n * 1009n];
  expect(smoothParts(numbers, 100)).toEqual([1n, 2n ** 70n, 97n ** 3n * 6n, 1n, 720n, 89n]);
});

describe('proveByCurves', () => {
  it('proves small, random and special primes, with at least one curve', () => {
    const primes = [
      ...bigRange(2 ** 16, 2 ** 16 + 3000).filter(trialIsPrime),
      ...range(6, 40).map((i) => primeOfSize(5 * i)),
      10n ** 100n + 267n,
      3n * 2n ** 276n + 1n,
      2n ** 521n - 1n,
    ];
    const unproved = primes.filter((p) => {
      const steps = proveByCurves(p, random);
      return !steps?.length || checkEcpp(p, steps);
    });
    expect(unproved).toEqual([]);
  });

  it('needs no curve for a tiny prime, refuses a composite, and stops when told', () => {
    expect(proveByCurves(2n, random)).toEqual([]);
    expect(() => proveByCurves(2n ** 128n + 1n, random)).toThrow(RangeError);
    expect(proveByCurves(10n ** 100n + 267n, random, { keepGoing: (bits) => bits > 300 })).toBeUndefined();
  });
});
