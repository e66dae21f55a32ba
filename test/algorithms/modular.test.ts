import { describe, expect, it } from 'vitest';
import { gcd, mod, range } from '../../src/algorithms/arithmetic/integers.js';
import { factorize } from '../../src/algorithms/factoring/factorize.js';
import { crtTerms, solveCongruences } from '../../src/algorithms/modular/congruences.js';
import { elementOrder, multiplyOut, totientFactors } from '../../src/algorithms/modular/element-order.js';
import { extendedGcd } from '../../src/algorithms/modular/euclid.js';
import { squaringSteps } from '../../src/algorithms/modular/repeated-squaring.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { checkBezout, checkCongruences, checkElementOrder, checkPower } from '../../src/certificates/modular.js';
import { readCongruences } from '../../src/notation/numbers/congruences.js';

const random = seededRandom('modular');
const integers = (low, high) => range(low, high).map(BigInt);

it('shows a true power at every step of repeated squaring', () => {
  for (const e of integers(0, 70)) {
    const [a, n] = [random.bigBetween(-50n, 50n), random.bigBetween(1n, 99n)];
    const steps = squaringSteps(a, e, n);
    expect(steps.map(({ power }) => power)).toEqual(steps.map(({ exponent }) => mod(a ** exponent, n)));
    expect(steps.at(-1).exponent).toBe(e);
    expect(checkPower(a, e, n, mod(a ** e, n))).toBeUndefined();
  }
});

it('finds Bézout’s identity whatever the signs', () => {
  for (const a of integers(-12, 12))
    for (const b of integers(-12, 12)) {
      const bezout = extendedGcd(a, b);
      expect([bezout.gcd, a * bezout.x + b * bezout.y]).toEqual([gcd(a, b), gcd(a, b)]);
      expect(checkBezout(a, b, bezout)).toBeUndefined();
    }
});

it('solves congruences as a search does', () => {
  for (let trial = 0; trial < 300; trial++) {
    const system = range(1, 3).map(() => ({
      residue: random.bigBetween(-9n, 20n),
      modulus: random.bigBetween(1n, 9n),
    }));
    const [least, next] = integers(0, 1008).filter((x) => system.every((c) => (x - c.residue) % c.modulus === 0n));
    const result = solveCongruences(system);
    expect(result.solution).toEqual(least === undefined ? undefined : { residue: least, modulus: next - least });
    expect(checkCongruences(system, result)).toBeUndefined();
    const sum = crtTerms(system)?.reduce((total, term) => total + term.residue * term.others * term.inverse, 0n);
    if (sum !== undefined) expect(sum % (next - least)).toBe(least);
  }
});

it('finds the order of every unit as counting does', () => {
  const factor = (m) => factorize(m, random).factors;
  for (const n of integers(2, 64)) {
    const totient = totientFactors(factor(n), factor);
    const units = integers(1, Number(n)).filter((a) => gcd(a, n) === 1n);
    expect(multiplyOut(totient)).toBe(BigInt(units.length));
    for (const a of units) {
      const { order, primes } = elementOrder(a, n, totient);
      expect(order).toBe(integers(1, 64).find((k) => a ** k % n === 1n));
      expect(checkElementOrder(a, n, order, primes)).toBeUndefined();
    }
  }
});

describe('the checkers', () => {
  const system = readCongruences('1 mod 4, 3 mod 6');
  it.each([
    ['wrong power', checkPower(2n, 35n, 561n, 264n)],
    ['wrong power', checkPower(2n, 35n, 561n, 263n + 561n)],
    ['wrong power', checkPower(7n, -1n, 40n, 7n)],
    ['not a common divisor', checkBezout(12n, 18n, { gcd: 12n, x: 1n, y: 0n })],
    ['not a common divisor', checkBezout(12n, 18n, { gcd: 0n, x: 0n, y: 0n })],
    ['not a combination', checkBezout(12n, 18n, { gcd: 3n, x: -1n, y: 1n })],
    ['congruence not met', checkCongruences(system, { solution: { residue: 5n, modulus: 12n } })],
    ['wrong modulus', checkCongruences(system, { solution: { residue: 9n, modulus: 24n } })],
    ['no conflict', checkCongruences(system, { conflict: system })],
    ['not in the system', checkCongruences(system, { conflict: readCongruences('1 mod 4, 2 mod 6') })],
    ['power is not 1', checkElementOrder(2n, 341n, 5n, [5n])],
    ['not the least', checkElementOrder(2n, 341n, 20n, [2n, 2n, 5n])],
    ['factor is not prime', checkElementOrder(2n, 341n, 20n, [20n])],
  ])('reject a false claim: %s', (condition, found) => expect(found.condition).toBe(condition));
});

describe('congruences as typed', () => {
  it.each([
    '2 mod 3, 4 mod 1001',
    '2mod3,4mod1,001',
    'x ≡ 2 (mod 3)\nx ≡ 4 (mod 1001)',
    'x = 2 modulo 3 and x = 2^2 modulo (10^3+1)',
    '[Mod(2, 3), Mod(4, 1001)]',
    String.raw`$x \equiv 2 \pmod{3}; x \equiv 4 \pmod{1001}$`,
  ])('reads %s', (text) =>
    expect(readCongruences(text)).toEqual([
      { residue: 2n, modulus: 3n },
      { residue: 4n, modulus: 1001n },
    ]),
  );

  it.each([
    ['2, 3', /not one congruence/],
    ['2 mod 0', /at least 1/],
    ['3x = 2 mod 5', /stand alone/],
    ['x = 1 mod 2, y = 1 mod 3', /one unknown/],
    ['1 mod 2^6000, 1 mod 3^4000', /10,000 bits/],
  ])('refuses %s', (text, message) => expect(() => readCongruences(text)).toThrow(message));
});
