import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bitsAt, coefficientBits, degreeBound, evaluate } from '../../src/algorithms/arithmetic/circuit.js';
import { abs, mod, product, range } from '../../src/algorithms/arithmetic/integers.js';
import { type Matrix, sameVector } from '../../src/algorithms/arithmetic/matrix.js';
import { SMALL_PRIMES } from '../../src/algorithms/arithmetic/sieve.js';
import { freivalds, freivaldsRound } from '../../src/algorithms/identities/freivalds.js';
import { primeBitsFor, testIdentity } from '../../src/algorithms/identities/schwartz-zippel.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { checkCounterexample, checkFreivaldsVector } from '../../src/certificates/inequality.js';
import { equationOf, type Term } from './circuits.js';

function multiply(a: Matrix, b: Matrix): bigint[][] {
  return a.map((row) => b[0].map((_, j) => row.reduce((sum, entry, k) => sum + entry * b[k][j], 0n)));
}

describe('Freivalds', () => {
  it('accepts a true product, and catches one wrong entry among huge ones', () => {
    const random = seededRandom('products');
    const matrix = (rows: number, columns: number): Matrix =>
      range(1, rows).map(() => range(1, columns).map(() => random.bigBetween(-(2n ** 70n), 2n ** 70n)));
    const side = fc.integer({ min: 1, max: 5 });
    fc.assert(
      fc.property(side, side, side, fc.constantFrom(undefined, 2n, 12n), (m, k, n, modulus) => {
        const [a, b] = [matrix(m, k), matrix(k, n)];
        const claim = { a, b, c: multiply(a, b), modulus };
        expect(freivalds(claim, 10, random)).toMatchObject({ equal: true, rounds: { length: 10 } });
        claim.c[random.below(m)][random.below(n)]++;
        const { equal, rounds } = freivalds(claim, 40, random);
        expect(equal).toBe(false);
        expect(checkFreivaldsVector(claim, rounds[rounds.length - 1].r)).toBeUndefined();
      }),
      { seed: 1 },
    );
  });

  it('misses any difference on at most half of the vectors', () => {
    const digits = (value: number, base: number): bigint[] => [...value.toString(base).padStart(4, '0')].map(BigInt);
    const misses = range(0, 80)
      .filter((code) => code !== 40)
      .map((code) => {
        const claim = { a: [[1n]], b: [[1n, 1n, 1n, 1n]], c: [digits(code, 3)] };
        return range(0, 15)
          .map((r) => freivaldsRound(claim, digits(r, 2)))
          .filter(({ left, right }) => sameVector(left, right)).length;
      });
    expect(Math.max(...misses)).toBe(8);
  });

  it('works modulo the modulus', () => {
    const claim = { a: [[3n]], b: [[4n]], c: [[-2n]] };
    expect([7n, undefined].map((modulus) => freivalds({ ...claim, modulus }, 40, seededRandom('mod')).equal)).toEqual([
      true,
      false,
    ]);
  });

  it('refuses shapes that do not fit', () => {
    expect(() => freivalds({ a: [[1n, 2n]], b: [[1n]], c: [[1n]] }, 1, seededRandom('shape'))).toThrow(RangeError);
  });
});

describe('Schwartz–Zippel', () => {
  const { term: terms } = fc.letrec<{ term: Term }>((tie) => ({
    term: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(fc.constantFrom('x', 'y'), fc.bigInt(-9n, 9n)),
      fc.tuple(fc.constantFrom('+' as const, '-' as const, '*' as const), tie('term'), tie('term')),
      fc.tuple(fc.constant('^' as const), tie('term'), fc.bigInt(0n, 3n)),
    ),
  }));

  it('accepts (s+t)(s−t) = s² − t² for any s and t, and refutes it when off by one', () => {
    const random = seededRandom('squares');
    fc.assert(
      fc.property(terms, terms, (s, t) => {
        const left: Term = ['*', ['+', s, t], ['-', s, t]];
        const right: Term = ['-', ['^', s, 2n], ['^', t, 2n]];
        expect(testIdentity(equationOf(left, right), 2, random).equal).toBe(true);
        const spoiled = equationOf(left, ['+', right, 1n]);
        const { equal, counterexample } = testIdentity(spoiled, 2, random);
        expect(equal).toBe(false);
        expect(checkCounterexample(spoiled, counterexample?.point ?? [], counterexample?.prime)).toBeUndefined();
      }),
      { seed: 2 },
    );
  });

  it('evaluates alike exactly and modulo a prime, within its bounds on size', () => {
    fc.assert(
      fc.property(terms, fc.bigInt(-50n, 50n), (term, x) => {
        const equation = equationOf(term, 0n);
        const exact = evaluate(equation, [x, 3n]).left;
        expect(evaluate(equation, [x, 3n], 101n).left).toBe(mod(exact, 101n));
        expect(Math.log2(Number(abs(exact)))).toBeLessThanOrEqual(bitsAt(equation, [x, 3n]) + 1e-9);
        expect(abs(evaluate(equation, [1n, 1n]).left)).toBeLessThanOrEqual(2n ** coefficientBits(equation));
      }),
      { seed: 3 },
    );
  });

  it('bounds the degree from the circuit', () => {
    expect(degreeBound(equationOf(['*', ['^', ['+', 'x', 1n], 5n], 'y'], ['^', 'x', 2n]))).toBe(6n);
  });

  it('does not call p·x zero, for any of the usual primes', () => {
    const equation = equationOf(
      ['*', product([...SMALL_PRIMES, 2n ** 31n - 1n, 2n ** 61n - 1n, 1_000_000_007n]), 'x'],
      0n,
    );
    expect(testIdentity(equation, 1, seededRandom('p')).equal).toBe(false);
  });

  it('draws a new prime each round, far above the degree', () => {
    const power: Term = ['^', 'x', 2n ** 100n];
    const primes = testIdentity(equationOf(power, power), 3, seededRandom('primes')).rounds.map(
      ({ prime }) => prime ?? 0n,
    );
    expect(new Set(primes.filter((prime) => prime > 2n ** 130n)).size).toBe(3);
  });

  it('never expands, even when the length of a coefficient overflows a float', () => {
    const e = 2n ** 1030n;
    const equation = equationOf(['^', ['+', 'x', 2n], e], ['+', ['^', 'x', e], ['^', 2n, e]]);
    expect(primeBitsFor(equation)).toBeLessThan(1100);
    const { counterexample } = testIdentity(equation, 1, seededRandom('huge'));
    expect(checkCounterexample(equation, counterexample?.point ?? [], counterexample?.prime)).toBeUndefined();
  });

  it('prefers a counterexample that can be checked by hand', () => {
    const equation = equationOf(['^', ['+', 'x', 'y'], 2n], ['+', ['^', 'x', 2n], ['^', 'y', 2n]]);
    const { counterexample } = testIdentity(equation, 1, seededRandom('hand'));
    expect(counterexample?.prime).toBeUndefined();
    expect(counterexample?.point.map((x) => x < 24n)).toEqual([true, true]);
  });
});
