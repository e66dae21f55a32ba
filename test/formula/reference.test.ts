// Random formulas are built together with their values, by schoolbook fractions and brute force that share no code with the evaluator.
import { Decimal } from 'decimal.js';
import { expect, test } from 'vitest';
import { seededRandom } from '../../src/algorithms/random.js';
import { outcome, valueText } from './support.js';

const random = seededRandom('reference');
const upTo = (low, high) => Array.from({ length: Math.max(0, high - low + 1) }, (_, i) => low + i);
const euclid = (a, b) => (b === 0n ? (a < 0n ? -a : a) : euclid(b, a % b));

function ratio(top, bottom = 1n) {
  if (bottom === 0n) throw new RangeError('undefined');
  const divisor = euclid(top, bottom) * (bottom < 0n ? -1n : 1n);
  return [top / divisor, bottom / divisor];
}

const floored = ([a, b]) => (a >= 0n ? a / b : -((b - 1n - a) / b));
const OPERATIONS = {
  '+': [2, ([a, b], [c, d]) => ratio(a * d + c * b, b * d)],
  '-': [2, ([a, b], [c, d]) => ratio(a * d - c * b, b * d)],
  '*': [3, ([a, b], [c, d]) => ratio(a * c, b * d)],
  '/': [3, ([a, b], [c, d]) => ratio(a * d, b * c)],
};
const [plus, minus, times] = ['+', '-', '*'].map((op) => OPERATIONS[op][1]);

/** A term is its text, how tightly that binds, and its value as a function of the variable k. */
const term = (text, level, at) => ({ text, level, at });
const inside = ({ text, level }, least) => (level < least ? `(${text})` : text);

function number(depth, hasK) {
  const n = random.between(0, 30);
  if (depth === 0) return hasK && random.chance(0.5) ? term('k', 9, (k) => k) : term(`${n}`, 9, () => ratio(BigInt(n)));
  const [a, b] = [number(depth - 1, hasK), number(random.below(depth), hasK)];
  const arithmetic = (op) => () => {
    const [level, apply] = OPERATIONS[op];
    return term(`${inside(a, level)} ${op} ${inside(b, level + 1)}`, level, (k) => apply(a.at(k), b.at(k)));
  };
  const e = BigInt(n % 4);
  const modulus = ratio(BigInt(n + 1));
  return random.pick([
    ...Object.keys(OPERATIONS).map(arithmetic),
    () => term(`-${inside(a, 5)}`, 2, (k) => minus(ratio(0n), a.at(k))),
    () => term(`${inside(a, 9)}^${e}`, 5, (k) => ratio(a.at(k)[0] ** e, a.at(k)[1] ** e)),
    () =>
      term(`${inside(a, 1)} mod ${n + 1}`, 1, (k) =>
        minus(a.at(k), times(modulus, ratio(floored(OPERATIONS['/'][1](a.at(k), modulus))))),
      ),
    () => term(`floor(${a.text})`, 9, (k) => ratio(floored(a.at(k)))),
    () => term(`max(${a.text}, ${b.text})`, 9, (k) => (minus(a.at(k), b.at(k))[0] > 0n ? a.at(k) : b.at(k))),
    () =>
      term(`${n} if ${inside(a, 1)} <= ${inside(b, 1)} else ${a.text}`, 0, (k) =>
        minus(a.at(k), b.at(k))[0] <= 0n ? ratio(BigInt(n)) : a.at(k),
      ),
    () => {
      const item = number(depth - 1, true);
      const odd = upTo(1, n % 6).filter((k) => k % 2 === 1);
      return term(`sum(${item.text} for k in 1..${n % 6} if k mod 2 = 1)`, 9, () =>
        odd.map((k) => item.at(ratio(BigInt(k)))).reduce(plus, ratio(0n)),
      );
    },
  ])();
}

test('random formulas have the values that the reference gives', () => {
  let defined = 0;
  for (let i = 0; i < 2000; i++) {
    const { text, at } = number(random.between(1, 4), false);
    let expected = 'input: That divides by zero.';
    try {
      expected = at().join('/').replace(/\/1$/, '');
      defined++;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    expect(
      outcome(() => valueText(text)),
      text,
    ).toBe(expected);
  }
  expect(defined).toBeGreaterThan(1500);
});

test('number theory agrees with brute force', () => {
  for (let i = 0; i < 200; i++) {
    const [n, a] = [random.between(2, 300), random.between(-300, 300)];
    const residue = ((a % n) + n) % n;
    const divisors = upTo(1, n).filter((d) => n % d === 0);
    const isUnit = (x) => divisors.every((d) => d === 1 || x % d !== 0);
    const power = (e) => Number(BigInt(residue) ** BigInt(e) % BigInt(n));
    expect(valueText(`[phi(${n}), isprime(${n}), product(factors(${n})), (${a})^77 mod ${n}]`)).toBe(
      `[${upTo(1, n).filter(isUnit).length}, ${divisors.length === 2}, ${n}, ${power(77)}]`,
    );
    if (!isUnit(residue)) continue;
    const [order, inverse] = [upTo(1, n).find((e) => power(e) === 1), upTo(1, n).find((x) => (x * residue) % n === 1)];
    expect(valueText(`[order(${a}, ${n}), inverse(${a}, ${n})]`)).toBe(`[${order}, ${inverse}]`);
  }
});

test('roots, logarithms and powers agree with floating point, and with series to 50 digits', () => {
  const ONE = 10n ** 70n;
  for (let i = 0; i < 40; i++) {
    const [a, b] = [random.between(1, 99), random.between(10, 99)];
    const floats = {
      [`sqrt(${a}/${b})`]: Math.sqrt(a / b),
      [`log(${a}, ${b})`]: Math.log(a) / Math.log(b),
      [`${a}^(7/${b})`]: a ** (7 / b),
    };
    for (const [text, value] of Object.entries(floats))
      expect(Number(valueText(`round(10^12 * ${text})`)) / 1e12, text).toBeCloseTo(value, 9);

    let [exp, ln] = [0n, 0n];
    for (let [k, part] = [1n, ONE]; part > 0n; part = (part * BigInt(a)) / (BigInt(b) * k++)) exp += part;
    const [top, bottom] = [BigInt(a), BigInt(a + 2 * b)];
    for (
      let [k, part] = [1n, (ONE * top) / bottom];
      part > 0n;
      [k, part] = [k + 2n, (part * top * top) / (bottom * bottom)]
    )
      ln += (2n * part) / k;
    expect(valueText(`floor(10^50 * exp(${a}/${b}))`)).toBe(`${exp / 10n ** 20n}`);
    expect(valueText(`floor(10^50 * ln(1 + ${a}/${b}))`)).toBe(`${ln / 10n ** 20n}`);
  }
});

test('logarithms of fractions of any size agree with a library to 50 digits', () => {
  const Precise = Decimal.clone({ precision: 150 });
  for (let i = 0; i < 40; i++) {
    const bottom = random.bigBetween(2n, 10n ** BigInt(random.between(1, 70)));
    const top = i % 2 === 0 ? bottom + 1n : random.bigBetween(2n, 10n ** BigInt(random.between(1, 70)));
    expect(valueText(`ln(${top}/${bottom})`)).toBe(
      `${new Precise(`${top}`).div(`${bottom}`).ln().toSignificantDigits(50)}`,
    );
  }
});
